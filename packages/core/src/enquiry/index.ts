export { TallygridError, type ErrorCode } from '../errors/tallygrid-error.ts';
export { checkEnquiry, type EnquiryCheck } from './check/check-enquiry.ts';
export { findContextEnquiries, type ContextEnquiries } from './context-enquiries.ts';
export { enquiryJsonSchema, type EnquiryDefinition } from './definition/definition.ts';
export { parseEnquiry } from './definition/parse-enquiry.ts';
export { printEnquiry } from './definition/print-enquiry.ts';
export type {
  RecordContext,
  RoutineContext,
  Routines,
  SelectionCriterion,
} from './host/routines.ts';
export { formatReport, type ReportFormat } from './layout/format-report.ts';
export type { EnquiryProblem, EnquiryWarning } from './problems.ts';
export type { Report, ReportField, ReportLayout, ReportPage, ReportRow } from './report.ts';
export { runOfsRequest } from './run/ofs-request.ts';
export { runEnquiry, streamEnquiry, type ReportStream } from './run/run-enquiry.ts';
export type { EnquiryFile, RunOptions } from './run/run-options.ts';
export { createEnquiryScreen } from './screen/create-enquiry-screen.ts';
export type { FormEntry } from './screen/form.ts';
export type { EnquiryScreenOptions } from './screen/screen-options.ts';
export type {
  EnquiryScreen,
  EnquiryScreenEvents,
  EnquiryScreenView,
} from './screen/screen-view.ts';
export { splitReport } from './split-report.ts';
