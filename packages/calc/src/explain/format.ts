import type { Language } from '@gearwright/design';

const formats = new Map<string, Intl.NumberFormat>();
const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function plain(value: number, language: Language, decimals: number): string {
  let format = formats.get(language + decimals);
  if (!format) {
    format = new Intl.NumberFormat(language, { maximumFractionDigits: decimals, useGrouping: 'min2' });
    formats.set(language + decimals, format);
  }
  // A comma between thousands reads as a decimal mark to half of the readers, so both languages use a space.
  const text = format.format(value + 0).replace('-', '−');
  return language === 'en' ? text.replaceAll(',', '\u00a0') : text;
}

/** A figure as its digits and its power of ten, which is 0 unless the figure is very large or very small. */
export function splitNumber(value: number, language: Language, digits = 4): { mantissa: string; exponent: number } {
  if (!Number.isFinite(value)) return { mantissa: '–', exponent: 0 };
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  if (magnitude >= -5 && magnitude < 7) {
    return { mantissa: plain(value, language, Math.min(20, Math.max(0, digits - 1 - magnitude))), exponent: 0 };
  }
  return { mantissa: plain(value / 10 ** magnitude, language, digits - 1), exponent: magnitude };
}

/** `digits` significant digits, but whole numbers are never rounded away. */
export function formatNumber(value: number, language: Language, digits = 4): string {
  const { mantissa, exponent } = splitNumber(value, language, digits);
  if (exponent === 0) return mantissa;
  return `${mantissa}·10${String(exponent).replace(/./g, (digit) => superscripts[Number(digit)] ?? '⁻')}`;
}

export function formatUnit(unit: string, language: Language, currency = ''): string {
  if (unit === 'currency') return currency;
  return unit === 'rpm' && language === 'cs' ? 'min⁻¹' : unit;
}

export function formatQuantity(value: number, unit: string, language: Language, digits = 4): string {
  const shown = formatUnit(unit, language);
  return formatNumber(value, language, digits) + (shown === '' || shown === '°' ? shown : `\u00a0${shown}`);
}
