import { TallygridError } from '@tallygrid/core';
import { escapeHtml } from '@tallygrid/core/internal';
import type { Sheet, SheetCell, SheetRow } from './sheet.ts';
import type { Role, Styles } from './styles.ts';

const MOST_CHARACTERS = 32_767;
const MOST_LEVELS = 7;
const [LEAST_WIDTH, MOST_WIDTH] = [9, 60];

/** What XML cannot hold, and text that would be taken for Excel's escape of it. */
const UNWRITABLE = /[^\P{Cc}\t\n\x7f-\x9f]|[\ufffe\uffff\p{Surrogate}]|_(?=x[\da-f]{4}_)/giu;

export const xmlText = (text: string) =>
  escapeHtml(text).replace(
    UNWRITABLE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) +
  String.fromCharCode(65 + (index % 26));

/** Text is always an inline string, which no spreadsheet reads as a formula. */
function cellXml(cell: SheetCell, reference: string, role: Role, styles: Styles): string {
  if (cell.type !== 'text') {
    const style = styles.indexOf(role, cell.type === 'number' ? cell.format : 'General');
    return `<c r="${reference}" s="${style}"${cell.type === 'boolean' ? ' t="b"' : ''}><v>${cell.text}</v></c>`;
  }
  if (cell.text.length > MOST_CHARACTERS) {
    throw new TallygridError(
      'INVALID_DATA',
      `Cell ${reference} has ${cell.text.length} characters, and a workbook allows ${MOST_CHARACTERS}. Export CSV instead.`,
    );
  }
  if (cell.text === '' && (role === 'plain' || role === 'bold')) return '';
  // A cell with the text format also stays text when someone edits it. Excel shows a long one as ####.
  const style = styles.indexOf(role, cell.text.length > 255 ? 'General' : '@');
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${xmlText(cell.text)}</t></is></c>`;
}

export function rowXml({ cells, level, isBold }: SheetRow, number: number, styles: Styles): string {
  const role = isBold ? 'bold' : 'plain';
  const outline = level > 0 ? ` outlineLevel="${Math.min(level, MOST_LEVELS)}"` : '';
  return `<row r="${number}"${outline}>${cells.map((cell, i) => cellXml(cell, columnName(i) + number, role, styles)).join('')}</row>`;
}

/** Everything before the second row. Widths come from the rows at hand, with room for larger totals. */
export function worksheetStart(
  { headings, levelCount, hasTotalsBelow }: Sheet,
  sample: readonly SheetRow[],
  styles: Styles,
): string {
  const lengthOf = (cell: SheetCell | undefined) =>
    cell?.type === 'number' ? cell.shownLength + 3 : (cell?.text.length ?? 0);
  const columns = headings.map(({ label }, i) => {
    const length = sample.reduce(
      (most, { cells }) => Math.max(most, lengthOf(cells[i])),
      label.length,
    );
    return `<col min="${i + 1}" max="${i + 1}" width="${Math.min(Math.max(Math.ceil(length * 1.15) + 2, LEAST_WIDTH), MOST_WIDTH)}" customWidth="1"/>`;
  });
  const cells = headings.map(({ label, isAtEnd }, i) => {
    const isOverNumbers =
      sample.find((row) => !row.isBold && row.cells[i]?.text)?.cells[i]?.type === 'number';
    return cellXml(
      { type: 'text', text: label },
      `${columnName(i)}1`,
      isAtEnd || isOverNumbers ? 'numberHeading' : 'heading',
      styles,
    );
  });
  return [
    `<sheetPr><outlinePr summaryBelow="${Number(hasTotalsBelow)}"/><pageSetUpPr fitToPage="1"/></sheetPr>`,
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
    `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${Math.min(levelCount, MOST_LEVELS)}"/>`,
    columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '',
    `<sheetData><row r="1">${cells.join('')}</row>`,
  ].join('');
}

export const WORKSHEET_END = '</sheetData><pageSetup paperSize="9" fitToHeight="0"/>';
