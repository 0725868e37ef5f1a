import Papa from 'papaparse';
import type { Example, ExampleList } from '../../api-models/typescript/axios/models';
import { getOwn } from '../shared/collections';
import { CSV_OPTIONS } from './csv';
import { formatRating } from './example-rows';
import { unicodeEscape } from './terminal';

type Cell = string | number | undefined;
type Column = [title: string, cell: (example: Example) => Cell];

const answerColumns = (side: 'baseline' | 'candidate', prefix: string): Column[] => [
  [`${prefix}score`, (example) => example[side]?.value],
  [`${prefix}output`, (example) => example[side]?.output],
  [`${prefix}ratings`, (example) => example[side]?.ratings?.map(formatRating).join('\n')],
  [`${prefix}report_id`, (example) => example[side]?.report_id],
  [`${prefix}trial_id`, (example) => example[side]?.trial_id],
];

const fieldColumn = (name: Exclude<keyof Example, 'slices' | 'baseline' | 'candidate'>): Column => [
  name,
  (example) => example[name],
];

/** Keeps line breaks and tabs, and escapes the characters that could affect a terminal. */
const cleanCell = (cell: Cell) =>
  typeof cell === 'string'
    ? cell
        .trim()
        .replace(/\r\n/g, '\n')
        .replace(/[^\P{Cc}\t\n]|\p{Bidi_Control}/gu, unicodeEscape)
    : cell;

/** Renders examples as CSV, with a column for each slice and with all text quoted. */
export function examplesCsv({ examples, slices, totals }: ExampleList): string {
  const columns: Column[] = [
    ...(['task', 'metric', 'filter', 'example_id', 'outcome', 'input', 'target'] as const).map(fieldColumn),
    ...(totals.regressed === undefined
      ? answerColumns('candidate', '')
      : [
          fieldColumn('delta'),
          ...answerColumns('baseline', 'baseline_'),
          ...answerColumns('candidate', 'candidate_'),
        ]),
    ...slices.map(({ name }): Column => [`slice_${name}`, (example) => getOwn(example.slices, name)]),
  ];
  const rows = [
    columns.map(([title]) => title),
    ...examples.map((example) => columns.map(([, cell]) => cell(example))),
  ];
  return Papa.unparse(
    rows.map((cells: Cell[]) => cells.map(cleanCell)),
    { ...CSV_OPTIONS, quotes: (value) => typeof value === 'string' },
  );
}
