import type { SortKey } from '@tallygrid/core';
import { readRecords, type ReadOptions, type RecordSet } from '@tallygrid/io';
import { useEffect, useState } from 'react';
import { fetchStrikes, STRIKES_CREDIT } from '../strikes.ts';
import { FileTable } from './file-table.tsx';

/** A file to read. Without one, it is the sample. */
interface Request {
  readonly file?: File;
  readonly options?: ReadOptions;
}

const SAMPLE_SORT: SortKey[] = [{ fieldName: 'Cost Total $', direction: 'desc' }];

const SETTLEMENTS: [text: string, options: ReadOptions][] = [
  ['The comma is the decimal mark', { decimalMark: ',' }],
  ['The point is the decimal mark', { decimalMark: '.' }],
  ['The day comes first', { dateOrder: 'dmy' }],
  ['The month comes first', { dateOrder: 'mdy' }],
];

/** Takes a file that is dropped anywhere in the window, and says whether one is held over it. */
function useDroppedFile(take: (request: Request) => void): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const follow = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      const file = event.type === 'drop' && event.dataTransfer.files[0];
      if (file) take({ file });
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, follow, { signal });
    return () => stop.abort();
  }, [take]);
  return isOver;
}

export default function FilePage() {
  const [request, setRequest] = useState<Request>({});
  const [shown, setShown] = useState<Request & { data: RecordSet; fileName: string; id: number }>();
  const [outcome, setOutcome] = useState<{ request: Request; error?: string }>();
  const isOver = useDroppedFile(setRequest);

  useEffect(() => {
    let isCurrent = true;
    async function read(): Promise<void> {
      const file = request.file ?? (await fetchStrikes());
      const options = { ...request.options, fileName: file.name, keepAmbiguous: true };
      const data = await readRecords(await file.arrayBuffer(), options);
      if (data.records.length === 0) throw new Error(`${file.name} has no records.`);
      if (isCurrent)
        setShown((last) => ({ ...request, data, fileName: file.name, id: (last?.id ?? 0) + 1 }));
    }
    const finish = (error?: Error) => isCurrent && setOutcome({ request, error: error?.message });
    read().then(() => finish(), finish);
    return () => void (isCurrent = false);
  }, [request]);

  const ambiguities = Object.values(shown?.data.ambiguities ?? {});
  return (
    <main className="fills">
      <h1>Any file, with exact totals</h1>
      <label className="drop" data-over={isOver}>
        <input
          type="file"
          accept=".csv,.tsv,.txt,.json,.jsonl,.ndjson,.xlsx"
          onChange={({ target }) => {
            if (target.files?.[0]) setRequest({ file: target.files[0] });
            target.value = '';
          }}
        />
        <strong>Drop a CSV, JSON or XLSX file here, or choose one.</strong> Nothing leaves your
        browser.
      </label>
      <div role="status">
        {outcome?.request !== request && <p className="note">Reading…</p>}
        {outcome?.request === request && outcome.error && (
          <p className="note error">{outcome.error}</p>
        )}
        {shown?.data.warnings.map(({ message }) => (
          <p key={message} className="note">
            {message}
          </p>
        ))}
        {ambiguities.map((message) => (
          <p key={message} className="note">
            {message}
            {SETTLEMENTS.filter(([, options]) => message.includes(Object.keys(options)[0]!)).map(
              ([text, options]) => (
                <button
                  key={text}
                  onClick={() =>
                    setRequest({ file: shown!.file, options: { ...shown!.options, ...options } })
                  }
                >
                  {text}
                </button>
              ),
            )}
          </p>
        ))}
      </div>
      {shown && (
        <FileTable
          key={shown.id}
          data={shown.data}
          fileName={shown.fileName}
          sortSpec={shown.file ? [] : SAMPLE_SORT}
        />
      )}
      {shown && !shown.file && <small>This sample is from {STRIKES_CREDIT}.</small>}
    </main>
  );
}
