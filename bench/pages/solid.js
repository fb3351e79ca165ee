import { Table } from '@tallygrid/solid';
import { createComponent, render } from 'solid-js/web';
import { offerTallygrid } from './tallygrid.js';

offerTallygrid((props, element, ref) =>
  render(() => createComponent(Table, { ...props, ref }), element),
);
