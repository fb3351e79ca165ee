/** The ISO 4217 currencies whose minor unit is not two decimals. `Intl` differs for some. */
const CODES_BY_DECIMALS = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

const ISO_DECIMALS = new Map(
  Object.entries(CODES_BY_DECIMALS).flatMap(([decimals, codes]) =>
    codes.split(' ').map((code) => [code, Number(decimals)] as const),
  ),
);

/** Decimals by currency code, in place of those of ISO 4217. */
export type CurrencyDecimals = Readonly<Record<string, number>>;

/** A currency code as ISO 4217 spells it. */
export function currencyCodeOf(text: string): string {
  return text.trim().toUpperCase();
}

/** How many decimals a currency has. An unknown one has two. */
export function decimalsOfCurrency(currency: string, overrides: CurrencyDecimals = {}): number {
  const code = currencyCodeOf(currency);
  return overrides[code] ?? ISO_DECIMALS.get(code) ?? 2;
}
