import { type ExampleList, ExampleOutcome } from '../../../api-models/typescript/axios/models';
import { hasExampleText, totalsSummary } from '../../render/example-rows';
import { examplesText } from '../../render/examples';
import { examplesCsv } from '../../render/examples-csv';
import { ALL_ITEMS } from '../../shared/paging';
import { CommandError } from '../errors';
import { limitHeapGrowth } from '../heap';
import { readPairArguments, readSubjectArgument } from '../inputs/arguments';
import { fetchExamples } from '../inputs/examples';
import { withSubjects } from '../inputs/subject';
import type { PairOptions, SourceOptions } from '../options';
import { paint, print, printJson, printToStderr, warn } from '../output/index';

interface ExamplesOptions extends SourceOptions, PairOptions {
  against?: string;
  only?: ExampleOutcome | 'all';
  slice?: string[];
  tasks?: string[];
  metrics?: string[];
  filter?: string;
  allowDifferent?: string[];
  text: boolean;
  limit?: number;
  offset?: number;
  format: 'text' | 'json' | 'csv';
}

const TEXT_LIMIT = 20;
const { Failed, Scored, Regressed, Improved, Unchanged } = ExampleOutcome;

function chooseOutcomes({ only, against }: ExamplesOptions): ExampleOutcome[] {
  if (only === undefined) return against === undefined ? [Failed, Scored] : [Regressed, Improved];
  if (against === undefined && (only === Regressed || only === Improved || only === Unchanged))
    throw new CommandError(`--only ${only} needs --against, the run to compare with.`);
  return only === 'all' ? [] : [only];
}

async function readArguments(run: string, options: ExamplesOptions) {
  const { against, model: [model, second] = [] } = options;
  if (against !== undefined) return readPairArguments(against, run, options);
  if (second !== undefined || options.allowDifferent)
    throw new CommandError('--allow-different and a second --model need --against.');
  return { candidate: await readSubjectArgument([run], { ...options, model }) };
}

const hasScores = ({ totals }: ExampleList) => totals.failed + totals.scored + totals.passed > 0;

/** What to do next: how to see other examples, or their text. */
function hints(list: ExampleList, { text, offset = 0 }: ExamplesOptions, isStored: boolean): string[] {
  const { examples, pagination: { total = 0 } = {} } = list;
  const end = offset + examples.length;
  if (!examples.length)
    return [
      total
        ? `There are only ${total} to list. Use a lower --offset.`
        : 'No example matches. To list every one, use --only all.',
    ];
  return [
    examples.length < total &&
      `Showing ${offset + 1} to ${end} of ${total}.${end < total ? ` For more, use --offset ${end} or --limit.` : ''}`,
    text &&
      !examples.some(hasExampleText) &&
      (isStored
        ? 'These examples have no text. A database or server keeps it only if the results were stored with --with-text.'
        : 'These examples have no text, because the result files record only their scores.'),
  ].filter((hint) => typeof hint === 'string');
}

export async function run(runText: string, options: ExamplesOptions): Promise<void> {
  const { tasks, metrics, filter, slice, against, format, offset = 0 } = options;
  const { limit = format === 'text' ? TEXT_LIMIT : ALL_ITEMS.limit } = options;
  if (limit < 1) throw new CommandError('--limit must be at least 1.');
  const outcomes = chooseOutcomes(options);
  limitHeapGrowth();
  const args = await readArguments(runText, options);
  const query = { tasks, metrics, filter, slice, outcomes, allow_different: options.allowDifferent };
  const list = await withSubjects(args, options, (subjects) =>
    fetchExamples(subjects, { ...query, omit_text: !options.text, limit, offset }),
  );
  if (!hasScores(list)) throw new CommandError(['There are no examples to list.', ...list.notes].join('\n'));
  if (format === 'json')
    return printJson(
      options.limit
        ? list
        : { ...list, pagination: list.pagination && { ...list.pagination, limit: list.pagination.total } },
    );
  const next = hints(list, options, !args.candidate.files);
  if (format === 'text') {
    const title = against === undefined ? runText : `${runText} against the baseline ${against}`;
    return print([examplesText(title, list, paint), ...next.map(paint.dim)].join('\n\n'));
  }
  print(examplesCsv(list));
  for (const note of list.notes) warn(note);
  printToStderr([totalsSummary(list.totals), ...next].join('\n'));
}
