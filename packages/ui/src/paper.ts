// What the command needs, with nothing of the browser's. It is not public, and changes with any release.
export { htmlFormatter } from './paper/report-html.ts';
export { tableHtml } from './paper/table-html.ts';
