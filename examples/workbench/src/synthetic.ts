/** Gives whole numbers from 0 up to a limit, the same ones on every visit. */
export function seededDice(seed: number): (limit: number) => number {
  return (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
}

/** Hundredths as decimal text, with no float on the way. */
export function amountOf(cents: number): string {
  const digits = String(Math.abs(cents)).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export const dayOf = (year: number, dayOfYear: number): string =>
  new Date(Date.UTC(year, 0, 1 + dayOfYear)).toISOString().slice(0, 10);

const TREES = [
  'Alder',
  'Birch',
  'Cèdre',
  'Elm',
  'Föhre',
  'Hazel',
  'Larch',
  'Maple',
  'Olmo',
  'Rowan',
  'Sälg',
];
const TRADES = ['Mills', 'Freight', 'Café', 'Works', 'Labs', 'Press', 'Dairy'];

export const FIRMS = Array.from(
  { length: TREES.length * TRADES.length },
  (_, i) => `${TREES[i % TREES.length]} ${TRADES[i % TRADES.length]}`,
);
export const TOWNS = ['Bath', 'Leeds', 'Perth', 'Truro', 'York'];
export const CURRENCIES = ['EUR', 'GBP', 'USD'];
