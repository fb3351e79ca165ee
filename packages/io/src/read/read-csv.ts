import Papa from 'papaparse';
import { dataError, type RecordSet } from './record-set.ts';

/** Reads comma or semicolon CSV. Every value stays text. */
export function readCsv(text: string, fileName: string): RecordSet {
  const { data, errors } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), {
    delimitersToGuess: [',', ';'],
    skipEmptyLines: 'greedy',
  });
  const quoteError = errors.find((error) => error.type === 'Quotes');
  if (quoteError) throw dataError(fileName, undefined, `${quoteError.message}.`);
  const fieldNames = (data[0] ?? []).map((heading) => heading.trim());
  const records = data.slice(1).map((cells, i) => {
    if (cells.length !== fieldNames.length) {
      const cause = `record ${i + 1} has ${cells.length} values, but there are ${fieldNames.length} headings.`;
      throw dataError(fileName, undefined, cause);
    }
    return Object.fromEntries(fieldNames.map((name, column) => [name, cells[column]]));
  });
  return { records, fieldNames };
}
