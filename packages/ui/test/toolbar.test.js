import { expect, test } from './harness/browser-test.js';

const toolIdsOf = async (bar) =>
  (await bar.events('toolTriggered')).map(({ toolId, value }) =>
    value === undefined ? toolId : `${toolId} ${value}`,
  );

const makeTools = (_, { canSave = true }) => ({
  tools: {
    SAVE: { kind: 'command', text: 'Save', isDefault: true, enabled: canSave },
    NEW: { kind: 'command', icon: 'add', tooltip: 'New', shortcut: 'n' },
    DROP: { kind: 'command', text: 'Drop', confirmation: 'Drop it?' },
    VIEW: { kind: 'combo', text: 'View', choices: [{ value: 'live', text: 'Live' }] },
    PAGES: { kind: 'pageRange', pageIndex: 0, pageCount: 9 },
    HELP: { kind: 'link', text: 'Help', href: '/help' },
  },
});

test('tools run by Enter, shortcut, menu and page number', async ({ open }) => {
  const bar = await open(makeTools, { scene: 'Toolbar' });
  await bar.page.getByLabel('Amount').focus();
  await bar.press('n', 'Enter', 'Alt+n');
  await bar.set({ canSave: false });
  await bar.press('Enter');
  await bar.button('View').click();
  expect(await bar.violations()).toEqual([]);
  await bar.press('Enter');
  await bar.page.getByRole('textbox', { name: 'Page' }).fill('40');
  await bar.press('Enter');
  expect(await toolIdsOf(bar)).toEqual(['SAVE', 'NEW', 'VIEW live', 'PAGES 8']);
});

test('a confirmation starts at No, and gives the focus back', async ({ open }) => {
  const bar = await open(makeTools, { scene: 'Toolbar' });
  await bar.button('Drop').click();
  await expect(
    bar.button('No', bar.page.getByRole('alertdialog', { name: 'Drop it?' })),
  ).toBeFocused();
  await bar.press('Escape');
  await expect(bar.button('Drop')).toBeFocused();
  await bar.press('Enter', 'Shift+Tab', 'Enter');
  expect(await toolIdsOf(bar)).toEqual(['DROP']);
});

test('a link opens apart from the page, and tools can be added and changed', async ({ open }) => {
  const before = () => void (window.open = (...given) => (window.opened = given));
  const bar = await open(makeTools, { scene: 'Toolbar', before });
  await bar.page.getByRole('link', { name: 'Help' }).click();
  expect(await bar.page.evaluate(() => window.opened)).toEqual([
    '/help',
    '_blank',
    'noopener,noreferrer',
  ]);
  await bar.withHandle((toolbar) => {
    toolbar.addTool('MORE', { kind: 'command', text: '<i>More' });
    toolbar.changeTool('HELP', { enabled: false });
  });
  await expect(bar.button('<i>More')).toBeVisible();
  await expect(bar.button('Help')).toBeDisabled();
});

test('a stepper leads back only through completed steps, in both orientations', async ({
  open,
}) => {
  const stepper = await open(
    (_, state) => ({
      steps: ['Payee', 'Amount', 'Done'],
      activeStepIndex: 1,
      interactive: true,
      ...state,
    }),
    { scene: 'Stepper' },
  );
  const [steps, buttons] = [stepper.page.getByRole('listitem'), stepper.page.getByRole('button')];
  const placesOf = () =>
    steps.evaluateAll((all) => [
      new Set(all.map((it) => it.offsetLeft)).size,
      new Set(all.map((it) => it.offsetTop)).size,
    ]);
  await expect(stepper.page.locator('[aria-current=step]')).toContainText('Amount');
  await expect(buttons).toHaveText(['Payee, completed']);
  await buttons.click();
  expect(await stepper.events('completedStepIconClicked')).toEqual([{ stepIndex: 0 }]);
  expect(await placesOf()).toEqual([3, 1]);
  await stepper.set({ orientation: 'vertical', interactive: false });
  expect(await placesOf()).toEqual([1, 3]);
  await expect(buttons).toHaveCount(0);
  expect(await stepper.violations()).toEqual([]);
});
