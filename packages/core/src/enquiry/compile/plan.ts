import type { Conversion } from '../language/conversions.ts';
import type { DisplayType } from '../language/display-type.ts';
import type { DrillDown } from '../language/drill-down.ts';
import type { Mask } from '../language/mask.ts';
import type { Operation } from '../language/operation.ts';
import type { Position } from '../language/page-positions.ts';
import type { SelectionLine, SortLine } from '../language/selection.ts';
import type { Repeats } from '../language/value.ts';
import type { SelectionForm } from '../select/selection-form.ts';
import type { Place } from '../problems.ts';
import type { ReportField, ReportLayout } from '../report.ts';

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
  readonly look: Pick<ReportField, 'label' | 'attributes' | 'displayType' | 'columnWidth'>;
  readonly moment: Moment;
  /** Absent for a work field. */
  readonly display: (Position & { readonly area: 'body' | 'header' | 'footer' }) | undefined;
  readonly throwsPage: boolean;
  readonly isMulti: boolean;
  readonly repeats: Repeats | undefined;
  readonly operationPlace: Place;
  readonly typePlace: Place;
  readonly maskPlace: Place;
}

/** A name that the host must know, and where the definition uses it. */
export interface Use {
  readonly name: string;
  readonly place: Place;
}

/** The SMS attributes. */
export interface AccessPlan extends Use {
  /** The index of the field that holds the id to check. Absent: the record's own id. */
  readonly idField: number | undefined;
  readonly aborts: boolean;
}

/** The spooling attributes, as indices of fields. */
export interface SpoolPlan {
  readonly breakFields: readonly number[];
  readonly customerField: number | undefined;
  readonly accountField: number | undefined;
}

/** A definition with all of its text read. It needs no data. */
export interface Plan {
  readonly file: Use;
  readonly selection: readonly SelectionLine[];
  readonly sort: readonly SortLine[];
  readonly fields: readonly FieldPlan[];
  readonly form: SelectionForm;
  /** BUILD.ROUTINE, and then each `$` conversion. */
  readonly buildRoutines: readonly Use[];
  readonly access: AccessPlan | undefined;
  readonly spool: SpoolPlan | undefined;
  readonly drillDowns: readonly DrillDown[];
  readonly layout: ReportLayout;
}
