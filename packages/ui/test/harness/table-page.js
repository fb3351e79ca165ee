import axe from 'axe-core';

/** A table as a user meets it. */
export class TablePage {
  constructor(page, complaints) {
    this.page = page;
    this.complaints = complaints;
    this.root = page.locator('.tg-table');
    this.scroller = page.locator('.tg-scroller');
    this.grid = this.scroller.locator('> table');
    this.rows = this.grid.locator('> tbody > .tg-record:not(.tg-parked)');
    this.groups = this.grid.locator('.tg-group');
    this.details = this.grid.locator('.tg-detail');
    this.totals = this.grid.locator('tfoot tr');
    this.headings = this.grid.locator('.tg-heading .tg-label');
    this.names = this.rows.locator('> td:nth-child(1 of :not(.tg-selector))');
    this.search = page.getByRole('searchbox');
    this.announcement = this.root.locator('> [role=status]');
    this.focused = page.locator(':focus');
  }

  async show(makeProps, { slots, scene, html, before }) {
    if (before) await this.page.evaluate(before);
    const options = JSON.stringify({ slots, scene, hydrates: html !== undefined });
    await this.page.evaluate(`host.show(${makeProps}, ${options})`);
    await this.settle();
  }

  /** Waits until what has been asked for is painted. */
  settle() {
    return this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  /** Changes the host's state, which makes it render again. */
  async set(changes) {
    await this.page.evaluate((it) => window.host.set(it), changes);
    await this.settle();
  }

  /** Runs a function in the page, with the table's handle. */
  withHandle(action, argument) {
    return this.page.evaluate(`(${action})(host.handle, ${JSON.stringify(argument)})`);
  }

  events(name) {
    return this.page.evaluate(
      (wanted) => window.host.events.filter(([it]) => it === wanted).map(([, detail]) => detail),
      name,
    );
  }

  selectedKeys = () => this.withHandle((table) => table.getSelectedKeys());
  heading = (name) => this.page.getByRole('columnheader', { name, exact: true });
  sorter = (name) => this.heading(name).locator('.tg-sort');
  row = (text) => this.rows.filter({ hasText: text });
  button = (name, within = this.page) => within.getByRole('button', { name, exact: true });
  box = (name) => this.page.getByRole('checkbox', { name, exact: true });
  menuItem = (name) => this.page.getByRole('menu').locator('button', { hasText: name });
  widthOf = async (name) => Math.round((await this.heading(name).boundingBox()).width);

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settle();
    }
  }

  async choose(column, item) {
    await this.button(`Options for ${column}`).click();
    await this.menuItem(item).click();
  }

  async centreOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  async dragBy(locator, distance) {
    const { x, y } = await this.centreOf(locator);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + distance, y, { steps: 4 });
    await this.page.mouse.up();
    await this.settle();
  }

  async swipeBy(locator, distance) {
    const { x, y } = await this.centreOf(locator);
    const session = await this.devtools();
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [{ x, y }]);
    for (const part of [0.4, 0.7, 1]) await touch('touchMove', [{ x: x + distance * part, y }]);
    await touch('touchEnd', []);
    await this.settle();
  }

  async scrollTo(top) {
    await this.scroller.evaluate((scroller, it) => (scroller.scrollTop = it), top);
    await this.settle();
  }

  devtools() {
    return this.page.context().newCDPSession(this.page);
  }

  /** What axe finds, best practices included. The test page has no heading of its own. */
  async violations() {
    await this.page.evaluate(axe.source);
    const rules = { 'page-has-heading-one': { enabled: false } };
    const { violations } = await this.page.evaluate((it) => window.axe.run({ rules: it }), rules);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }
}
