import type { EnquiryWarning } from './problems.ts';

/** Text by FIELD.NAME. */
export type FieldTexts = Readonly<Record<string, string>>;

/** One line of results: a record, one of its multi-values, or a break. */
export interface ReportRow {
  readonly kind: 'record' | 'break';
  /** The record's id. */
  readonly id?: string;
  /** The break's name: a field, `ONCE`, `END` or `NONE`. */
  readonly break?: string;
  /** Set on each row after the first of a record or a break that has multi-values. */
  readonly continued?: true;
  /** Counts from 1. */
  readonly page: number;
  /** The displayed fields, formatted but neither padded nor cut. */
  readonly cells: FieldTexts;
  /** The exact values before TYPE, of the displayed fields and those that drill-downs need. */
  readonly values: FieldTexts;
}

/** A stretch of pages that SPOOL.BRK.FLD sets apart. */
export interface ReportPart {
  /** Counts from 1. */
  readonly number: number;
  /** The value of CUSTOMER.NO.FLD at its first record. */
  readonly customerNumber?: string;
  /** The value of ACCOUNT.NO.FLD at its first record. */
  readonly accountNumber?: string;
}

/** The fields that stand above and below one page's rows. */
export interface ReportPage {
  readonly header: FieldTexts;
  readonly footer: FieldTexts;
  /** Present if the definition has any of the spooling attributes. */
  readonly part?: ReportPart;
}

/** A page with its rows. */
export interface FilledPage extends ReportPage {
  /** Counts from 1. */
  readonly number: number;
  readonly rows: readonly ReportRow[];
}

/** Where and how a field is displayed. */
export interface ReportField {
  readonly name: string;
  readonly label?: string;
  readonly area: 'body' | 'header' | 'footer';
  /** The break whose row shows it. Absent for a record's fields. */
  readonly break?: string;
  /** A character position, or only an ordinal. */
  readonly column: number;
  /** In the body, the line within its row. Elsewhere, the line of the page, if it is fixed. */
  readonly line?: number;
  readonly width?: number;
  readonly alignment?: 'start' | 'center' | 'end';
  /** Whether it is formatted or worked out as a number, and so must never be cut. */
  readonly isAmount: boolean;
  readonly isDate?: boolean;
  /** Whether it is only a line of dashes, which a grid has no need of. */
  readonly isRule?: boolean;
  /** Whether it has a value on each of a record's rows. */
  readonly isMulti?: boolean;
  /** Whether its line counts from the last of a record's multi-values. */
  readonly followsMultiValues?: boolean;
  /** For a header field: whether a page throw makes its value hold for every record on the page. */
  readonly holdsForPage?: boolean;
  /** Its ATTRIBS, such as HIDDEN and NO.HEADER. */
  readonly attributes?: readonly string[];
  /** Its FIELD.DISP.TYPE, as a hook for styling. */
  readonly displayType?: string;
  /** Its COL.WIDTH, for a screen. */
  readonly columnWidth?: string;
}

/** Text that a HEADER line puts on every page. */
export interface Caption {
  readonly column: number;
  readonly line: number;
  readonly text: string;
}

/** What a renderer needs beside the rows. */
export interface ReportLayout {
  readonly name?: string;
  /** SHORT.DESC, or else DESCRIPT. */
  readonly title?: string;
  readonly firstBodyLine: number;
  readonly lastBodyLine: number;
  readonly captions: readonly Caption[];
  readonly fields: readonly ReportField[];
  readonly attributes: readonly string[];
}

/** The result of an enquiry. */
export interface Report {
  readonly rows: readonly ReportRow[];
  /** `pages[0]` is page 1. */
  readonly pages: readonly ReportPage[];
  readonly warnings: readonly EnquiryWarning[];
  readonly layout: ReportLayout;
}
