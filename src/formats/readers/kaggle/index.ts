import { FormatError, otherKindError, withFileName } from '../../../parsing/error';
import { groupBy } from '../../../shared/collections';
import { asArray, asString, isObject, valueAt } from '../../../shared/values';
import type { FileGroup, Format, GroupedRun, LazyFile } from '../../format';
import { toSampleDetails } from '../../sample-details';
import { readTrajectory } from '../../trajectory/read';
import type { OpenFile } from '../agents/reading';
import { readExchange, stripConversations } from './requests';
import { buildKaggleReading, type KaggleAttempt, parseKaggleRun, STATE_PREFIX } from './run';

const RUN_SUFFIX = /\.run\.json(?:\.gz)?$/i;
/** With WRITE_ATIF, the package also writes Harbor's files, which must not count as a second run. */
const COMPANION_SUFFIX = /\.(?:atif|result)\.json(?:\.gz)?$/i;
/** Captures the folder and task, `param_` if the run is for a data set row, and the id followed by the model. */
const RUN_NAME = /^(.*)-run_(param_)?id_([^/]*)$/i;

const runFileStem = ({ name }: LazyFile) => name.replace(RUN_SUFFIX, '').replace(COMPANION_SUFFIX, '');

const isKaggleRun = (document: unknown) =>
  isObject(valueAt(document, 'taskVersion')) &&
  (valueAt(document, 'pyRunId') !== undefined ||
    asString(valueAt(document, 'state'))?.startsWith(STATE_PREFIX) === true);

const isTask = (document: unknown) =>
  asString(valueAt(document, 'name')) !== undefined &&
  valueAt(document, 'versionNumber') !== undefined &&
  valueAt(document, 'results') === undefined;

/** Removes the message contents from a run's conversations. */
function trim(run: unknown): unknown {
  if (!isObject(run) || !isKaggleRun(run)) return run;
  const conversations = stripConversations(asArray(run.conversations));
  return { ...run, conversations, subruns: asArray(run.subruns).map(trim) };
}

function readAttempt(document: unknown, rowAndModel?: string): KaggleAttempt {
  if (isTask(document)) {
    throw otherKindError(
      'This is a Kaggle task definition, which contains no results. Pass a .run.json file instead.',
    );
  }
  if (!isKaggleRun(document) || !asString(valueAt(document, 'taskVersion', 'name'))) {
    throw new FormatError('The file is not a Kaggle run, or has no task name. Copy the run again.');
  }
  return parseKaggleRun(
    document,
    rowAndModel && parseRowId(rowAndModel, asString(valueAt(document, 'modelVersion', 'slug'))),
  );
}

/** Extracts the row id, which appears only in the file name, followed by a sanitised model name. */
function parseRowId(rowAndModel: string, model = ''): string {
  const letters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const cuts = model ? [...rowAndModel.matchAll(/_/g)] : [];
  const cut = cuts.find(({ index }) => letters(rowAndModel.slice(index)) === letters(model));
  return rowAndModel.slice(0, cut?.index);
}

/** Yields one run per model and task version. `claim` keeps data set rows separate from the task's other runs. */
function* readTaskRuns(
  files: LazyFile[],
  atifs: Map<string, LazyFile>,
  open: OpenFile,
): Generator<GroupedRun> {
  const attempts: (KaggleAttempt & { file: LazyFile })[] = [];
  const unreadableFiles: string[] = [];
  for (const file of files) {
    const [, , isRow, id] = RUN_NAME.exec(runFileStem(file)) ?? [];
    try {
      const attempt = withFileName(file.name, () => readAttempt(open(file), isRow && id));
      const atif = atifs.get(runFileStem(file));
      attempts.push({
        ...attempt,
        file,
        text: () => readExchange(open(file)),
        trajectory: atif && (() => readTrajectory(atif, [...atifs.values()])),
      });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      unreadableFiles.push(file.name.slice(file.name.lastIndexOf('/') + 1));
      yield {
        name: file.name,
        read() {
          throw error;
        },
      };
    }
  }
  for (const members of groupBy(attempts, ({ task, version, model }) =>
    JSON.stringify([task, version, model]),
  ).values()) {
    yield { name: members[0]?.file.name ?? '', read: () => buildKaggleReading(members, unreadableFiles) };
  }
}

function claim(files: readonly LazyFile[]): FileGroup[] {
  const companions = groupBy(
    files.filter(({ name }) => COMPANION_SUFFIX.test(name)),
    runFileStem,
  );
  const runs = files.filter(
    (file) =>
      RUN_SUFFIX.test(file.name) && (RUN_NAME.test(runFileStem(file)) || companions.has(runFileStem(file))),
  );
  const atifs = new Map(
    files.filter(({ name }) => /\.atif\.json(?:\.gz)?$/i.test(name)).map((file) => [runFileStem(file), file]),
  );
  const tasks = groupBy(
    runs,
    (file) => RUN_NAME.exec(runFileStem(file))?.slice(1, 3).join('\n') ?? file.name,
  );
  return [...tasks.values()].map((group) => ({
    files: [...group, ...group.flatMap((file) => companions.get(runFileStem(file)) ?? [])],
    runs: (open) => readTaskRuns(group, atifs, open),
  }));
}

/** Kaggle benchmarks: a `.run.json` is one trial, and a folder's runs of one task and model form one report. */
export const kaggle: Format = {
  type: 'kaggle',
  matches: (document) => isKaggleRun(document) || isTask(document),
  trim,
  read: (document) => buildKaggleReading([readAttempt(document)]),
  readText: (run) => () => toSampleDetails(readExchange(run)),
  claim,
};
