import { bank } from '../../../core/test/enquiry/small-bank.js';

export { writeXlsx } from '@tallygrid/io';
export { bank };

const customers = Array.from({ length: 2000 }, (_, i) => ({
  id: String((i % 2) + 1),
  name: `Firm ${i}`,
  town: 'York',
  since: '20200101',
  limit: '1',
}));

/** The bank with enough customers for virtual scrolling. */
export const longBank = () => ({
  ...bank(),
  files: { ...bank().files, CUSTOMER: customers },
  selection: ['TOWN EQ York'],
});
