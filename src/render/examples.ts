import type { Example, ExampleAnswer, ExampleList } from '../../api-models/typescript/axios/models';
import { resultLabel } from '../core/results';
import { truncate } from '../shared/text';
import {
  type ExamplePreview,
  formatRating,
  formatScores,
  MORE_EXAMPLES_HINT,
  previewTitle,
  sliceLabels,
  totalsSummary,
} from './example-rows';
import { escapeMarkdown, markdownTable } from './markdown';
import { type Colours, printable, section } from './terminal';

const PREVIEW_LENGTH = 200;
const LIST_LENGTH = 600;
const MAX_RATINGS = 3;

/** Cuts the middle, because a prompt's question and an answer's conclusion are usually at the end. */
function abridge(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = text.slice(-length * 0.6).replace(/^[\udc00-\udfff]/, '');
  return `${truncate(text, length * 0.4)} … ${end}`;
}

const orEmpty = (text: string | undefined) => (text?.trim() === '' ? '(empty)' : text);

/** The ratings that explain a low score come first. */
const firstRatings = ({ ratings = [] }: ExampleAnswer) =>
  ratings
    .toSorted((a, b) => Number(a.rating === 'YES') - Number(b.rating === 'YES'))
    .slice(0, MAX_RATINGS)
    .map(formatRating);

function exampleLines(example: Example, length: number, { dim }: Colours, label?: string): string[] {
  const { example_id, outcome, input, target, baseline, candidate } = example;
  const fields: [name: string, text: string | undefined][] = [
    ['Input', input],
    ['Target', target],
    ['Baseline', orEmpty(baseline?.output)],
    [baseline ? 'Candidate' : 'Output', orEmpty(candidate.output)],
    ...firstRatings(candidate).map((rating): [string, string] => ['Rating', rating]),
  ];
  const about = [label, ...sliceLabels(example)].filter(Boolean).join(', ');
  return [
    `Example ${printable(example_id)}: ${printable(outcome)}, ${formatScores(example)}${about && dim(`  (${printable(about)})`)}`,
    ...fields.flatMap(([name, text]) =>
      text ? `  ${dim(name.padEnd(9))}  ${printable(abridge(text, length))}` : [],
    ),
  ];
}

/** Renders a page of examples for the terminal. */
export function examplesText(title: string, list: ExampleList, paint: Colours): string {
  const { examples, totals, notes } = list;
  const blocks = examples.map((example) => exampleLines(example, LIST_LENGTH, paint, resultLabel(example)));
  const hasFields = blocks.some((lines) => lines.length > 1);
  return [
    `${paint.bold(printable(title))}\n${totalsSummary(totals)}`,
    blocks.map((lines) => lines.join('\n')).join(hasFields ? '\n\n' : '\n'),
    ...section('Notes', notes.map(printable), paint),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The terminal's sections for the examples of a gate or a comparison. */
export const previewsText = (previews: readonly ExamplePreview[], paint: Colours): string[] => [
  ...previews.flatMap((preview) =>
    section(
      printable(previewTitle(preview)),
      preview.list.examples.flatMap((example) => exampleLines(example, PREVIEW_LENGTH, paint)),
      paint,
    ),
  ),
  ...(previews.length ? [paint.dim(MORE_EXAMPLES_HINT)] : []),
];

const textColumn = (title: string, text: (example: Example) => string | undefined) => ({
  title,
  cell: (example: Example) => abridge(text(example) ?? '', PREVIEW_LENGTH),
});

/** The Markdown sections for the examples of a gate or a comparison. */
export const previewsMarkdown = (previews: readonly ExamplePreview[]): string[] => [
  ...previews.flatMap((preview) => [
    `### ${escapeMarkdown(previewTitle(preview))}`,
    markdownTable(preview.list.examples, [
      textColumn('Example', ({ example_id }) => example_id),
      textColumn('Score', formatScores),
      textColumn('Input', ({ input }) => input),
      textColumn('Target', ({ target }) => target),
      textColumn('Baseline', ({ baseline }) => orEmpty(baseline?.output)),
      textColumn(preview.list.examples[0]?.baseline ? 'Candidate' : 'Output', ({ candidate }) =>
        orEmpty(candidate.output),
      ),
      textColumn('Rating', ({ candidate }) => firstRatings(candidate)[0]),
    ]),
  ]),
  ...(previews.length ? [MORE_EXAMPLES_HINT] : []),
];
