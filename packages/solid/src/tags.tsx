import type { Tag } from '@tallygrid/ui';
import type { Component } from 'solid-js';

/** What Solid can render. The two versions export that type under different names. */
export type Content = ReturnType<Component>;

type Make = (props: () => object, content: () => Content) => Content;

/** Solid compiles each tag ahead of time, and its `Dynamic` is in another package in each version. */
export const TAGS: Record<Tag, Make> = {
  div: (props, content) => <div {...props()}>{content()}</div>,
  span: (props, content) => <span {...props()}>{content()}</span>,
  a: (props, content) => <a {...props()}>{content()}</a>,
  label: (props, content) => <label {...props()}>{content()}</label>,
  button: (props, content) => <button {...props()}>{content()}</button>,
  input: (props) => <input {...props()} />,
  select: (props, content) => <select {...props()}>{content()}</select>,
  option: (props, content) => <option {...props()}>{content()}</option>,
  table: (props, content) => <table {...props()}>{content()}</table>,
  colgroup: (props, content) => <colgroup {...props()}>{content()}</colgroup>,
  col: (props) => <col {...props()} />,
  thead: (props, content) => <thead {...props()}>{content()}</thead>,
  tbody: (props, content) => <tbody {...props()}>{content()}</tbody>,
  tfoot: (props, content) => <tfoot {...props()}>{content()}</tfoot>,
  tr: (props, content) => <tr {...props()}>{content()}</tr>,
  th: (props, content) => <th {...props()}>{content()}</th>,
  td: (props, content) => <td {...props()}>{content()}</td>,
  svg: (props, content) => <svg {...props()}>{content()}</svg>,
  path: (props) => <path {...props()} />,
};

export function htmlBox(props: () => object, html: () => string | undefined): Content {
  return <div {...props()} innerHTML={html()} />;
}
