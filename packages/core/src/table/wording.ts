import { escapeHtml } from '../values/html.ts';
import type { CurrencyDecimals } from '../values/currency.ts';
import type { MaybeTranslatable } from './options/schema-parts.ts';
import type { Options } from './options/table-options.ts';
import { CONTENT_TEXTS } from './texts.ts';
import type { Warnings } from './warnings.ts';

/** How a table turns things into text: its locale, its translations and its sanitiser. */
export class Wording {
  readonly locale: string;
  readonly currencyDecimals: CurrencyDecimals;
  readonly texts: Readonly<Record<keyof typeof CONTENT_TEXTS, string>>;

  constructor(
    private readonly options: Options,
    private readonly warnings: Warnings,
  ) {
    this.locale = options.locale ?? 'en';
    this.currencyDecimals = options.currencyDecimals ?? {};
    this.texts = Object.fromEntries(
      Object.entries(CONTENT_TEXTS).map(([name, text]) => [
        name,
        this.lookUp(`tallygrid.${name}`) ?? text,
      ]),
    ) as Wording['texts'];
  }

  lookUp(lookupKey: string): string | undefined {
    const { translationProvider } = this.options;
    const text = this.warnings.attempt('translationProvider', () =>
      translationProvider?.(lookupKey),
    );
    return typeof text === 'string' ? text : undefined;
  }

  translate(text: MaybeTranslatable): string {
    if (typeof text === 'string') return text;
    return this.lookUp(text.lookupKey) ?? text.defaultValue ?? text.lookupKey;
  }

  /** HTML that is safe to show: sanitised, or else escaped. */
  safeHtml(html: string): string {
    const { sanitizeHtml } = this.options;
    const safe = this.warnings.attempt('sanitizeHtml', () => sanitizeHtml?.(html));
    return typeof safe === 'string' ? safe : escapeHtml(html);
  }
}
