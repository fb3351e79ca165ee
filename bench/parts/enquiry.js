import { parseEnquiry, runEnquiry } from '@tallygrid/core/enquiry';
import { strictEqual } from 'node:assert';
import { createHash } from 'node:crypto';
import { COUNT, inProcess, median, printTable, repeat, timed, times } from '../measure.js';
import { makeAccounts, makeCustomers } from '../records.js';

const DEFINITION = `ENQUIRY BALANCES; FILE.NAME ACCOUNT; FIXED.SELECTION BALANCE GT 0; FIXED.SORT CURRENCY; FIXED.SORT CATEGORY
FIELD.NAME ID; OPERATION @ID; COLUMN 1
FIELD.NAME HOLDER; OPERATION CUSTOMER; CONVERSION LINK CUSTOMER,NAME; COLUMN 2
FIELD.NAME CCY; OPERATION CURRENCY; COLUMN 3
FIELD.NAME KIND; OPERATION CATEGORY; COLUMN 4
FIELD.NAME AMOUNT; OPERATION BALANCE; TYPE CCY CCY; LENGTH.MASK 19R,; COLUMN 5
FIELD.NAME BY.KIND; OPERATION BREAK CHANGE KIND
FIELD.NAME BY.CCY; OPERATION BREAK CHANGE CCY
FIELD.NAME KIND.SUM; OPERATION TOTAL AMOUNT; TYPE CCY CCY; LENGTH.MASK 19R,; COLUMN 5; DISPLAY.BREAK BY.KIND
FIELD.NAME CCY.SUM; OPERATION TOTAL AMOUNT; TYPE CCY CCY; LENGTH.MASK 19R,; COLUMN 5; DISPLAY.BREAK BY.CCY`;

const LINES_ON_A_PAGE = 96;

function grouped(cents) {
  const digits = String(cents).padStart(3, '0');
  let text = `.${digits.slice(-2)}`;
  let end = digits.length - 2;
  for (; end > 3; end -= 3) text = `,${digits.slice(end - 3, end)}${text}`;
  return digits.slice(0, end) + text;
}

/** The same rows, by a loop that knows the data: positive amounts, two decimals, single values. */
function byHand({ ACCOUNT, CUSTOMER }) {
  const names = new Map(CUSTOMER.map(({ id, name }) => [id, name]));
  const compare = (a, b) => (a < b ? -1 : Number(a > b));
  const chosen = ACCOUNT.filter(({ balance }) => balance > 0).sort(
    (a, b) => compare(a.currency, b.currency) || compare(a.category, b.category),
  );
  const rows = [];
  const page = () => Math.floor(rows.length / LINES_ON_A_PAGE) + 1;
  const addTotal = (name, field, cents) =>
    rows.push({
      kind: 'break',
      break: name,
      page: page(),
      cells: { [field]: grouped(cents) },
      values: { [field]: String(cents / 100) },
    });
  let [kindSum, currencySum] = [0, 0];
  for (let i = 0; i < chosen.length; i++) {
    const { id, customer, currency: CCY, category: KIND, balance } = chosen[i];
    const [ID, HOLDER, cents, next] = [
      String(id),
      names.get(customer),
      Math.round(balance * 100),
      chosen[i + 1],
    ];
    rows.push({
      kind: 'record',
      id: ID,
      page: page(),
      cells: { ID, HOLDER, CCY, KIND, AMOUNT: grouped(cents) },
      values: { ID, HOLDER, CCY, KIND, AMOUNT: String(balance) },
    });
    kindSum += cents;
    currencySum += cents;
    if (next?.category !== KIND) kindSum = addTotal('BY.KIND', 'KIND.SUM', kindSum) && 0;
    if (next?.currency !== CCY) currencySum = addTotal('BY.CCY', 'CCY.SUM', currencySum) && 0;
  }
  return { rows };
}

const WAYS = {
  Tallygrid: (files) => runEnquiry(parseEnquiry(DEFINITION.replaceAll('; ', '\n')), { files }),
  'Hand-written loop': byHand,
};

export async function measure(way) {
  const files = { ACCOUNT: makeAccounts(COUNT), CUSTOMER: makeCustomers() };
  const [time, { rows }] = await timed(() => WAYS[way](files));
  const hash = createHash('sha1');
  for (const { kind, page, cells } of rows) hash.update(JSON.stringify([kind, page, cells]));
  return { time, digest: hash.digest('hex') };
}

export function report() {
  const runs = Object.keys(WAYS).map((way) => repeat(() => inProcess(import.meta.url, way)));
  strictEqual(new Set(runs.flat().map(({ digest }) => digest)).size, 1, 'The reports differ.');
  const [ours, theirs] = runs.map((own) => median(own.map(({ time }) => time)));
  printTable(
    'An enquiry, in milliseconds',
    [...Object.keys(WAYS), 'ours over the loop'],
    [[ours, theirs, times(ours / theirs)]],
  );
}
