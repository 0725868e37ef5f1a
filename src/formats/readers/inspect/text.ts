/** Reads the question, answer and target of one sample at a time. */

import type { Sample } from '../../../../api-models/typescript/axios/models';
import { findTrial, taskKeyOfSample } from '../../../core/sample-trial';
import { contentText as toText } from '../../../core/trajectory/content';
import { asArray, asLabel, asString, valueAt } from '../../../shared/values';
import { toExampleId } from '../../example-scores';
import type { TextReader } from '../../format';
import { toSampleDetails } from '../../sample-details';
import { listRewards, readAttempt } from './attempts';

/** Receives a sample or its summary, with a function that reads the whole sample later. */
export type SampleVisitor = (summary: unknown, readSample: () => unknown) => void;

/** Inspect moves long content to `attachments`. */
export function resolveAttachment(sample: unknown, text: unknown): unknown {
  const hash = /^attachment:\/\/(\w+)$/.exec(asString(text) ?? '')?.[1];
  return (hash && valueAt(sample, 'attachments', hash)) ?? text;
}

function readText(sample: unknown) {
  const partText = (part: unknown) =>
    toText(
      resolveAttachment(sample, typeof part === 'string' ? part : valueAt(part, 'text')) ??
        `[${toText(valueAt(part, 'type'))}]`,
    );
  const contentText = (content: unknown) => [content ?? []].flat().map(partText).join('\n');
  const field = (...path: string[]) => valueAt(sample, ...path);
  const messages = asArray(field('input')).map((message, _, { length }) => {
    const text = contentText(valueAt(message, 'content'));
    return length > 1 ? `${toText(valueAt(message, 'role'))}: ${text}` : text;
  });
  const question = messages.length ? messages.join('\n\n') : contentText(field('input'));
  const choices = asArray(field('choices')).map(
    (choice, index) => `${index < 26 ? String.fromCharCode(65 + index) : index - 25}) ${toText(choice)}`,
  );
  const [reply] = asArray(field('output', 'choices'));
  const answer = field('output', 'completion') || valueAt(reply, 'message', 'content');
  const targets = [field('target') ?? []].flat();
  return toSampleDetails({
    input: [question, ...choices].join('\n') || undefined,
    output: answer === undefined ? undefined : contentText(answer),
    target: targets.length > 1 ? targets : targets[0] || undefined,
  });
}

function findEpoch(sample: Sample, reads: (() => unknown)[]) {
  const task_name = taskKeyOfSample(sample);
  const trials = reads.map((read) => {
    const { epoch, scores } = readAttempt(read(), []);
    return { task_name, epoch, rewards: Object.fromEntries(listRewards(scores)), read };
  });
  // A retried sample can be listed twice. The last entry counts.
  const latest = [...new Map(trials.map((trial) => [trial.epoch, trial])).values()];
  return findTrial(
    sample,
    latest.sort((a, b) => a.epoch - b.epoch),
  )?.read;
}

/** Of a sample's epochs, the answer is that of the trial which `findTrial` gives. */
export function createTextReader(visitSamples: (visit: SampleVisitor) => void): TextReader {
  // A log may have a million samples, so the index holds only the way to read each.
  const byId = new Map<string, (() => unknown)[]>();
  visitSamples((summary, read) => {
    const id = toExampleId(asLabel(valueAt(summary, 'id')) ?? '');
    byId.set(id, byId.get(id)?.concat(read) ?? [read]);
  });
  return (sample) => {
    const reads = byId.get(sample.example_id) ?? [];
    const read = reads.length > 1 ? findEpoch(sample, reads) : reads[0];
    return read && readText(read());
  };
}
