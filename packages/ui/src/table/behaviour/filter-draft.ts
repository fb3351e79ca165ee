import { messageOf } from '@tallygrid/core/internal';
import type { ColumnView, Condition, FilterCriterion, Operator } from '@tallygrid/core';
import { Decimal, type TextName } from '@tallygrid/core/internal';
import type { FilterDraft, Screen } from '../screen.ts';

export type FilterChoice = Operator | 'isBlank' | 'isNotBlank';

const TEXT_CHOICES: FilterChoice[] = ['IN', 'CT', 'NC', 'EQ', 'NE', 'BW', 'EW'];
const ORDER_CHOICES: FilterChoice[] = ['GE', 'GT', 'LE', 'LT', 'RG'];
const BLANK_CHOICES: FilterChoice[] = ['isBlank', 'isNotBlank'];

/** The conditions that suit a column, with the likeliest first. */
export function choicesFor({ valueType }: ColumnView): FilterChoice[] {
  if (valueType === 'boolean') return ['IN'];
  if (valueType === 'number' || valueType === 'date') {
    return [...ORDER_CHOICES, 'EQ', 'NE', 'IN', ...BLANK_CHOICES];
  }
  return [...TEXT_CHOICES, ...(valueType ? [] : ORDER_CHOICES), ...BLANK_CHOICES];
}

export function operandCountOf(choice: string): number {
  if (choice === 'IN' || choice === 'isBlank' || choice === 'isNotBlank') return 0;
  return choice === 'RG' || choice === 'NR' ? 2 : 1;
}

function choiceOf({ operator, values }: Condition): FilterChoice {
  const isBlankTest = values.length === 1 && (values[0] ?? '') === '';
  if (isBlankTest && operator === 'EQ') return 'isBlank';
  return isBlankTest && operator === 'NE' ? 'isNotBlank' : operator;
}

/** A percent column shows 0.05 as 5%, so that is how its bounds are typed and shown. */
function shifted(value: unknown, column: ColumnView | undefined, exponent: 2 | -2): string {
  const text = String(value ?? '');
  if (column?.valueType !== 'number') return text;
  // A number input may hand over an exponent.
  const number = Decimal.from(text) ?? (text ? Decimal.from(Number(text)) : undefined);
  return String(number?.shifted(column.format?.type === 'percent' ? exponent : 0) ?? text);
}

const MOST_VALUES_NAMED = 3;

/** A criterion in words. */
export function describeCriterion(screen: Screen, criterion: Condition): string {
  const column = screen.view.allColumns.find((it) => it.fieldName === criterion.fieldName);
  const choice = choiceOf(criterion);
  const unit = column?.format?.type === 'percent' ? '%' : '';
  const values = BLANK_CHOICES.includes(choice) ? [] : criterion.values;
  const named = values
    .slice(0, MOST_VALUES_NAMED)
    .map((value) => (value === null ? screen.say('blank') : shifted(value, column, 2) + unit));
  const more =
    values.length > named.length ? ` +${screen.number(values.length - named.length)}` : '';
  const list = named.join(operandCountOf(choice) === 2 ? ' – ' : ', ') + more;
  return `${screen.labelOf(criterion.fieldName)} ${screen.say(choice as TextName)} ${list}`.trim();
}

export function editDraft(screen: Screen, fieldName: string, changes: Partial<FilterDraft>): void {
  const draft = { ...screen.state.filterDraft!, ...changes };
  screen.set({ filterDraft: draft });
  if (changes.choice !== 'IN' || draft.values) return;
  const { popup } = screen.state;
  void screen.table.getDistinctValues(fieldName).then(
    (values) => {
      if (screen.state.popup === popup) editDraft(screen, fieldName, { values });
    },
    (cause: unknown) => {
      if (screen.state.popup === popup)
        editDraft(screen, fieldName, { values: [], error: messageOf(cause) });
    },
  );
}

export function openFilter(screen: Screen, column: ColumnView, anchor: HTMLElement): void {
  const { fieldName, criteria } = column;
  const [criterion] = criteria;
  const choice = criterion ? choiceOf(criterion) : choicesFor(column)[0]!;
  const values = criterion?.values ?? [];
  screen.popup.toggle({ kind: 'filter', fieldName }, anchor);
  editDraft(screen, fieldName, {
    choice,
    operands: choice === 'IN' ? [] : values.map((value) => shifted(value, column, 2)),
    picked: choice === 'IN' ? values : [],
    valueSearch: '',
  });
}

function criteriaOf(
  { choice, operands, picked }: FilterDraft,
  column: ColumnView,
): FilterCriterion[] {
  const { fieldName, valueType } = column;
  if (choice === 'IN')
    return picked.length > 0 ? [{ fieldName, operator: 'IN', values: picked }] : [];
  if (operandCountOf(choice) === 0) {
    return [{ fieldName, operator: choice === 'isBlank' ? 'EQ' : 'NE', values: [null] }];
  }
  const values = operands
    .slice(0, operandCountOf(choice))
    .map((text) => shifted(text.trim(), column, -2));
  const ignoreCase = valueType !== 'number' && valueType !== 'date';
  return [{ fieldName, operator: choice as Operator, values, ...(ignoreCase && { ignoreCase }) }];
}

/** Replaces a column's criteria with the draft's, or with none. */
export function applyFilter(screen: Screen, column: ColumnView, draft?: FilterDraft): void {
  const others = screen.view.filterCriteria.filter((it) => it.fieldName !== column.fieldName);
  screen.popup.close();
  screen.table.setFilterCriteria([...others, ...(draft ? criteriaOf(draft, column) : [])]);
}
