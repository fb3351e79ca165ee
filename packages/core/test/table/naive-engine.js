// The value rules, written for plainness and not for speed. It shares no code with the engine.

const SCALE = 30;
const collator = new Intl.Collator('en', { numeric: true });

export const isBlank = (value) =>
  value === null || value === undefined || String(value).trim() === '';
const isNumber = (value) => /^-?\d+(\.\d+)?$/.test(String(value));
const decimalsOf = (value) => String(value).split('.')[1]?.length ?? 0;
const unitsOf = (value) =>
  BigInt(String(value).replace('.', '') + '0'.repeat(SCALE - decimalsOf(value)));
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function sum(values) {
  const terms = values.filter((value) => !isBlank(value));
  if (!terms.every(isNumber)) return 'NaN';
  const decimals = Math.max(0, ...terms.map(decimalsOf));
  const total =
    terms.reduce((units, term) => units + unitsOf(term), 0n) / 10n ** BigInt(SCALE - decimals);
  const digits = String(total < 0n ? -total : total).padStart(decimals + 1, '0');
  const text = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return total < 0n ? `-${text}` : text;
}

function compareFilled(a, b) {
  if (isNumber(a) && isNumber(b)) return Math.sign(Number(unitsOf(a) - unitsOf(b)));
  if (isNumber(a) || isNumber(b)) return isNumber(a) ? -1 : 1;
  return collator.compare(String(a), String(b));
}

function compare(a, b, direction) {
  if (isBlank(a) || isBlank(b)) return isBlank(a) - isBlank(b);
  return direction === 'asc' ? compareFilled(a, b) : compareFilled(b, a);
}

export function arrange(records, fieldNames, search, sortSpec) {
  const contains = (value) => plain(String(value ?? '')).includes(plain(search));
  return records
    .filter((record) => fieldNames.some((name) => contains(record[name])))
    .sort(
      (a, b) =>
        sortSpec
          .map(({ fieldName, direction }) => compare(a[fieldName], b[fieldName], direction))
          .find(Boolean) ?? 0,
    );
}

export function extreme(values, direction) {
  return String(
    values.filter((value) => !isBlank(value)).sort((a, b) => compare(a, b, direction))[0] ?? '',
  );
}
