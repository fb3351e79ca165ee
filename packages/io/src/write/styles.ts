import { escapeHtml } from '@tallygrid/core/internal';

/** How a cell looks. */
export interface Look {
  readonly kind: 'plain' | 'bold' | 'heading';
  /** A number format. `@` is text. */
  readonly format: string;
  readonly isAtEnd?: boolean;
}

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
  readonly #looks = new Map<string, Look & { index: number }>();

  indexOf(look: Look): number {
    const key = `${look.kind} ${look.isAtEnd} ${look.format}`;
    if (!this.#looks.has(key)) this.#looks.set(key, { ...look, index: this.#looks.size + 1 });
    return this.#looks.get(key)!.index;
  }

  get xml(): string {
    const looks = [...this.#looks.values()];
    const formats = [...new Set(looks.map(({ format }) => format))];
    const plain = 'numFmtId="0" fontId="0" fillId="0" borderId="0"';
    const cellFormats = looks.map(({ kind, format, isAtEnd }) => {
      const isHeading = Number(kind === 'heading');
      const ids = `numFmtId="${FIRST_OWN_FORMAT + formats.indexOf(format)}" fontId="${Number(kind !== 'plain')}" fillId="${isHeading * 2}" borderId="${isHeading}"`;
      const applied =
        'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
      return `<xf ${ids} ${applied}>${isAtEnd ? '<alignment horizontal="right"/>' : ''}</xf>`;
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
