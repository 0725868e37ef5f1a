import { quote } from '../../shared/text';
import { FormatError } from '../error';
import type { Table, TableRow } from './table';

export type DecimalStyle = Pick<Table, 'decimalComma' | 'hasOneDecimalMark'>;

const MAX_LENGTH = 400;
const NUMBER = /^([+\u2212-]?)([\d.,][\d.,'’ \u00a0\u202f]*?)(?:e([+-]?\d{1,3}))?\s?(%?)$/i;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([,'’ \u00a0\u202f])\d{3}(?:\1\d{3})*)(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d+|[1-9]\d{0,2}([.'’ \u00a0\u202f])\d{3}(?:\1\d{3})*)(?:,\d+)?$/;

/** Reads the text once with a decimal point and once with a decimal comma. */
function readBothWays(text: string): { point?: number; comma?: number } {
  const match = text.length <= MAX_LENGTH && NUMBER.exec(text.trim());
  if (!match) return {};
  const [, sign, digits = '', exponent = '0', percent] = match;
  const read = (pattern: RegExp, grouping: RegExp) => {
    if (!pattern.test(digits)) return undefined;
    // Moving the exponent keeps 57.7% exactly 0.577, which dividing by 100 does not.
    const size = Number(
      `${digits.replace(grouping, '').replace(',', '.')}e${Number(exponent) - (percent ? 2 : 0)}`,
    );
    if (!Number.isFinite(size)) return undefined;
    return sign && sign !== '+' ? 0 - size : size;
  };
  return { point: read(WITH_POINT, /[^\d.]/g), comma: read(WITH_COMMA, /[^\d,]/g) };
}

/** With `prefersPoint`, "1.234" counts as evidence of a decimal point. */
export function detectDecimalStyle(rows: TableRow[], prefersPoint: boolean): DecimalStyle {
  let points = 0;
  let commas = 0;
  for (const { cells } of rows) {
    for (const cell of cells) {
      if (typeof cell !== 'string') continue;
      if (/^0\.\d+$/.test(cell)) points += 1;
      else if (/^[^a-z]{0,20}[.,]\d/i.test(cell)) {
        const { point, comma } = readBothWays(cell);
        if (point === undefined) commas += comma === undefined ? 0 : 1;
        else if (comma === undefined || (prefersPoint && cell.includes('.'))) points += 1;
      }
    }
  }
  return { decimalComma: commas > points, hasOneDecimalMark: commas > 0 !== points > 0 };
}

export function isNumberText(text: string): boolean {
  const { point, comma } = readBothWays(text);
  return (point ?? comma) !== undefined;
}

export function parseNumberText(text: string, style: DecimalStyle): number | undefined {
  const { point, comma } = readBothWays(text);
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  if (style.hasOneDecimalMark ?? style.decimalComma) return style.decimalComma ? comma : point;
  if (!style.decimalComma && text.includes('.')) return point;
  throw new FormatError(
    `${quote(text)} could mean ${point} or ${comma}. Write numbers with a decimal point and no thousands separator.`,
  );
}
