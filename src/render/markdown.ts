import { type Column, printable } from './terminal';

// Underscores inside a word are not markup and are common in ids, so they are not escaped.
const MARKUP = /[\\`*[\]<>|~&#$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\/\/)|(?<=www)\.|@(?!\p{L})/giu;

/** Escapes untrusted text as one line of literal Markdown, for a heading, list item or table cell. */
export const escapeMarkdown = (text: string) =>
  printable(text)
    .replace(MARKUP, '\\$&')
    .replace(/^(?:[-+](?!\d)|\d+[.)](?= |$))/, (marker) => `${marker.slice(0, -1)}\\${marker.slice(-1)}`)
    // GitHub sends a notification for an @mention even if it is escaped. A word joiner prevents that.
    .replace(/@(?=\p{L})/gu, '@&#8288;');

export interface MarkdownColumn<Row> extends Omit<Column<Row>, 'paint'> {
  isBold?(row: Row): boolean;
}

/** Renders a table of plain-text cells. Empty columns are omitted. */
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

/** Renders a level 3 heading and a list of plain-text items, or nothing if there are no items. */
export const markdownSection = (title: string, items: string[]): string[] =>
  items.length
    ? [`### ${escapeMarkdown(title)}`, items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')]
    : [];
