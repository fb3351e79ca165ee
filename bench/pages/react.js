import { Table } from '@tallygrid/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { offerTallygrid } from './tallygrid.js';

offerTallygrid((props, element, ref) =>
  createRoot(element).render(createElement(Table, { ...props, ref })),
);
