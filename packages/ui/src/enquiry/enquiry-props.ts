import type { EnquiryScreenEvents, EnquiryScreenOptions, Report } from '@tallygrid/core/enquiry';
import { BASIC_LOOK_NAMES, type Look } from '../look.ts';
import type { ListenerProps } from '../renderer.ts';

/** The props that an enquiry has beside its screen's options. */
export interface EnquiryLook extends Look {
  /** `writeXlsx` from the io package. It adds Excel to the export tool. */
  readonly xlsxWriter?: (report: Report) => ReadableStream<Uint8Array>;
}

export const ENQUIRY_LOOK_NAMES = [...BASIC_LOOK_NAMES, 'xlsxWriter'];

/** The screen's options, the look, and a listener for each event. */
export type EnquiryBindingProps = EnquiryScreenOptions &
  EnquiryLook &
  ListenerProps<EnquiryScreenEvents>;
