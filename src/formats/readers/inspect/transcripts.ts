/** Turns a log's samples into trials with trajectories. They hold prompts and answers, so they are read on request. */

import type { TrialInput } from '../../../../api-models/typescript/axios/models';
import { canonicalise } from '../../../parsing/canonical';
import { withFileName } from '../../../parsing/error';
import { compareText, truncate } from '../../../shared/text';
import { asArray, asNonNegativeInteger, asNumber, asObject, asString, valueAt } from '../../../shared/values';
import { toExampleId } from '../../example-scores';
import type { LazyFile, LazyTrajectory } from '../../format';
import { openFile } from '../../open-file';
import { type ParsedReport, readDocument } from '../../read';
import { toTrajectory } from '../../trajectory/convert';
import { type LogAttempt, listRewards, readAttempt } from './attempts';
import { withSampleFacts } from './index';
import { openLargeLog } from './log-file';
import { resolveAttachment } from './text';

const MAX_ERROR_LENGTH = 1000;

function toTrial({ id, epoch, scores }: LogAttempt, summary: unknown, mainScore: string): TrialInput {
  const rewards = listRewards(scores);
  const usage = Object.values(asObject(valueAt(summary, 'model_usage')) ?? {});
  const count = (...names: string[]) =>
    usage
      .flatMap((model) => names.map((name) => asNonNegativeInteger(valueAt(model, name)) ?? 0))
      .reduce((a, b) => a + b, 0);
  const error = asString(valueAt(summary, 'error', 'message') ?? valueAt(summary, 'error'));
  return {
    name: `${toExampleId(id)}_epoch_${epoch}`,
    task_name: toExampleId(id),
    reward: (mainScore ? rewards.find(([name]) => name === mainScore) : rewards[0])?.[1],
    rewards: rewards.length ? Object.fromEntries(rewards) : undefined,
    error: error && truncate(error, MAX_ERROR_LENGTH),
    // Inspect's `input_tokens` leaves out the cached ones.
    tokens: usage.length
      ? {
          input: count('input_tokens', 'input_tokens_cache_read', 'input_tokens_cache_write'),
          cached: count('input_tokens_cache_read'),
          output: count('output_tokens'),
        }
      : undefined,
    duration_seconds: asNumber(valueAt(summary, 'total_time')),
  };
}

/** A sample's messages in OpenAI's form. */
function toMessages(sample: unknown): unknown[] {
  const resolve = (text: unknown) => resolveAttachment(sample, text);
  const toPart = (part: unknown) =>
    valueAt(part, 'type') === 'text' ? { type: 'text', text: resolve(valueAt(part, 'text')) } : part;
  return asArray(valueAt(sample, 'messages')).map((message) => {
    const { role, content, tool_calls, tool_call_id, error } = asObject(message) ?? {};
    return {
      role,
      content: Array.isArray(content) ? content.map(toPart) : resolve(content) || valueAt(error, 'message'),
      tool_calls: asArray(tool_calls).map((call) => ({
        id: valueAt(call, 'id'),
        name: valueAt(call, 'function'),
        arguments: valueAt(call, 'arguments'),
      })),
      tool_call_id,
      error,
    };
  });
}

const lazyTrajectory =
  (readSample: () => unknown, model: string | undefined): LazyTrajectory =>
  () =>
    toTrajectory(canonicalise({ messages: toMessages(readSample()), model }));

/** Returns an Inspect report with the trials and trajectories of its file, and any other report as it is. */
export function withTranscripts(report: ParsedReport, file: LazyFile): ParsedReport {
  if (report.report_type !== 'inspect' || report.trials) return report;
  return withFileName(file.name, () => {
    const header: unknown = JSON.parse(report.source);
    const [firstScore] = asArray(valueAt(header, 'results', 'scores'));
    const mainScore =
      asString(valueAt(header, 'results', 'headline', 'score') ?? valueAt(firstScore, 'name')) ?? '';
    const found = new Map<
      string | undefined,
      { trial: TrialInput; order: string; trajectory: LazyTrajectory }
    >();
    function add(summary: unknown, readSample: () => unknown): void {
      const attempt = readAttempt(summary, []);
      const trial = toTrial(attempt, summary, mainScore);
      const order = `${attempt.id} ${attempt.epoch}`.replace(/\d+/g, (digits) => digits.padStart(16, '0'));
      found.set(trial.name, {
        trial,
        order,
        trajectory: lazyTrajectory(readSample, report.context?.model_name),
      });
    }
    const opened = openFile(file);
    const log = openLargeLog(opened);
    if (log) log.visitSamples(add);
    else for (const sample of asArray(valueAt(opened.document(), 'samples'))) add(sample, () => sample);
    if (!found.size) return report;
    // A stored trial is known by its position, so both forms of a log must give one order.
    const sorted = [...found.values()].sort(
      (a, b) => compareText(a.order, b.order) || compareText(a.trial.task_name, b.trial.task_name),
    );
    const content = JSON.stringify(withSampleFacts(header, { trials: sorted.map(({ trial }) => trial) }));
    return {
      ...readDocument({ content }),
      samples: report.samples ?? [],
      openText: report.openText,
      trajectories: sorted.map(({ trajectory }) => trajectory),
    };
  });
}
