export { TallygridError, type ErrorCode } from '../errors/tallygrid-error.ts';
export type { EnquiryDefinition } from './definition/definition.ts';
export { parseEnquiry } from './definition/parse-enquiry.ts';
export { reportToText } from './layout/report-to-text.ts';
export type { EnquiryWarning } from './problems.ts';
export type { Report, ReportField, ReportLayout, ReportPage, ReportRow } from './report.ts';
export type { EnquiryFile, RunOptions } from './run/run-options.ts';
export { runEnquiry } from './run/run-enquiry.ts';
