import { type Column, printable } from './terminal';

// An underscore inside a word marks nothing, and ids are full of them.
const MARKUP = /[\\`*[\]<>|~&#$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\.|@(?!\p{L})/giu;

/** Someone's text as one line of Markdown that shows just that text, in a heading, list item or table cell. */
export const escapeMarkdown = (text: string) =>
  printable(text)
    .replace(MARKUP, '\\$&')
    .replace(/^(?:[-+](?!\d)|\d+[.)](?= |$))/, (marker) => `${marker.slice(0, -1)}\\${marker.slice(-1)}`)
    // GitHub notifies an @name even when it is escaped, but not across a word joiner.
    .replace(/@(?=\p{L})/gu, '@&#8288;');

export interface MarkdownColumn<Row> extends Omit<Column<Row>, 'paint'> {
  isBold?(row: Row): boolean;
}

/** A table of plain-text cells. A column that is empty throughout is left out. */
export function markdownTable<Row>(rows: readonly Row[], columns: MarkdownColumn<Row>[]): string {
  const shown = columns.filter(({ cell }) => rows.some((row) => cell(row)));
  return [
    shown.map(({ title }) => escapeMarkdown(title)),
    shown.map(({ alignRight }) => (alignRight ? '---:' : '---')),
    ...rows.map((row) =>
      shown.map(({ cell, isBold }) => {
        const text = escapeMarkdown(cell(row));
        return text && isBold?.(row) ? `**${text}**` : text;
      }),
    ),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** A third-level heading over a list of plain-text items, or nothing where there are none. */
export const markdownSection = (title: string, items: string[]): string[] =>
  items.length
    ? [`### ${escapeMarkdown(title)}`, items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')]
    : [];
