// The type checker runs these. Each expected error fails the check if it does not occur.
import { Table, useTable } from '@tallygrid/vue';
import { h } from 'vue';

interface Charge {
  total: string;
}

declare const charges: Charge[];

export const rendered = h(Table, {
  tableSpec: { dataRecords: charges, columnSpecs: [{ fieldName: 'total' }] },
});

// @ts-expect-error: not a field
useTable({ tableSpec: { dataRecords: charges, columnSpecs: [{ fieldName: 'totl' }] } });
