import { amountOf, CURRENCIES, dayOf, FIRMS, seededDice, TOWNS } from '../synthetic.ts';

const roll = seededDice(3);

export const accounts = FIRMS.map((holder, i) => ({
  id: 70001 + i,
  holder,
  branch: TOWNS[i % 2]!,
  opened: dayOf(2015 + roll(10), roll(365)),
  currency: CURRENCIES[i % 3 === 1 ? 0 : 1]!,
  balance: amountOf(roll(3_000_000) - 700_000),
  frozen: i % 4 === 2,
}));

export const few = accounts.slice(0, 6);
