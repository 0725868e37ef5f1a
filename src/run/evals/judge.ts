import type { CriterionEntry, TraitEntry } from '../../../api-models/typescript/axios/models';
import * as validators from '../../../api-models/typescript/validators/all-errors.js';
import { entryProblems } from '../../core/criteria';
import { describeProblem, schemaProblems } from '../../shared/problems';
import { quote, suggest } from '../../shared/text';
import { asObject, isObject } from '../../shared/values';
import type { Endpoint } from '../chat';
import { CallError, RunSetupError } from '../errors';
import { type Criterion, checkColumns, loadCriteria, toCriterion } from '../judge/criteria';
import type { JudgedItem } from '../judge/prompt';
import { rate, toUngradedOutcome } from '../judge/rate';
import type { Recording } from './recording';

/** The name of a built-in criterion, the path of a criteria file, or one entry of such a file. */
export type CriterionSource = string | CriterionEntry | TraitEntry;

/**
 * Asks the judge about one of the eval's `criteria`, and returns the score: 1 for yes, 0 for no, or a rubric's level.
 * The score is a metric, and a yes-or-no criterion is also a check. Without a valid verdict, the row is ungraded.
 *
 * @param label - The criterion.
 * @param subject - An answer to the row's first prompt, or texts by name. By default, the judge reads the row's chats.
 */
export type Judge = (label: string, subject?: string | Readonly<Record<string, string>>) => Promise<number>;

interface Definition {
  name: string;
  folder: string;
  criteria?: CriterionSource | readonly CriterionSource[];
  lowerIsBetter?: readonly string[];
}

function readSource(source: CriterionSource, { name, folder }: Definition): Criterion[] {
  if (typeof source === 'string') return loadCriteria(source, folder);
  const isValid = isObject(source) && 'all_of' in source ? validators.TraitEntry : validators.CriterionEntry;
  const problems = isValid(source) ? entryProblems(source) : schemaProblems(isValid.errors);
  if (!problems.length) return [toCriterion(source)];
  const causes = problems.map((problem) => describeProblem(problem, 'It'));
  throw new RunSetupError(`A criterion of ${quote(name)} is invalid. ${causes.join(' ')}`);
}

/** Reads an eval's criteria, and checks before any call that they can be judged. */
export function prepareCriteria(
  definition: Definition,
  rows: readonly unknown[],
  judge: Endpoint | undefined,
): Criterion[] {
  const { name, criteria: sources = [], lowerIsBetter = [] } = definition;
  const criteria = [sources].flat().flatMap((source) => readSource(source, definition));
  if (!criteria.length) return [];
  const metrics = new Set(['score', 'pass_rate', ...lowerIsBetter]);
  for (const { label } of criteria) {
    if (metrics.has(label))
      throw new RunSetupError(
        `The eval ${quote(name)} already has a metric ${quote(label)}. Give the criterion another label.`,
      );
    metrics.add(label);
  }
  if (!judge)
    throw new RunSetupError(
      `The eval ${quote(name)} has criteria, so it needs a judge. Pass --judge, or \`judge\` to runEval().`,
    );
  checkColumns(
    criteria,
    rows.flatMap((row) => Object.keys(asObject(row) ?? {})),
  );
  return criteria;
}

/** Each turn is a section of its own, so that an answer cannot pose as another turn. Reasoning is left out. */
function describeChats({ messages, tools }: Recording): JudgedItem['sections'] {
  if (!messages.some(({ role }) => role === 'assistant'))
    throw new TypeError('judge() has no answer to read. Prompt the model, call record(), or pass the text.');
  const turns = messages.flatMap((message, at): [string, string][] => {
    const turn: [string, string] = [`turn ${at + 1}: ${message.role}`, message.content];
    const calls = message.role === 'assistant' ? message.toolCalls : undefined;
    return calls?.length ? [turn, [`turn ${at + 1}: tool calls`, JSON.stringify(calls)]] : [turn];
  });
  return {
    tools: tools.size ? JSON.stringify([...tools.values()]) : undefined,
    ...Object.fromEntries(turns),
  };
}

function toSections(subject: Parameters<Judge>[1], recording: Recording): JudgedItem['sections'] {
  if (typeof subject === 'string')
    return { input: recording.messages.find(({ role }) => role === 'user')?.content, output: subject };
  const texts = isObject(subject) ? Object.values(subject) : [];
  if (texts.length && texts.every((text) => typeof text === 'string')) return { ...subject };
  throw new TypeError('judge() takes text, or an object of texts. Await any promise first.');
}

interface JudgeContext {
  criteria: readonly Criterion[];
  endpoint: Endpoint | undefined;
  recording: Recording;
  row: unknown;
  signal: AbortSignal;
}

export function createJudge({ criteria, endpoint, recording, row, signal }: JudgeContext): Judge {
  const asked = new Set<string>();

  async function ask(label: string, ...given: [subject?: Parameters<Judge>[1]]): Promise<number> {
    const criterion = criteria.find((candidate) => candidate.label === label);
    if (!criterion || !endpoint) {
      const labels = criteria.map((candidate) => candidate.label);
      throw new RunSetupError(
        `judge() was asked for ${quote(String(label))}, which is not a label in the eval's \`criteria\`.${suggest(String(label), labels) || ' Add it there.'}`,
      );
    }
    if (asked.has(label))
      throw new TypeError(
        `The row was already judged for ${quote(label)}. Add a criterion with another label.`,
      );
    asked.add(label);
    // An answer that is `undefined` by mistake must not select the chats.
    const sections = given.length ? toSections(given[0], recording) : describeChats(recording);
    const judgement = await rate(criterion, { sections, row: asObject(row) }, endpoint, signal);
    if ('ungraded' in judgement) {
      recording.judgeFailure ??= { outcome: toUngradedOutcome(label, judgement) };
      throw new CallError(judgement.ungraded, judgement.kind);
    }
    recording.judged.set(label, judgement);
    const { score, rating } = judgement;
    if (!criterion.rubric && score !== Number(criterion.direction === 'higher_is_better'))
      recording.failures.push(`${label}: The judge answered ${rating.rating}. ${rating.reasoning}`);
    return score;
  }

  return (...args) => {
    const score = ask(...args);
    // This also keeps a call that is never awaited from ending the process when it fails.
    const ended: Promise<unknown> = score.then(
      () => recording.pending.delete(ended),
      (error: unknown) => {
        if (!recording.judgeFailure || error instanceof RunSetupError) recording.judgeFailure = { error };
        recording.pending.delete(ended);
      },
    );
    recording.pending.add(ended);
    return score;
  };
}
