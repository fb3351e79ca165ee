import { createToolbar, describeSteps } from '@tallygrid/core';
import { expect, test, vi } from 'vitest';

const command = { kind: 'command' };
const idsOf = (toolbar) => toolbar.getView().tools.map(({ id }) => id);

function watched(options) {
  const [toolbar, events] = [createToolbar(options), []];
  toolbar.on('toolTriggered', (detail) => events.push(detail));
  return { toolbar, events };
}

test('a toolbar has its annex, and keeps what is added and changed at run time', () => {
  const options = {
    toolbarId: 'MAIN',
    tools: { A: command, B: command, C: command, D: command },
    toolbars: {
      MAIN: { toolIds: ['A'] },
      'U.MAIN': { toolIds: ['B'] },
      MORE: { toolIds: ['C', 'A'] },
    },
  };
  const toolbar = createToolbar(options);
  expect(idsOf(toolbar)).toEqual(['A', 'B']);
  toolbar.addToolbar('MORE');
  toolbar.addTool('E', { kind: 'link', href: 'www.example.com' });
  toolbar.changeTool('A', { text: 'First' });
  toolbar.update(options);
  expect(toolbar.getView().tools).toMatchObject([
    { text: 'First' },
    { id: 'B' },
    { id: 'C' },
    { href: 'https://www.example.com' },
  ]);
});

test('a disabled tool, an unknown choice and a page out of range do nothing', () => {
  const { toolbar, events } = watched({
    tools: {
      OFF: { ...command, enabled: false },
      VIEW: { kind: 'combo', choices: [{ value: 'a', text: 'A' }] },
      PAGES: { kind: 'pageRange', pageIndex: 0, pageCount: 2 },
    },
  });
  for (const call of [['OFF'], ['VIEW', 'b'], ['PAGES', 2], ['VIEW', 'a'], ['PAGES', 1]])
    toolbar.trigger(...call);
  expect(events).toEqual([
    { toolId: 'VIEW', value: 'a' },
    { toolId: 'PAGES', value: 1 },
  ]);
});

test('a tool with a confirmation runs only after a yes, and only while it is enabled', () => {
  const { toolbar, events } = watched({ tools: { DROP: { ...command, confirmation: 'Sure?' } } });
  toolbar.trigger('DROP');
  expect(toolbar.getView().question).toBe('Sure?');
  toolbar.answer(false);
  toolbar.trigger('DROP');
  toolbar.answer(true);
  toolbar.trigger('DROP');
  toolbar.changeTool('DROP', { enabled: false });
  toolbar.answer(true);
  expect(events).toEqual([{ toolId: 'DROP' }]);
});

test('a script is a registered function, whose failure is shown', async () => {
  const send = vi.fn(() => Promise.reject(new Error('No line')));
  const toolbar = createToolbar({
    tools: { SEND: { kind: 'script', script: 'send', args: [1, 'b'] } },
    scripts: { send },
  });
  toolbar.trigger('SEND');
  expect(send).toHaveBeenCalledWith(1, 'b');
  await vi.waitFor(() => expect(toolbar.getView().error).toBe('SEND: No line'));
  for (const script of ['alert(1)', 'constructor'])
    expect(() => toolbar.changeTool('SEND', { script })).toThrow(`scripts has no "${script}"`);
});

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:1',
  'data:text/html,x',
  'file:///etc',
  'vbscript:x',
])('a link to %j is refused', (href) => {
  expect(() => createToolbar({ tools: { GO: { kind: 'link', href } } })).toThrow('tools.GO.href');
});

test('steps follow from the active one', () => {
  const steps = describeSteps({ steps: ['a', 'b', 'c'], activeStepIndex: 1, interactive: true });
  expect(steps.map(({ status, isClickable }) => [status, isClickable])).toEqual([
    ['completed', true],
    ['active', false],
    ['pending', false],
  ]);
  expect(() => describeSteps({ steps: ['a'], activeStepIndex: -1 })).toThrow('activeStepIndex');
});

test('a script gets its latest arguments', () => {
  const send = vi.fn();
  const toolsWith = (...args) => ({ SEND: { kind: 'script', script: 'send', args } });
  const toolbar = createToolbar({ tools: toolsWith(1n, Math.min), scripts: { send } });
  toolbar.update({ tools: toolsWith(1n, Math.max) });
  toolbar.trigger('SEND');
  expect(send).toHaveBeenCalledWith(1n, Math.max);
});
