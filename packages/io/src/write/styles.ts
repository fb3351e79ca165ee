import { escapeHtml } from '@tallygrid/core/internal';

/** What a cell is part of. A heading over numbers stands at their side. */
export type Role = 'plain' | 'bold' | 'heading' | 'numberHeading';

const FIRST_OWN_FORMAT = 164;

const FONTS = ['', '<b/>'].map(
  (weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`,
);

/** Excel reserves the first two. */
const FILLS = ['none', 'gray125']
  .map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`)
  .concat('<fill><patternFill patternType="solid"><fgColor rgb="FFEEF1F5"/></patternFill></fill>');

const BORDERS = ['<bottom/>', '<bottom style="thin"><color rgb="FF8C96A5"/></bottom>'].map(
  (bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`,
);

const list = (tag: string, items: readonly string[]) =>
  `<${tag} count="${items.length}">${items.join('')}</${tag}>`;

/** Numbers each look as it is first used. */
export class Styles {
  readonly #looks: { role: Role; format: string }[] = [];
  readonly #indices: Partial<Record<Role, Map<string, number>>> = {};

  /** `format` is a number format, or `@` for text. */
  indexOf(role: Role, format: string): number {
    const indices = (this.#indices[role] ??= new Map<string, number>());
    if (!indices.has(format)) indices.set(format, this.#looks.push({ role, format }));
    return indices.get(format)!;
  }

  get xml(): string {
    const looks = this.#looks;
    const formats = [...new Set(looks.map(({ format }) => format))];
    const plain = 'numFmtId="0" fontId="0" fillId="0" borderId="0"';
    const cellFormats = looks.map(({ role, format }) => {
      const isHeading = Number(role === 'heading' || role === 'numberHeading');
      const ids = `numFmtId="${FIRST_OWN_FORMAT + formats.indexOf(format)}" fontId="${Number(role !== 'plain')}" fillId="${isHeading * 2}" borderId="${isHeading}"`;
      const applied =
        'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
      // The indent keeps text clear of a number to its left.
      const alignment =
        role === 'numberHeading'
          ? 'horizontal="right"'
          : format === '@'
            ? 'horizontal="left" indent="1"'
            : '';
      return `<xf ${ids} ${applied}>${alignment && `<alignment ${alignment}/>`}</xf>`;
    });
    return [
      list(
        'numFmts',
        formats.map(
          (format, i) =>
            `<numFmt numFmtId="${FIRST_OWN_FORMAT + i}" formatCode="${escapeHtml(format)}"/>`,
        ),
      ),
      list('fonts', FONTS),
      list('fills', FILLS),
      list('borders', BORDERS),
      list('cellStyleXfs', [`<xf ${plain}/>`]),
      list('cellXfs', [`<xf ${plain} xfId="0"/>`, ...cellFormats]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}
