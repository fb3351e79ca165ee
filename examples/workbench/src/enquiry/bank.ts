import { amountOf, CURRENCIES, dayOf, FIRMS, seededDice, TOWNS } from '../synthetic.ts';

const RECEIPTS = ['Invoice paid', 'Card takings', 'Interest', 'Refund received'];
const PAYMENTS = ['Wages', 'Rent', 'Supplier', 'Bank charge', 'Tax'];
const PRODUCTS = [['Current'], ['Savings'], ['Current', 'Overdraft'], ['Deposit']];

const roll = seededDice(24);

const customers = FIRMS.slice(0, 24).map((name, i) => ({
  id: String(1001 + i),
  name,
  town: TOWNS[roll(TOWNS.length)]!,
  since: dayOf(2008 + roll(16), roll(365)),
  exposure: amountOf(roll(90_000_000)),
}));

const entries: object[] = [];

const accounts = customers
  .flatMap(({ id }) => Array<string>(3 + roll(4)).fill(id))
  .map((customer, i) => {
    const id = String(70001 + i);
    let balance = 0;
    for (let day = roll(10); day < 365; day += 1 + roll(20)) {
      const isReceipt = roll(2) === 0;
      const cents = isReceipt ? 1 + roll(1_400_000) : -1 - roll(900_000);
      const narratives = isReceipt ? RECEIPTS : PAYMENTS;
      balance += cents;
      entries.push({
        id: String(entries.length + 1),
        account: id,
        bookingDate: dayOf(2025, day),
        narrative: narratives[roll(narratives.length)],
        amount: amountOf(cents),
      });
    }
    return {
      id,
      customer,
      products: PRODUCTS[roll(PRODUCTS.length)],
      currency: CURRENCIES[roll(CURRENCIES.length)],
      balance: amountOf(balance),
    };
  });

/** A synthetic bank: every name and figure is made up. Each balance is the sum of its account's entries. */
export const BANK = { CUSTOMER: customers, ACCOUNT: accounts, 'STMT.ENTRY': entries };
