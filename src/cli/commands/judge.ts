import { existsSync } from 'node:fs';
import { isReportId } from '../../core/report-id';
import { type Criterion, loadCriteria } from '../../run/judge/index';
import { readLabels, recordLabels, writeLabelSample } from '../../run/labels';
import { listLabelItems, toLabelCriterion } from '../../run/work/label-items';
import { readWork } from '../../run/work/read';
import { workFromStoredReport } from '../../run/work/stored';
import { describeSubject, toJudgingTasks } from '../../run/work/task';
import type { Work } from '../../run/work/work';
import { plural, quote } from '../../shared/text';
import { CommandError } from '../errors';
import { createJudge } from '../inputs/judge-endpoint';
import type { FileOptions, SourceOptions } from '../options';
import { printDryRun } from '../output/dry-run';
import { printToStderr } from '../output/index';
import type { EngineFlags, JudgeFlags } from '../run-options';
import { concludeRun, preparePush, runWithProgress } from './run-engine';

interface JudgeOptions extends EngineFlags, JudgeFlags, FileOptions, SourceOptions {
  criteria: string[];
  stepType?: string;
  labels?: string;
  sample?: string;
  sampleSize?: number;
}

const DEFAULT_SAMPLE_SIZE = 100;

async function loadWork(source: string, options: JudgeOptions): Promise<Work> {
  const { model, taskName, column: columns } = options;
  if (!isReportId(source) || existsSync(source)) return readWork(source, { model, taskName, columns });
  if ((model ?? taskName ?? columns) !== undefined)
    throw new CommandError('--model, --task-name and --column apply only to files. Omit them.');
  const { withClient } = await import('../inputs/client');
  return withClient(options, (eg) => workFromStoredReport(eg, source), { readOnly: true });
}

function loadAllCriteria(names: readonly string[]): Criterion[] {
  const criteria = names.flatMap((name) => loadCriteria(name));
  const labels = criteria.map(({ label }) => label);
  const repeated = labels.find((label, index) => labels.indexOf(label) !== index);
  if (repeated !== undefined)
    throw new CommandError(`Two criteria have the label ${quote(repeated)}. Rename one.`);
  return criteria;
}

function checkSampleOptions({ sample, sampleSize }: JudgeOptions): void {
  if (sample === undefined && sampleSize !== undefined)
    throw new CommandError('--sample-size needs --sample.');
  if (sample !== undefined && existsSync(sample))
    throw new CommandError(
      `${sample}: The file exists, and may hold labels. Pass it as --labels, or choose another name.`,
    );
}

/** Returns the folder of a finished run. The work can then be freed before the folder is read. */
async function judgeWork(source: string, options: JudgeOptions): Promise<string | undefined> {
  const { limit, seed, out, concurrency, maxCost, sample, sampleSize = DEFAULT_SAMPLE_SIZE } = options;
  const criteria = loadAllCriteria(options.criteria);
  const judge = createJudge({
    ...options,
    judge: options.judge ?? (options.dryRun && !options.judgeEndpoint ? 'JUDGE' : undefined),
  });
  if (!judge) throw new CommandError('Name the judge with --judge, or pass --judge-endpoint.');
  checkSampleOptions(options);
  const work = await loadWork(source, options);
  for (const notice of work.notices) printToStderr(`${source}: ${notice}`);
  if (work.model === undefined && options.push)
    throw new CommandError('--push needs the model that did the work. Pass --model.');

  const tasks = toJudgingTasks(work, { criteria, judge, stepType: options.stepType?.toLowerCase() });
  for (const [index, { name, filter }] of tasks.entries())
    if (filter !== work.tasks[index]?.filter)
      printToStderr(
        `${source}: ${quote(name)} already has a result with a criterion's label, so the judged results have the filter ${quote(filter ?? '')}.`,
      );
  const { epochs, subject } = describeSubject(work, tasks);
  const plan = { epochs, limit, seed };
  const items = (options.labels ?? sample) === undefined ? [] : listLabelItems(tasks, criteria, plan);
  const labelCriteria = criteria.map(toLabelCriterion);
  const labels = options.labels === undefined ? undefined : readLabels(options.labels, items, labelCriteria);
  await preparePush(options);
  if (options.dryRun) {
    const sets = tasks.map((task) => ({ task, problems: [], requestsOf: task.requestsOf }));
    printDryRun({ tasks, sets, model: judge, plan }, options);
    return undefined;
  }

  const folder = await runWithProgress(tasks, {
    ...plan,
    model: judge,
    subject,
    out,
    concurrency,
    maxCost,
  });
  if (folder === undefined) return undefined;
  if (labels) recordLabels(folder, labels);
  if (sample !== undefined) {
    const drawn = writeLabelSample(
      sample,
      items.filter(({ hasWork }) => hasWork),
      labelCriteria,
      { size: sampleSize, seed },
    );
    printToStderr(
      `Wrote ${plural(drawn, 'row')} to ${sample}. Label them, and run the command again with --labels ${sample} --out ${folder}`,
    );
  }
  return folder;
}

export async function run(source: string, options: JudgeOptions): Promise<void> {
  const folder = await judgeWork(source, options);
  if (folder !== undefined) await concludeRun(folder, undefined, options);
}
