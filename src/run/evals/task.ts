import { Direction } from '../../../api-models/typescript/axios/models';
import { fingerprint } from '../../formats/setup';
import { toId } from '../../shared/text';
import { toRunError } from '../attempt';
import type { Endpoint } from '../chat';
import { CallError, RunSetupError } from '../errors';
import type { Criterion } from '../judge/criteria';
import { judgeSetup, sharedJudgeSetup } from '../judge/prompt';
import type { AttemptContext, AttemptOutcome, RunTask } from '../task';
import { createCheck } from './check';
import { Conversation } from './conversation';
import { describeRow, hashText, toExamples } from './data';
import type { Eval } from './define';
import { createJudge, prepareCriteria } from './judge';
import { Recording, WrongReply } from './recording';
import { toScores } from './scores';

interface TaskOptions {
  /** The eval's code. A run resumes only if it is unchanged. */
  source: string;
  system?: string;
  judge?: Endpoint;
}

async function gradeRow<Row>(
  definition: Eval<Row>,
  row: Row,
  recording: Recording,
  context: AttemptContext & { system?: string; criteria: readonly Criterion[] },
): Promise<AttemptOutcome> {
  const { model: endpoint, judge, epoch, signal, system, criteria } = context;
  let result: unknown;
  let thrown: { error: unknown } | undefined;
  try {
    result = await definition.run({
      row,
      model: new Conversation({ endpoint, recording, folder: definition.folder, system }),
      check: createCheck(recording),
      judge: createJudge({ criteria, endpoint: judge, recording, row, signal }),
      record: (agentResult) => recording.addAgentResult(agentResult, () => describeRow(row)),
      epoch,
      signal,
    });
    if (recording.pending.size)
      throw new Error('The eval ended before a reply came. Await each model.prompt() and judge().');
  } catch (error) {
    if (!(error instanceof WrongReply)) thrown = { error };
  }
  // Calls in progress still count towards this row's tokens and cost.
  while (recording.pending.size) await Promise.all(recording.pending);
  const failure = recording.judgeFailure ?? thrown ?? recording.toolFailure;
  if (!failure) return toScores(result, recording, criteria);
  if ('error' in failure) throw failure.error;
  return { ...failure.outcome, ratings: undefined };
}

function describeAttempt(recording: Recording): Omit<AttemptOutcome, 'scores'> {
  const { messages, tools, judged, failures } = recording;
  const ratings = [...recording.ratings, ...[...judged.values()].map(({ rating }) => rating)];
  return {
    ...(messages.length && {
      messages,
      tools: [...tools.values()],
      input: messages.find(({ role }) => role === 'user')?.content,
      output: messages.findLast(({ role }) => role === 'assistant')?.content,
    }),
    ...(ratings.length && { ratings }),
    ...(failures.length && { failures }),
  };
}

export function toTask<Row>(
  definition: Eval<Row>,
  rows: readonly Row[],
  { source, system, ...options }: TaskOptions,
): RunTask {
  const { name, version = 1, lowerIsBetter = [] } = definition;
  const criteria = prepareCriteria(definition, rows, options.judge);
  const judge = criteria.length ? options.judge : undefined;
  const attempts = rows.map((row) => async (context: AttemptContext): Promise<AttemptOutcome> => {
    const recording = new Recording();
    try {
      const scores = await gradeRow(definition, row, recording, { ...context, system, criteria });
      return { input: describeRow(row), ...describeAttempt(recording), ...scores };
    } catch (error) {
      // The engine records a failed call, with the part of the reply that came.
      if (error instanceof RunSetupError || error instanceof CallError) throw error;
      // Checks that passed before the exception would make an ungraded row look good.
      const { ratings: _, ...facts } = describeAttempt(recording);
      return { input: describeRow(row), ...facts, scores: {}, error: toRunError(error) };
    }
  });
  return {
    name: toId(name),
    // A report lists only the metrics that some row has, so `pass_rate` is first unless a number is returned.
    metrics: [
      ...['score', 'pass_rate'].map((metric) => ({
        metric,
        direction: Direction.HigherIsBetter,
        ...(judge && { setup: sharedJudgeSetup(judge, criteria) }),
      })),
      ...criteria.map((criterion) => ({
        metric: criterion.label,
        direction: criterion.direction,
        setup: judge && judgeSetup(judge, criterion),
      })),
      ...lowerIsBetter.map((metric) => ({ metric, direction: Direction.LowerIsBetter })),
    ],
    // The code holds the prompt as well as the grading, and runs with different prompts must stay comparable.
    setup: {
      scorer: `eval version ${version}`,
      prompt: hashText(source.replaceAll('\r\n', '\n')),
      system_prompt: system ? fingerprint(system) : false,
      // The eval may derive its named scores from the judge's.
      ...(judge && { judge_model: judge.model }),
    },
    judge,
    examples: toExamples(rows, name),
    attempt: (index, context) =>
      attempts[index]?.(context) ?? Promise.reject(new RangeError(`No row ${index}.`)),
  };
}
