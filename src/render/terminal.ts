import stringWidth from 'fast-string-width';
import picocolors from 'picocolors';
import type { Impact } from '../../api-models/typescript/axios/models';

export type Colours = ReturnType<typeof picocolors.createColors>;

export const colours = (enabled: boolean): Colours => picocolors.createColors(enabled);

/** Writes one UTF-16 code unit as an escape sequence, such as `\u001b`. */
export const unicodeEscape = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Collapses untrusted text to one line, and escapes control characters that could affect a terminal. */
export const printable = (text: string) =>
  text
    .trim()
    .replace(/[\t\r\n][\t\r\n ]*/g, ' ')
    .replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, unicodeEscape);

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
  /** Returns plain text. The table escapes it. */
  cell(row: Row): string;
  paint?(text: string, row: Row): string;
  alignRight?: boolean;
}

/** Renders aligned columns with a header row. Empty columns are omitted. */
export function table<Row>(rows: readonly Row[], columns: Column<Row>[], { dim }: Colours): string {
  const paddedColumns = columns.flatMap(({ title, cell, paint = (text) => text, alignRight }) => {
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
    paddedColumns
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  ).join('\n');
}

/** Renders a heading and indented lines, or nothing if there are no lines. */
export const section = (title: string, lines: string[], { bold }: Colours): string[] =>
  lines.length ? [[bold(title), ...lines.map((line) => `  ${line}`)].join('\n')] : [];

/** Converts column titles to upper case, so that the terminal can share column definitions with Markdown. */
export const withUpperCaseTitles = <Row>(columns: Column<Row>[]): Column<Row>[] =>
  columns.map((column) => ({ ...column, title: column.title.toUpperCase() }));
