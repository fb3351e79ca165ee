import { csvLine, messageOf } from '@tallygrid/core/internal';
import { downloadCsv } from '../../browser/download.ts';
import type { Screen } from '../screen.ts';

/** Downloads every match, also those of a remote source. A failure is shown, and downloads nothing. */
export async function downloadMatches(screen: Screen, fileName: string): Promise<void> {
  if (screen.state.isExporting) return;
  screen.set({ isExporting: true, notice: undefined });
  try {
    const { columns, batches } = screen.table.exportRows();
    const pieces = [csvLine(columns.map(({ label }) => label))];
    for await (const rows of batches)
      pieces.push(
        rows.map(({ kind, values }) => (kind === 'record' ? csvLine(values) : '')).join(''),
      );
    downloadCsv(fileName, pieces);
  } catch (cause) {
    screen.set({ notice: `${screen.say('exportFailed')}: ${messageOf(cause)}` });
  }
  screen.set({ isExporting: false });
}
