<script setup lang="ts">
import type { RowKey, TableSpec } from '@tallygrid/core';
import { Table } from '@tallygrid/vue';
import '@tallygrid/vue/styles.css';
import { ref } from 'vue';

const invoices = [
  { id: 1, customer: 'Alder Mills', due: '2026-01-15', amount: '1200.10' },
  { id: 2, customer: 'Birch & Sons', due: '2026-02-01', amount: '0.20' },
  { id: 3, customer: 'Alder Mills', due: '2026-02-20', amount: '-45.00' },
];

const tableSpec: TableSpec<(typeof invoices)[number]> = {
  primaryKeyFieldName: 'id',
  dataRecords: invoices,
  columnSpecs: [
    { fieldName: 'customer', label: 'Customer' },
    { fieldName: 'due', label: 'Due', format: { type: 'date' } },
    {
      fieldName: 'amount',
      label: 'Amount',
      format: { type: 'currency', currency: 'EUR' },
      columnValueSummarization: 'sum',
    },
  ],
};

const selected = ref<RowKey[]>([]);
</script>

<template>
  <Table
    v-model:selected-record-keys="selected"
    :table-spec="tableSpec"
    record-selection-mode="multi"
    show-record-selector-column
  >
    <template #title>Invoices</template>
    <template #cell-customer="{ record }"
      ><strong>{{ record.customer }}</strong></template
    >
  </Table>
  <p>Selected: {{ selected.join(', ') }}</p>
</template>
