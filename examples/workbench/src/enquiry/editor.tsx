import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { EnquiryProblem } from '@tallygrid/core/enquiry';
import { useEffect, useEffectEvent, useRef } from 'react';

const listing = StreamLanguage.define({
  token(stream) {
    const label =
      stream.sol() && (stream.match(/^[\d.\s]*[A-Z][A-Z.]*/) as RegExpMatchArray | null);
    if (label)
      return /^(?:ENQUIRY|FIELD\.NAME|ENQUIRY\.NAME)$/.test(label[0]) ? 'heading' : 'keyword';
    if (stream.match(/^"[^"]*"/)) return 'string';
    stream.next();
    return null;
  },
});

const colours = HighlightStyle.define([
  { tag: tags.heading, class: 'listing-heading' },
  { tag: tags.keyword, class: 'listing-label' },
  { tag: tags.string, class: 'listing-text' },
]);

interface EditorProps {
  readonly firstText: string;
  readonly problems: readonly EnquiryProblem[];
  onChange(text: string): void;
}

/** A definition in CodeMirror, with its problems marked at their lines and listed below. */
export function Editor({ firstText, problems, onChange }: EditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const report = useEffectEvent(onChange);
  const lineAt = (number = 1) =>
    view.current!.state.doc.line(Math.min(number, view.current!.state.doc.lines));

  const open = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current!,
        doc: firstText,
        extensions: [
          lineNumbers(),
          lintGutter(),
          history(),
          keymap.of([...defaultKeymap, ...historyKeymap]),
          listing,
          syntaxHighlighting(colours),
          EditorView.contentAttributes.of({ 'aria-label': 'Definition', tabindex: '0' }),
          EditorView.updateListener.of(
            (update) => update.docChanged && report(update.state.doc.toString()),
          ),
        ],
      }),
  );

  useEffect(() => {
    const editor = (view.current = open());
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const marks = problems.map(({ line, severity, message }) => {
      const { from, to } = lineAt(line);
      return { from, to, severity, message };
    });
    view.current!.dispatch(setDiagnostics(view.current!.state, marks));
  }, [problems]);

  function goTo(line: number | undefined): void {
    view.current!.dispatch({ selection: { anchor: lineAt(line).to }, scrollIntoView: true });
    view.current!.focus();
  }

  return (
    <>
      <div className="editor" ref={parent} />
      <div className="problems" role="status">
        {problems.length === 0 && 'No problems'}
        {problems.map(({ line, severity, message }, i) => (
          <button key={i} className={severity} onClick={() => goTo(line)}>
            {line && `Line ${line}: `}
            {message}
          </button>
        ))}
      </div>
    </>
  );
}
