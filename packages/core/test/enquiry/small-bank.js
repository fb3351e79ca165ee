import { parseEnquiry } from '@tallygrid/core/enquiry';

/** A listing whose lines may also be parted by semicolons. */
const define = (text) => parseEnquiry(text.replaceAll('; ', '\n'));

const CUSTOMERS = `ENQUIRY CUSTOMERS; SHORT.DESC Customers; FILE.NAME CUSTOMER; FIXED.SORT TOWN
SELECTION.FLDS TOWN; SEL.LABEL Town; SEL.FLD.OPER NE EQ; REQUIRED.SEL Y
SELECTION.FLDS SINCE; SEL.LABEL Since; SEL.FLD.OPER GE RG
SELECTION.FLDS LIMIT; SEL.LABEL Limit; SEL.FLD.OPER LE
FIELD.NAME NO; OPERATION @ID
FIELD.NAME NAME; OPERATION NAME; COLUMN 1; FIELD.LBL Name
FIELD.NAME TOWN; OPERATION TOWN; COLUMN 2; FIELD.LBL Town; FIELD.DISP.TYPE CLASS-place
FIELD.NAME LIMIT; OPERATION LIMIT; COLUMN 3; LENGTH.MASK 14R2,; FIELD.LBL Limit
FIELD.NAME BRK; OPERATION BREAK CHANGE TOWN
FIELD.NAME TEXT; OPERATION CALC "All of " : TOWN; COLUMN 1; DISPLAY.BREAK BRK
FIELD.NAME SUM; OPERATION TOTAL LIMIT; COLUMN 3; LENGTH.MASK 14R2,; DISPLAY.BREAK BRK
ENQUIRY.NAME ACCOUNTS; SEL.CRIT CUSTOMER EQ NO; LABEL.FIELD NAME 1; NXT.DESC Accounts`;

const ACCOUNTS = `ENQUIRY ACCOUNTS; SHORT.DESC Accounts; FILE.NAME ACCOUNT
FIELD.NAME NO; OPERATION @ID; COLUMN 1; FIELD.LBL Account
FIELD.NAME USE; OPERATION USES; SINGLE.MULTI M; COLUMN 2; FIELD.LBL Use
ENQUIRY.NAME STATEMENT; SEL.CRIT ACCOUNT EQ NO; NXT.DESC Statement
ENQUIRY.NAME FT,PAY I NO; SEL.CRIT DEBIT.ACCT>NO; NXT.DESC Pay
ENQUIRY.NAME LOST; NXT.DESC Nowhere`;

const STATEMENT = `ENQUIRY STATEMENT; SHORT.DESC Statement; FILE.NAME ENTRY; PAGE.SIZE 4,103; ATTRIBUTES PAGE
FIELD.NAME ACCOUNT; OPERATION ACCOUNT; COLUMN 1,1; FIELD.LBL For account
FIELD.NAME TEXT; OPERATION TEXT; COLUMN 1; FIELD.LBL Narrative
FIELD.NAME AMOUNT; OPERATION AMOUNT; COLUMN 2; LENGTH.MASK 10R2; FIELD.LBL Amount
FIELD.NAME RUNNING; OPERATION TOTAL AMOUNT; COLUMN 3; LENGTH.MASK 10R2; FIELD.LBL Balance`;

const files = {
  CUSTOMER: [
    { id: '1', name: 'Alder', town: 'York', since: '20200105', limit: '0.20' },
    { id: '2', name: 'Birch', town: 'Bath', since: '20230301', limit: '900' },
    { id: '3', name: 'Cedar', town: 'York', since: '20240610', limit: '0.10' },
    { id: '4', name: 'Elm', town: 'Bath', since: '20190101', limit: '5' },
    { id: '5', name: 'Hazel', town: 'York', since: '20250101', limit: '2000000' },
  ],
  ACCOUNT: [
    { id: 'A 1', customer: '1', uses: ['Wages', 'Rent'] },
    { id: 'A 2', customer: '1', uses: ['Tax'] },
    { id: 'B 1', customer: '2', uses: ['Tax'] },
  ],
  ENTRY: Array.from({ length: 250 }, (_, i) => ({
    id: i,
    account: 'A 1',
    text: `<b>Entry ${i + 1}`,
    amount: '0.10',
  })),
};

/** The options of a screen that starts at one of three linked enquiries, with `more` lines added to it. */
export function bank(name = 'CUSTOMERS', more = '') {
  const texts = { CUSTOMERS, ACCOUNTS, STATEMENT };
  const definitionOf = (own) => define(own === name ? `${texts[own]}\n${more}` : texts[own]);
  return { definition: definitionOf(name), enquiries: Object.keys(texts).map(definitionOf), files };
}
