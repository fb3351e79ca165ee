const CUSTOMER_COUNT = 100_000;
const SYLLABLES = 'al bé cor dü el fa gør hol ín ja ka lö mar ño or pè ro ša tor vá'.split(' ');
const TRADES = 'Mills Freight Café Works Labs Press Dairy Bräu Söhne Trading'.split(' ');
const CURRENCIES = 'EUR GBP USD CHF CZK SEK NOK PLN'.split(' ');
const CATEGORIES = 'Current Savings Deposit Loan Mortgage Escrow Nostro Vostro Card Custody'.split(
  ' ',
);

export const FIELDS = ['id', 'customer', 'name', 'currency', 'category', 'balance', 'date'];

/** Whole numbers below a limit, the same ones in every process. */
function seededDice(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

function nameOf(number) {
  const digits = [...(number % 10_000).toString(20).padStart(4, '0')].reverse();
  const word = digits.map((digit) => SYLLABLES[parseInt(digit, 20)]).join('');
  return `${word[0].toUpperCase()}${word.slice(1)} ${TRADES[Math.floor(number / 10_000)]}`;
}

export function makeCustomers() {
  return Array.from({ length: CUSTOMER_COUNT }, (_, i) => ({
    id: `C${100_000 + i}`,
    name: nameOf(i),
  }));
}

/** Ways to make the records awkward. Each changes them in place. */
export const VARIANTS = {
  plain() {},
  'amounts as decimal text': (records) =>
    records.forEach((it) => (it.balance = it.balance.toFixed(2))),
  'floats with 15 decimals': (records) =>
    records.forEach((it) => (it.balance = Number((it.balance / 70_001).toFixed(15)))),
  'all-distinct text': (records) => records.forEach((it) => (it.name += ` ${it.id}`)),
  'sorted input': (records) => records.sort((a, b) => b.balance - a.balance),
};

/** Accounts as a reply from a server gives them: through JSON, so that no two share a long string. */
export function makeAccounts(count, variant = 'plain') {
  const [roll, customers] = [seededDice(2026), makeCustomers()];
  const days = Array.from({ length: 7000 }, (_, i) =>
    new Date(Date.UTC(2006, 0, 1 + i)).toISOString().slice(0, 10),
  );
  const records = Array.from({ length: count }, (_, i) => {
    const { id: customer, name } = customers[roll(CUSTOMER_COUNT)];
    return {
      id: i + 1,
      customer,
      name,
      currency: CURRENCIES[roll(CURRENCIES.length)],
      category: CATEGORIES[roll(CATEGORIES.length)],
      balance: (roll(110_000_000) - 10_000_000) / 100,
      date: days[roll(days.length)],
    };
  });
  VARIANTS[variant](records);
  return JSON.parse(JSON.stringify(records));
}
