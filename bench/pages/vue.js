import { Table } from '@tallygrid/vue';
import { createApp, h } from 'vue';
import { offerTallygrid } from './tallygrid.js';

offerTallygrid((props, element, ref) =>
  createApp(() => h(Table, { ...props, ref })).mount(element),
);
