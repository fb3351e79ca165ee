import type { Conversion } from '../language/conversions.ts';
import type { DisplayType } from '../language/display-type.ts';
import type { Mask } from '../language/mask.ts';
import type { Operation } from '../language/operation.ts';
import type { Position } from '../language/page-positions.ts';
import type { SelectionLine, SortLine } from '../language/selection.ts';
import type { Place } from '../problems.ts';
import type { ReportLayout } from '../report.ts';

/** When a field is worked out: for each record, at a standard break, or at a break field's index. */
export type Moment = 'RECORD' | 'ONCE' | 'NEWPAGE' | 'END' | 'NONE' | number;

/** A field with all of its text read and its references found. */
export interface FieldPlan {
  readonly index: number;
  readonly name: string;
  readonly operation: Operation;
  readonly conversions: readonly Conversion[];
  readonly type: DisplayType | undefined;
  readonly mask: Mask;
  readonly label: string | undefined;
  readonly moment: Moment;
  /** Absent for a work field. */
  readonly display: (Position & { readonly area: 'body' | 'header' | 'footer' }) | undefined;
  readonly throwsPage: boolean;
  readonly isMulti: boolean;
  readonly operationPlace: Place;
  readonly typePlace: Place;
}

/** A definition with all of its text read. It needs no data. */
export interface Plan {
  readonly file: { readonly name: string; readonly place: Place };
  readonly selection: readonly SelectionLine[];
  readonly sort: readonly SortLine[];
  readonly fields: readonly FieldPlan[];
  /** The indices of the fields that drill-downs read. */
  readonly drillDownFields: readonly number[];
  readonly layout: ReportLayout;
}
