import type { Report } from '../../../api-models/typescript/axios/models';
import { readResultFiles } from '../../catalog/read-results';
import { outcomeWithTranscripts, withoutTranscripts } from '../../catalog/transcripts';
import type { EvalGuard } from '../../client/evalguard';
import { createPathCollisionCheck, modelOf } from '../../core/model-name';
import type { ReadOutcome } from '../../formats/find';
import { addArtifacts } from '../../local/artifacts';
import { pushReport } from '../../local/push';
import { uploadSamples } from '../../local/samples';
import { addTrajectories } from '../../local/trajectories';
import { printable } from '../../render/terminal';
import { plural, quote } from '../../shared/text';
import { withClient } from '../inputs/client';
import { assertKnownType, processOrReportError, type ReportCommandOptions } from '../inputs/result-files';
import { type SourceOptions, toReadOptions } from '../options';
import { print, printJsonLine, printToStderr, warn } from '../output/index';
import { progressBar } from '../output/progress';

interface PushOptions extends ReportCommandOptions {
  withText?: boolean;
  withArtifacts?: boolean;
  /** Set by a command that has printed its own result, so that the push reports on stderr. */
  isSideEffect?: boolean;
}

const printerOf = ({ isSideEffect }: PushOptions) => (isSideEffect ? printToStderr : print);

/** Stores a report's per-example scores and trajectories. */
async function pushDetails(
  eg: EvalGuard,
  outcome: ReadOutcome,
  report: Report,
  options: PushOptions,
): Promise<void> {
  const { json, withText } = options;
  const say = printerOf(options);
  let scores = 0;
  const warnings = await uploadSamples(eg, outcome, report, {
    withText,
    onStored(count) {
      scores += count;
    },
  });
  for (const warning of warnings) warn(warning);
  if (scores && !json) say(`  with ${plural(scores, 'per-example score')}`);
  const parsed = outcome.report && (withText ? outcome.report : withoutTranscripts(outcome.report));
  if (parsed !== outcome.report && !json) say('  without its prompts and answers; add them with --with-text');
  const trajectories = parsed && (await addTrajectories(eg, parsed, report));
  for (const warning of trajectories?.warnings ?? []) warn(warning);
  if (trajectories?.stored && !json)
    say(`  with ${plural(trajectories.stored, 'trajectory', 'trajectories')}`);
}

async function pushArtifacts(
  eg: EvalGuard,
  { name, report: parsed }: ReadOutcome,
  report: Report,
  options: PushOptions,
): Promise<void> {
  if (!parsed?.trialFolders)
    return warn(`${name}: --with-artifacts applies only to the folder of a Harbor job or trial.`);
  const { stored, warnings } = await addArtifacts(eg, parsed, report);
  for (const warning of warnings) warn(warning);
  if (!options.json)
    printerOf(options)(
      `  with ${plural(stored, 'artifact')}${warnings.length ? `, ${warnings.length} skipped` : ''}`,
    );
}

/** Warns when `--model` stores the results of different models under one. */
function mixedModelWarner(model: string | undefined): (outcome: ReadOutcome) => void {
  let first: string | undefined;
  return ({ name, report }) => {
    if (model === undefined || !report?.model) return;
    first ??= report.model;
    if (report.model === first) return;
    warn(
      `${name}: The file names the model ${quote(report.model)} and an earlier file named ${quote(first)}, but --model stores both under ${quote(model)}. If they are different models, delete this report and push it without --model.`,
    );
  };
}

async function push(eg: EvalGuard, paths: string[], options: PushOptions): Promise<void> {
  const { model, json } = options;
  const say = printerOf(options);
  const counts = { added: 0, 'already there': 0, failed: 0 };
  const bar = progressBar();
  const findCollisions = createPathCollisionCheck();
  const checkModel = mixedModelWarner(model);
  try {
    for await (const read of readResultFiles(paths, { ...toReadOptions(options), onProgress: bar.show })) {
      const outcome = options.withText ? await outcomeWithTranscripts(read) : read;
      if (outcome.error) bar.clear();
      // Counted as failed until it is stored, so that the totals include the file at which a push stops.
      counts.failed += 1;
      const pushed = await processOrReportError(outcome, ({ report: { source, report_type } }) =>
        pushReport(eg, source, { model, report_type }).finally(bar.clear),
      );
      if (!pushed) continue;
      checkModel(outcome);
      if (model === undefined)
        for (const warning of findCollisions(outcome.report?.model, modelOf(pushed.report))) warn(warning);
      counts.failed -= 1;
      counts[pushed.outcome] += 1;
      if (json) printJsonLine(pushed.report);
      else say(printable(`${outcome.name}: ${pushed.summary}`));
      await pushDetails(eg, outcome, pushed.report, options);
      if (options.withArtifacts) await pushArtifacts(eg, outcome, pushed.report, options);
    }
  } catch (error) {
    bar.clear();
    if (counts.added || counts['already there'])
      warn('The push stopped early. It is safe to run again: no report is added twice.');
    throw error;
  } finally {
    bar.clear();
    const totals = Object.entries(counts).map(([label, count]) => `${count} ${label}`);
    (json ? printToStderr : say)(totals.join(', '));
  }
}

export async function run(paths: string[], options: SourceOptions & PushOptions): Promise<void> {
  assertKnownType(options);
  await withClient(options, (eg) => push(eg, paths, options), { create: true });
}
