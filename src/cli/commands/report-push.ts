import type { Report } from '../../../api-models/typescript/axios/models';
import type { EvalGuard } from '../../client/evalguard';
import type { ReadOutcome } from '../../formats/find';
import { addSamples, readEach } from '../../local/files';
import { addTrajectories } from '../../local/trajectories';
import { printable } from '../../render/terminal';
import { plural, quote } from '../../shared/text';
import type { SourceOptions } from '../options';
import { print, printJsonLine, tell, warn } from '../output';
import { progressBar } from '../progress';
import { pushReport } from '../push';
import { assertLasting, withConnection } from '../source';
import { assertReadOptions, type ReadOptions, storeOrTell } from '../uploads';

/** Stores a report's per-example scores and trajectories. */
async function pushDetails(
  eg: EvalGuard,
  outcome: ReadOutcome,
  report: Report,
  { json }: ReadOptions,
): Promise<void> {
  let scores = 0;
  const warnings = await addSamples(eg, outcome, report, (count) => {
    scores += count;
  });
  for (const warning of warnings) warn(warning);
  if (scores && !json) print(`  with ${plural(scores, 'per-example score')}`);
  const traced = outcome.report && (await addTrajectories(eg, outcome.report, report));
  for (const warning of traced?.warnings ?? []) warn(warning);
  if (traced?.stored && !json) print(`  with ${plural(traced.stored, 'trajectory', 'trajectories')}`);
}

/** Warns where `--model` files the results of different models as one's. */
function mixedModelWarner(model: string | undefined): (outcome: ReadOutcome) => void {
  let first: string | undefined;
  return ({ name, report }) => {
    if (model === undefined || !report?.model) return;
    first ??= report.model;
    if (report.model === first) return;
    warn(
      `${name}: It names the model ${quote(report.model)} and an earlier file ${quote(first)}, yet --model files both under ${quote(model)}. If they differ, delete this report and push it without --model.`,
    );
  };
}

async function push(eg: EvalGuard, paths: string[], options: ReadOptions): Promise<void> {
  const { model, type, json } = options;
  const counts = { added: 0, 'already there': 0, failed: 0 };
  const bar = progressBar();
  const checkModel = mixedModelWarner(model);
  try {
    for (const outcome of readEach(paths, { type, onProgress: bar.show })) {
      if (outcome.error) bar.clear();
      // Failed until it is stored, so that the count holds the file at which a push stops.
      counts.failed += 1;
      const pushed = await storeOrTell(outcome, ({ report: { source, report_type } }) =>
        pushReport(eg, source, { model, report_type }).finally(bar.clear),
      );
      if (!pushed) continue;
      checkModel(outcome);
      counts.failed -= 1;
      counts[pushed.fate] += 1;
      if (json) printJsonLine(pushed.report);
      else print(printable(`${outcome.name}: ${pushed.receipt}`));
      await pushDetails(eg, outcome, pushed.report, options);
    }
  } catch (error) {
    bar.clear();
    if (counts.added || counts['already there'])
      warn('The push stopped early. It is safe to run again: no report is added twice.');
    throw error;
  } finally {
    bar.clear();
    const closing = Object.entries(counts).map(([fate, count]) => `${count} ${fate}`);
    (json ? tell : print)(closing.join(', '));
  }
}

export async function run(paths: string[], options: SourceOptions & ReadOptions): Promise<void> {
  assertLasting(options);
  assertReadOptions(options);
  await withConnection(options, (eg) => push(eg, paths, options), { create: true });
}
