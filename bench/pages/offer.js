import { makeAccounts } from '../records.js';

const frame = () => new Promise(requestAnimationFrame);

/** A task that is queued during a frame runs once that frame is painted. */
const painted = () => new Promise((done) => setTimeout(done));

/** Gives the benchmark its hold on one grid in this page. */
export function offer(grid) {
  let records;
  const firstId = () => Number(document.querySelector(grid.firstId)?.textContent);

  window.bench = {
    prepare: (count) => void (records = makeAccounts(count)),

    /** From the action until the right record is painted in the first row. */
    async step([[method, argument], wantedId]) {
      window.gc();
      await new Promise((done) => setTimeout(done, 400));
      await frame().then(painted);
      const start = performance.now();
      grid[method](argument ?? records, document.querySelector('#grid'));
      do await frame();
      while (firstId() !== wantedId && performance.now() - start < 60_000);
      await painted();
      return { time: performance.now() - start, count: grid.count(), ids: [firstId()] };
    },

    async scroll({ from, pixels, frames }) {
      const scroller = document.querySelector(grid.scroller);
      if (from !== undefined) scroller.scrollTop = from * scroller.scrollHeight;
      for (let i = 0; i < frames; i++) {
        scroller.scrollTop += pixels;
        await frame();
      }
      if (scroller.scrollTop === 0) throw new Error('It did not scroll.');
      return document.querySelectorAll('#grid *').length;
    },
  };
}
