/** Prints a document of its own, through a hidden frame, which stays until the next one or `signal`. */
export function printDocument(html: string, styleSheet: string, signal: AbortSignal): void {
  document.querySelector('.tg-print-frame')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'tg-print-frame',
    srcdoc: html,
    inert: true,
  });
  Object.assign(frame.style, { position: 'fixed', width: '0', height: '0', border: '0' });
  frame.addEventListener('load', () => {
    const inner = frame.contentWindow as Window & typeof globalThis;
    // A strict content security policy refuses the document's own style element.
    const sheet = new inner.CSSStyleSheet();
    sheet.replaceSync(styleSheet);
    inner.document.adoptedStyleSheets = [sheet];
    inner.print();
  });
  signal.addEventListener('abort', () => frame.remove());
  document.body.append(frame);
}
