import { Enquiry, Stepper, Table, Toolbar, useTable } from '@tallygrid/solid';
import { createContext, createMemo, createSignal, For, useContext } from 'solid-js';
import * as web from 'solid-js/web';
import { host, propsOf } from './host.js';

const Bank = createContext();
/** In Solid 2, a context is its own provider. */
const BankProvider = Bank.Provider ?? Bank;

function Counter(props) {
  const [count, setCount] = createSignal(0);
  const bank = useContext(Bank);
  return (
    <span>
      <button
        onClick={() => setCount(count() + 1)}
      >{`${props.text} at ${bank()}: ${count()}`}</button>
      <input aria-label={`Note on ${props.text}`} />
    </span>
  );
}

/** Content is in getters, as the compiler puts it. */
function slotPropsOf(state, names = []) {
  const all = {
    title: ['title', () => <h1>{state().title ?? 'Accounts'}</h1>],
    controls: ['customFilterControls', () => <Counter text="Control" />],
    empty: ['empty', () => <p>Nothing yet</p>],
    cell: ['cells', () => ({ branch: (cell) => <Counter text={cell.record.name} /> })],
    header: ['headers', () => ({ branch: (header) => <Counter text={header.column.label} /> })],
    detail: ['detail', () => (row) => <Counter text={row.record.name} />],
    icon: ['icon', () => (icon) => <i>{icon.name}</i>],
  };
  const getters = names.map((name) => [all[name][0], { get: all[name][1], enumerable: true }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}

const SCENES = {
  Enquiry: (props) => <Enquiry ref={(handle) => (host.handle = handle)} {...props()} />,
  Toolbar: (props) => (
    <>
      <input aria-label="Amount" />
      <Toolbar ref={(handle) => (host.handle = handle)} {...props()} />
    </>
  ),
  Stepper: (props) => <Stepper {...props()} />,
  table(props, state, slots) {
    const names = createMemo(() => state().slots ?? slots);
    const slotProps = createMemo(() => slotPropsOf(state, names()));
    return <Table ref={(handle) => (host.handle = handle)} {...props()} {...slotProps()} />;
  },
  bound: (props, state) => (
    <>
      <Table
        {...props()}
        selectedRecordKeys={state().keys}
        sortSpec={state().sort}
        onRecordSelectionChanged={({ selectedKeys }) => host.set({ keys: selectedKeys })}
        onSortChanged={({ sortSpec }) => host.set({ sort: sortSpec })}
      />
      <output>{JSON.stringify([state().keys, state().sort])}</output>
    </>
  ),
  own(props) {
    const { table, view } = useTable(props);
    return (
      <>
        <button onClick={() => table.toggleSort('balance')}>Sort</button>
        <ul>
          <For each={view().rows}>{(row) => <li>{row.cells[0].text}</li>}</For>
        </ul>
      </>
    );
  },
};

function appOf(makeProps, { scene = 'table', slots }) {
  return function App() {
    const [state, setState] = createSignal({});
    const props = createMemo(() => propsOf(makeProps, state(), scene));
    const Scene = () => SCENES[scene](props, state, slots);
    host.set = (changes) => void setState((earlier) => ({ ...earlier, ...changes }));
    return (
      <BankProvider value={() => state().bank ?? 'North'}>
        <Scene />
      </BankProvider>
    );
  };
}

host.show = (makeProps, { hydrates, ...options }) => {
  const start = hydrates ? web.hydrate : web.render;
  host.unmount = start(appOf(makeProps, options), document.querySelector('#app'));
};

export const renderOnServer = async (makeProps, options) => ({
  html: web.renderToString(appOf(makeProps, options)),
  script: web.generateHydrationScript().replace(/<[^>]*script[^>]*>|<!--.*?-->/g, ''),
});
