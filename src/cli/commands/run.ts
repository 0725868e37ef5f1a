import type { RunShard } from '../../../api-models/typescript/axios/models';
import type { Endpoint } from '../../run/chat';
import { createEndpoint } from '../../run/endpoints/index';
import type { QuestionSet, QuestionSetOptions } from '../../run/questions/index';
import type { RunTask } from '../../run/task';
import { listFirst, plural } from '../../shared/text';
import { CommandError } from '../errors';
import type { GateOptions } from '../inputs/criteria';
import { createJudge } from '../inputs/judge-endpoint';
import { printDryRun } from '../output/dry-run';
import { printToStderr } from '../output/index';
import type { EngineFlags, JudgeFlags, ModelFlags } from '../run-options';
import { concludeRun, preparePush, runWithProgress, withUserCode } from './run-engine';
import { prepareGate } from './run-gate';

interface RunOptions extends EngineFlags, ModelFlags, JudgeFlags, GateOptions {
  match?: QuestionSetOptions['match'];
  epochs?: number;
  stopEarly?: boolean;
  shard?: RunShard;
}

const CODE_FILE = /\.[cm]?[jt]sx?$/i;
const MAX_LISTED_PROBLEMS = 20;

async function loadTasks(
  files: string[],
  { column: columns, match, system, taskName }: RunOptions,
  judge?: Endpoint,
) {
  if (taskName !== undefined && (files.length > 1 || files.some((file) => CODE_FILE.test(file))))
    throw new CommandError('--task-name names one question set. Pass one, or rename the files.');
  const tasks: RunTask[] = [];
  const sets: QuestionSet[] = [];
  for (const file of files) {
    if (CODE_FILE.test(file)) {
      tasks.push(
        ...(await (
          await import('../../run/evals/load')
        ).loadEvalFile(file, { system, judge, onNotice: printToStderr })),
      );
      continue;
    }
    const { readQuestionSet } = await import('../../run/questions/index');
    const set = await readQuestionSet(file, { columns, match, judge, system, taskName });
    for (const notice of set.notices) printToStderr(`${file}: ${notice}`);
    sets.push({ ...set, problems: set.problems.map((problem) => `${file}: ${problem}`) });
    tasks.push(set.task);
  }
  if (judge && match !== 'judge' && !tasks.some((task) => task.judge))
    throw new CommandError('Nothing uses the judge. Add --match judge, or `criteria` to an eval.');
  return { tasks, sets };
}

/** Returns the folder of a finished run. The examples can then be freed before the folder is read. */
async function runFiles(files: string[], options: RunOptions) {
  const { baseUrl, api, apiKeyEnv, endpoint: file, param: parameters, dryRun } = options;
  await preparePush(options);
  const name = options.model ?? (dryRun && file === undefined ? 'MODEL' : undefined);
  if ((name ?? file) === undefined)
    throw new CommandError('Name the model to run with --model, or pass --endpoint.');
  const flags = { model: name, baseUrl, api, apiKeyEnv, file, parameters };
  const model = createEndpoint(flags);
  const judge = createJudge(options, { endpoint: model, flags });
  const criteria = await prepareGate(options);
  const { tasks, sets } = await loadTasks(files, options, judge);
  const problems = sets.flatMap((set) => set.problems);
  const { epochs, limit, seed, shard, out, concurrency, maxCost } = options;
  if (dryRun) {
    printDryRun({ tasks, sets, model, plan: { epochs, limit, seed, shard } }, options);
    return undefined;
  }
  if (problems.length)
    throw new CommandError(
      `Nothing was run, because of ${plural(problems.length, 'bad row')}. Fix or remove them; --dry-run lists them all.\n${listFirst(problems, MAX_LISTED_PROBLEMS, { separator: '\n' })}`,
    );
  const stopRule = options.stopEarly
    ? await (await import('./run-stop')).prepareStop(tasks, criteria, options)
    : undefined;
  const folder = await runWithProgress(tasks, {
    stopRule,
    model,
    epochs,
    limit,
    seed,
    shard,
    out,
    concurrency,
    maxCost,
  });
  return folder === undefined ? undefined : { folder, criteria };
}

export const run = (files: string[], options: RunOptions) =>
  withUserCode(async () => {
    const finished = await runFiles(files, options);
    if (finished) await concludeRun(finished.folder, finished.criteria, options);
  });
