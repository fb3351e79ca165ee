import type { Sheet, SheetRow } from './sheet.ts';
import { Styles } from './styles.ts';
import { rowXml, WORKSHEET_END, worksheetStart, xmlText } from './worksheet-xml.ts';

/** Some text of a part. A part's pieces follow each other. */
export type Piece = readonly [path: string, xml: string];

const MOST_ROWS = 1_048_576;
const SAMPLE_ROWS = 1000;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const opening = (tag: string) =>
  `${DECLARATION}<${tag} xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${RELATIONS}">`;
const sheetPath = (number: number) => `worksheets/sheet${number}.xml`;

function relationsXml(targets: readonly (readonly [type: string, path: string])[]): string {
  const relations = targets.map(
    ([type, path], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

/** Excel allows 31 characters, and none of a few marks. */
function sheetName(name: string, number: number): string {
  const allowed = name.replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ').trim() || 'Sheet';
  const suffix = number > 1 ? ` ${number}` : '';
  return allowed.slice(0, 31 - suffix.length) + suffix;
}

function closingParts(name: string, sheetCount: number, styles: Styles): Piece[] {
  const numbers = Array.from({ length: sheetCount }, (_, i) => i + 1);
  const sheets = numbers.map(
    (number) =>
      `<sheet name="${xmlText(sheetName(name, number))}" sheetId="${number}" r:id="rId${number}"/>`,
  );
  const parts = [
    ...numbers.map((number) => ['worksheet', sheetPath(number)] as const),
    ['styles', 'styles.xml'] as const,
  ];
  const types = [...parts, ['sheet.main', 'workbook.xml']].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPE}officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const defaults = `<Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`;
  return [
    ['xl/styles.xml', `${opening('styleSheet')}${styles.xml}</styleSheet>`],
    [
      'xl/workbook.xml',
      `${opening('workbook')}<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', relationsXml(parts)],
    ['_rels/.rels', relationsXml([['officeDocument', 'xl/workbook.xml']])],
    [
      '[Content_Types].xml',
      `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${types.join('')}</Types>`,
    ],
  ];
}

/** The batches, with the first made large enough to measure the columns by. */
async function* withFullFirstBatch(batches: Sheet['batches']): AsyncIterable<readonly SheetRow[]> {
  let first: SheetRow[] | undefined = [];
  for await (const rows of batches) {
    const batch: readonly SheetRow[] = first ? (first = first.concat(rows)) : rows;
    if (first && batch.length < SAMPLE_ROWS) continue;
    first = undefined;
    yield batch;
  }
  if (first) yield first;
}

/** A workbook's XML. Rows beyond what one worksheet holds go on in the next. */
export async function* workbookParts(sheet: Sheet, mostRows = MOST_ROWS): AsyncIterable<Piece> {
  const styles = new Styles();
  let start: string | undefined;
  let [sheetCount, rowCount] = [1, 1];
  for await (const rows of withFullFirstBatch(sheet.batches)) {
    let xml = start ? '' : (start = opening('worksheet') + worksheetStart(sheet, rows, styles));
    for (const row of rows) {
      if (rowCount === mostRows) {
        yield [`xl/${sheetPath(sheetCount++)}`, `${xml}${WORKSHEET_END}</worksheet>`];
        [xml, rowCount] = [start, 1];
      }
      xml += rowXml(row, ++rowCount, styles);
    }
    yield [`xl/${sheetPath(sheetCount)}`, xml];
  }
  yield [`xl/${sheetPath(sheetCount)}`, `${WORKSHEET_END}</worksheet>`];
  yield* closingParts(sheet.name, sheetCount, styles);
}
