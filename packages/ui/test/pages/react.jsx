import { Enquiry, Stepper, Table, Toolbar, useTable } from '@tallygrid/react';
import { createContext, memo, StrictMode, use, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { host, pick, propsOf } from './host.js';

const Bank = createContext('');

function Counter({ text }) {
  const [count, setCount] = useState(0);
  return (
    <span>
      <button onClick={() => setCount(count + 1)}>{`${text} at ${use(Bank)}: ${count}`}</button>
      <input aria-label={`Note on ${text}`} />
    </span>
  );
}

const Heading = memo(({ column }) => <Counter text={column.label} />);

const slotsFor = (state) => ({
  title: { title: <h1>{state.title ?? 'Accounts'}</h1> },
  controls: { customFilterControls: <Counter text="Control" /> },
  empty: { empty: <p>Nothing yet</p> },
  cell: { cells: { branch: ({ record }) => <Counter text={record.name} /> } },
  header: { headers: { branch: Heading } },
  detail: { detail: ({ record }) => <Counter text={record.name} /> },
  icon: { icon: ({ name }) => <i>{name}</i> },
});

const Names = memo(({ view }) => (
  <ul>
    {view.rows.map((row) => (
      <li key={row.key}>{row.cells[0].text}</li>
    ))}
  </ul>
));

const screenScene =
  (name, Component) =>
  ({ makeProps, state }) => (
    <>
      {name === 'Toolbar' && <input aria-label="Amount" />}
      <Component
        ref={(handle) => void (host.handle = handle ?? host.handle)}
        {...propsOf(makeProps, state, name)}
      />
    </>
  );

const SCENES = {
  Enquiry: screenScene('Enquiry', Enquiry),
  Toolbar: screenScene('Toolbar', Toolbar),
  Stepper: screenScene('Stepper', Stepper),
  table: ({ makeProps, slots, state }) => (
    <Table
      ref={(handle) => void (host.handle = handle ?? host.handle)}
      {...propsOf(makeProps, state)}
      {...pick(slotsFor(state), state.slots ?? slots)}
    />
  ),
  bound: ({ makeProps, state }) => (
    <>
      <Table
        {...propsOf(makeProps, state)}
        selectedRecordKeys={state.keys}
        sortSpec={state.sort}
        onRecordSelectionChanged={({ selectedKeys }) => host.set({ keys: selectedKeys })}
        onSortChanged={({ sortSpec }) => host.set({ sort: sortSpec })}
      />
      <output>{JSON.stringify([state.keys, state.sort])}</output>
    </>
  ),
  own({ makeProps, state }) {
    const { table, view } = useTable(propsOf(makeProps, state));
    return (
      <>
        <button onClick={() => table.toggleSort('balance')}>Sort</button>
        <Names view={view} />
      </>
    );
  },
};

function App({ makeProps, scene = 'table', slots }) {
  const [state, setState] = useState({});
  host.set = (changes) => setState((earlier) => ({ ...earlier, ...changes }));
  const Scene = SCENES[scene];
  return (
    <StrictMode>
      <Bank value={state.bank ?? 'North'}>
        <Scene makeProps={makeProps} slots={slots} state={state} />
      </Bank>
    </StrictMode>
  );
}

host.show = (makeProps, { hydrates, ...options }) => {
  const [element, app] = [
    document.querySelector('#app'),
    <App makeProps={makeProps} {...options} />,
  ];
  const root = hydrates ? hydrateRoot(element, app) : createRoot(element);
  if (!hydrates) root.render(app);
  host.unmount = () => root.unmount();
};

export const renderOnServer = async (makeProps, options) => ({
  html: renderToString(<App makeProps={makeProps} {...options} />),
});
