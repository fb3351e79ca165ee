import { Enquiry, Stepper, Table, Toolbar, useTable } from '@tallygrid/vue';
import { createApp, createSSRApp, h, inject, provide, reactive, ref, toRef } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { host, pick, propsOf } from './host.js';

const Counter = {
  props: ['text'],
  setup(props) {
    const [count, bank] = [ref(0), inject('bank')];
    return () =>
      h('span', [
        h(
          'button',
          { onClick: () => count.value++ },
          `${props.text} at ${bank.value}: ${count.value}`,
        ),
        h('input', { 'aria-label': `Note on ${props.text}` }),
      ]);
  },
};

const slotsFor = (state) => ({
  title: { title: () => h('h1', state.title ?? 'Accounts') },
  controls: { 'custom-filter-controls': () => h(Counter, { text: 'Control' }) },
  empty: { empty: () => h('p', 'Nothing yet') },
  cell: { 'cell-branch': ({ record }) => h(Counter, { text: record.name }) },
  header: { 'header-branch': ({ column }) => h(Counter, { text: column.label }) },
  detail: { detail: ({ record }) => h(Counter, { text: record.name }) },
  icon: { icon: ({ name }) => h('i', name) },
});

const screenScene = (name, component) => (makeProps, state) => () => [
  name === 'Toolbar' && h('input', { 'aria-label': 'Amount' }),
  h(component, {
    ref: (handle) => (host.handle = handle ?? host.handle),
    ...propsOf(makeProps, state, name),
  }),
];

const SCENES = {
  Enquiry: screenScene('Enquiry', Enquiry),
  Toolbar: screenScene('Toolbar', Toolbar),
  Stepper: screenScene('Stepper', Stepper),
  table: (makeProps, state, slots) => () =>
    h(
      Table,
      { ref: (handle) => (host.handle = handle ?? host.handle), ...propsOf(makeProps, state) },
      pick(slotsFor(state), state.slots ?? slots),
    ),
  bound: (makeProps, state) => () => [
    h(Table, {
      ...propsOf(makeProps, state),
      selectedRecordKeys: state.keys,
      sortSpec: state.sort,
      'onUpdate:selectedRecordKeys': (keys) => (state.keys = keys),
      'onUpdate:sortSpec': (sort) => (state.sort = sort),
    }),
    h('output', JSON.stringify([state.keys, state.sort])),
  ],
  own(makeProps, state) {
    const { table, view } = useTable(() => propsOf(makeProps, state));
    const item = (row) => h('li', { key: row.key }, row.cells[0].text);
    return () => [
      h('button', { onClick: () => table.toggleSort('balance') }, 'Sort'),
      h('ul', view.value.rows.map(item)),
    ];
  },
};

const appOf = (makeProps, { scene = 'table', slots }) => ({
  setup() {
    const state = reactive({});
    host.set = (changes) => void Object.assign(state, changes);
    provide(
      'bank',
      toRef(() => state.bank ?? 'North'),
    );
    return SCENES[scene](makeProps, state, slots);
  },
});

host.show = (makeProps, { hydrates, ...options }) => {
  const app = (hydrates ? createSSRApp : createApp)(appOf(makeProps, options));
  app.mount('#app');
  host.unmount = () => app.unmount();
};

export const renderOnServer = async (makeProps, options) => ({
  html: await renderToString(createSSRApp(appOf(makeProps, options))),
});
