import { escapeHtml } from '@tallygrid/core/internal';

/** A printed file stands alone, so it carries these and none of the components' stylesheet. */
export const PAPER_STYLES = `
@page { margin: 14mm 12mm }
body { margin: 0; color: #111; font: 9pt/1.3 system-ui, sans-serif; font-variant-numeric: tabular-nums }
table { width: 100%; border-spacing: 0 }
table + table { break-before: page }
tr { break-inside: avoid }
th, td { padding: 1.5pt 5pt; text-align: start; vertical-align: top; overflow-wrap: break-word }
th { border-bottom: 0.75pt solid; vertical-align: bottom }
thead td { padding-bottom: 7pt }
.tg-title { margin-bottom: 2pt; font-size: 13pt; font-weight: 600 }
.tg-standing > div { display: flex; flex-wrap: wrap; gap: 0 18pt }
.tg-caption { font-weight: 600 }
.tg-muted { color: #555 }
.tg-end { text-align: end; white-space: nowrap }
.tg-center { text-align: center }
.tg-continued, .tg-break { break-before: avoid }
.tg-group { break-after: avoid }
.tg-break > td, .tg-group > td { border-top: 0.5pt solid #888; font-weight: 600 }
.tg-break > td { padding-bottom: 6pt }
.tg-group > td { padding-top: 5pt }
.tg-last-break > td { border-top: 1.25pt solid }
.tg-foot > td { padding-top: 7pt }
@media screen {
  body { padding: 16px; background: #eef0f3; font-size: 10.5pt }
  table { max-width: 64rem; margin: 0 auto 16px; padding: 24px; background: #fff; box-shadow: 0 1px 3px #0003 }
}
`;

/** About as many characters as fit across an upright sheet. */
const UPRIGHT_CHARACTERS = 115;

/** All of a document up to its content. It may load nothing. `width` counts the characters of a row. */
export function documentStart(title: string, width: number, locale = 'en'): string {
  const turn = width > UPRIGHT_CHARACTERS ? '@page { size: landscape }\n' : '';
  return `<!doctype html>
<html lang="${escapeHtml(locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${PAPER_STYLES}${turn}</style>
</head>
<body>
<main>
`;
}

export const DOCUMENT_END = '</main>\n</body>\n</html>\n';

/** The characters that columns of these widths take, with the space between them. */
export const rowWidthOf = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + 2, 0);
