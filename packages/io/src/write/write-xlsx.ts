import { TallygridError, type Table } from '@tallygrid/core';
import type { Report, ReportStream } from '@tallygrid/core/enquiry';
import { Zip, ZipDeflate } from 'fflate';
import { sheetOfReport } from './sheet-of-report.ts';
import { sheetOfTable } from './sheet-of-table.ts';
import { workbookParts, type Piece } from './workbook-parts.ts';

async function* zipped(
  pieces: AsyncIterable<Piece>,
): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  const ready: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes as Uint8Array<ArrayBuffer>);
  });
  const encoder = new TextEncoder();
  let part: ZipDeflate | undefined;
  for await (const [path, xml] of pieces) {
    if (part?.filename !== path) {
      part?.push(new Uint8Array(), true);
      zip.add((part = new ZipDeflate(path, { level: 1 })));
    }
    part.push(encoder.encode(xml));
    yield* ready.splice(0);
  }
  part?.push(new Uint8Array(), true);
  zip.end();
  yield* ready;
}

/**
 * A table's matches or a report as an XLSX workbook, written as the stream is read. The XML is our own,
 * because no library writes outline levels as a stream in a browser.
 */
export function writeXlsx(
  source: Pick<Table<never>, 'exportRows'> | Report | ReportStream,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  if (
    typeof source !== 'object' ||
    source === null ||
    !('exportRows' in source || 'layout' in source)
  ) {
    throw new TallygridError(
      'INVALID_ARGUMENT',
      'writeXlsx(source): expected a table, a report or a report stream.',
    );
  }
  const chunks = zipped(
    workbookParts('layout' in source ? sheetOfReport(source) : sheetOfTable(source.exportRows())),
  );
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await chunks.return()),
  });
}
