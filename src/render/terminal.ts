import stringWidth from 'fast-string-width';
import picocolors from 'picocolors';
import type { Impact } from '../../api-models/typescript/axios/models';

export type Colours = ReturnType<typeof picocolors.createColors>;

export const colours = (enabled: boolean): Colours => picocolors.createColors(enabled);

/** One UTF-16 unit as an escape, such as `\u001b`. */
export const spellOut = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Someone's text on one line, with each character that could steer a terminal spelled out. */
export const printable = (text: string) =>
  text
    .trim()
    .replace(/[\t\r\n][\t\r\n ]*/g, ' ')
    .replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, spellOut);

export function paintImpact(
  text: string,
  impact: Impact | undefined,
  { bold, red, yellow, green, dim }: Colours,
): string {
  switch (impact) {
    case 'severe':
      return bold(red(text));
    case 'high':
      return red(text);
    case 'moderate':
      return yellow(text);
    case 'low':
    case 'very_low':
    case 'no_measurable':
      return green(text);
    default:
      return dim(text);
  }
}

export interface Column<Row> {
  title: string;
  /** Plain text; the table makes it printable. */
  cell(row: Row): string;
  paint?(text: string, row: Row): string;
  alignRight?: boolean;
}

/** Aligned columns under a heading. A column that is empty throughout is left out. */
export function table<Row>(rows: readonly Row[], columns: Column<Row>[], { dim }: Colours): string {
  const laidOut = columns.flatMap(({ title, cell, paint = (text) => text, alignRight }) => {
    const cells = rows.map((row) => printable(cell(row)));
    if (!cells.some(Boolean)) return [];
    const width = cells.reduce((widest, text) => Math.max(widest, stringWidth(text)), title.length);
    const pad = (painted: string, text: string) => {
      const space = ' '.repeat(width - stringWidth(text));
      return alignRight ? space + painted : painted + space;
    };
    return [
      [
        pad(dim(title), title),
        ...rows.map((row, index) => pad(paint(cells[index] ?? '', row), cells[index] ?? '')),
      ],
    ];
  });
  return Array.from({ length: rows.length + 1 }, (_, line) =>
    laidOut
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  ).join('\n');
}

/** A heading over indented lines, or nothing where there are none. */
export const section = (title: string, lines: string[], { bold }: Colours): string[] =>
  lines.length ? [[bold(title), ...lines.map((line) => `  ${line}`)].join('\n')] : [];

/** Columns that Markdown shares, titled as a terminal's are. */
export const inCapitals = <Row>(columns: Column<Row>[]): Column<Row>[] =>
  columns.map((column) => ({ ...column, title: column.title.toUpperCase() }));
