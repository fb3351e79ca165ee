import { formatReport, type Report } from '@tallygrid/core/enquiry';
import type { ExportFormat } from '@tallygrid/core/internal-enquiry';
import { download, downloadCsv } from '../browser/download.ts';
import { reportHtml } from '../paper/report-html.ts';
import type { EnquiryLook } from './enquiry-props.ts';

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** Downloads a report under its enquiry's name. Without a writer, a workbook is left to the host. */
export async function saveReport(
  report: Report,
  format: ExportFormat,
  { xlsxWriter }: EnquiryLook,
  locale: string | undefined,
): Promise<void> {
  const name = report.layout.name ?? 'report';
  const save = (ending: string, text: string, type: string) =>
    download(`${name}.${ending}`, new Blob([text], { type: `${type};charset=utf-8` }));
  if (format === 'csv') downloadCsv(`${name}.csv`, [formatReport(report, 'csv')]);
  else if (format === 'text') save('txt', formatReport(report, 'text'), 'text/plain');
  else if (format === 'html') save('html', reportHtml(report, locale), 'text/html');
  else if (xlsxWriter) {
    const headers = { 'content-type': XLSX_TYPE };
    download(`${name}.xlsx`, await new Response(xlsxWriter(report), { headers }).blob());
  }
}
