/** Safari reads the address some time after the click. */
const ADDRESS_LIFETIME_MILLIS = 60_000;

export function download(fileName: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME_MILLIS);
}

/** The byte-order mark makes Excel read the file as UTF-8. */
export function downloadCsv(fileName: string, pieces: readonly string[]): void {
  download(fileName, new Blob(['\ufeff', ...pieces], { type: 'text/csv;charset=utf-8' }));
}
