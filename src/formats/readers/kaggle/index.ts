import { FormatError, inFile, otherKind } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { asList, asText, at, isFields } from '../../../shared/values';
import type { Open } from '../../agents/reading';
import type { FileGroup, Format, LazyFile, Run } from '../../format';
import { readTrajectory } from '../../trajectory/read';
import { briefConversations } from './requests';
import { attemptOf, type KaggleAttempt, kaggleReading, STATE } from './run';

const RUN_SUFFIX = /\.run\.json(?:\.gz)?$/i;
/** With WRITE_ATIF, the package also writes Harbor's files, which must not count as a second run. */
const COMPANION_SUFFIX = /\.(?:atif|result)\.json(?:\.gz)?$/i;
/** The folder and task, `param_` for a data set's row, and the id with the model. */
const RUN_NAME = /^(.*)-run_(param_)?id_([^/]*)$/i;

const stemOf = ({ name }: LazyFile) => name.replace(RUN_SUFFIX, '').replace(COMPANION_SUFFIX, '');

const isRun = (document: unknown) =>
  isFields(at(document, 'taskVersion')) &&
  (at(document, 'pyRunId') !== undefined || asText(at(document, 'state'))?.startsWith(STATE) === true);

const isTask = (document: unknown) =>
  asText(at(document, 'name')) !== undefined &&
  at(document, 'versionNumber') !== undefined &&
  at(document, 'results') === undefined;

/** A run without what was said in its conversations. */
function trim(run: unknown): unknown {
  if (!isFields(run) || !isRun(run)) return run;
  const conversations = briefConversations(asList(run.conversations));
  return { ...run, conversations, subruns: asList(run.subruns).map(trim) };
}

function readAttempt(document: unknown, rowAndModel?: string): KaggleAttempt {
  if (isTask(document)) {
    throw otherKind('It is a Kaggle task definition, which holds no result. Give a .run.json of the task.');
  }
  if (!isRun(document) || !asText(at(document, 'taskVersion', 'name'))) {
    throw new FormatError('It is no Kaggle run that names its task. Copy the run again.');
  }
  return attemptOf(document, rowAndModel && rowOf(rowAndModel, asText(at(document, 'modelVersion', 'slug'))));
}

/** A row's id, which only the file's name has, before a mangled form of the model's. */
function rowOf(rowAndModel: string, model = ''): string {
  const letters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const cuts = model ? [...rowAndModel.matchAll(/_/g)] : [];
  const cut = cuts.find(({ index }) => letters(rowAndModel.slice(index)) === letters(model));
  return rowAndModel.slice(0, cut?.index);
}

/** One report for each model and version of a task. Its rows stay apart from its runs on other input. */
function* runsOf(files: LazyFile[], atifs: Map<string, LazyFile>, open: Open): Generator<Run> {
  const attempts: (KaggleAttempt & { file: LazyFile })[] = [];
  const unread: string[] = [];
  for (const file of files) {
    const [, , isRow, id] = RUN_NAME.exec(stemOf(file)) ?? [];
    try {
      const attempt = inFile(file.name, () => readAttempt(open(file), isRow && id));
      const atif = atifs.get(stemOf(file));
      attempts.push({
        ...attempt,
        file,
        trajectory: atif && (() => readTrajectory(atif, [...atifs.values()])),
      });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      unread.push(file.name.slice(file.name.lastIndexOf('/') + 1));
      yield {
        name: file.name,
        read() {
          throw error;
        },
      };
    }
  }
  for (const same of groupBy(attempts, ({ task, version, model }) =>
    JSON.stringify([task, version, model]),
  ).values()) {
    yield { name: same[0]?.file.name ?? '', read: () => kaggleReading(same, unread) };
  }
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const companions = groupBy(
    files.filter(({ name }) => COMPANION_SUFFIX.test(name)),
    stemOf,
  );
  const runs = files.filter(
    (file) => RUN_SUFFIX.test(file.name) && (RUN_NAME.test(stemOf(file)) || companions.has(stemOf(file))),
  );
  const atifs = new Map(
    files.filter(({ name }) => /\.atif\.json(?:\.gz)?$/i.test(name)).map((file) => [stemOf(file), file]),
  );
  const tasks = groupBy(runs, (file) => RUN_NAME.exec(stemOf(file))?.slice(1, 3).join('\n') ?? file.name);
  return [...tasks.values()].map((group) => ({
    files: [...group, ...group.flatMap((file) => companions.get(stemOf(file)) ?? [])],
    runs: (open) => runsOf(group, atifs, open),
  }));
}

/** Kaggle benchmarks: a `.run.json` is one trial, and the runs of one task and model in a folder are one report. */
export const kaggle: Format = {
  type: 'kaggle',
  matches: (document) => isRun(document) || isTask(document),
  trim,
  read: (document) => kaggleReading([readAttempt(document)]),
  claim,
};
