import { Direction } from '../../../api-models/typescript/axios/models';
import { fingerprint } from '../../formats/setup';
import { toId } from '../../shared/text';
import { toRunError } from '../attempt';
import { CallError, RunSetupError } from '../errors';
import type { AttemptContext, AttemptOutcome, RunTask } from '../task';
import { createCheck } from './check';
import { Conversation } from './conversation';
import { describeRow, hashText, toExamples } from './data';
import type { Eval } from './define';
import { Recording, WrongReply } from './recording';
import { toScores } from './scores';

interface TaskOptions {
  /** The eval's code. A run resumes only if it is unchanged. */
  source: string;
  system?: string;
}

async function gradeRow<Row>(
  definition: Eval<Row>,
  row: Row,
  recording: Recording,
  { model: endpoint, epoch, signal, system }: AttemptContext & Pick<TaskOptions, 'system'>,
): Promise<AttemptOutcome> {
  let result: unknown;
  try {
    result = await definition.run({
      row,
      model: new Conversation({ endpoint, recording, folder: definition.folder, system }),
      check: createCheck(recording),
      record: (agentResult) => recording.addAgentResult(agentResult, () => describeRow(row)),
      epoch,
      signal,
    });
    if (recording.pending.size)
      throw new Error('The eval ended before a reply came. Await each model.prompt().');
  } catch (error) {
    if (!(error instanceof WrongReply)) throw error;
  } finally {
    // Calls in progress still count towards this row's tokens and cost.
    while (recording.pending.size) await Promise.all(recording.pending);
  }
  if (recording.toolFailure) throw recording.toolFailure.error;
  return toScores(result, recording);
}

function describeAttempt({ messages, tools, ratings, failures }: Recording): Omit<AttemptOutcome, 'scores'> {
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
  { source, system }: TaskOptions,
): RunTask {
  const { name, version = 1, lowerIsBetter = [] } = definition;
  const attempts = rows.map((row) => async (context: AttemptContext): Promise<AttemptOutcome> => {
    const recording = new Recording();
    try {
      const scores = await gradeRow(definition, row, recording, { ...context, system });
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
      ...['score', 'pass_rate'].map((metric) => ({ metric, direction: Direction.HigherIsBetter })),
      ...lowerIsBetter.map((metric) => ({ metric, direction: Direction.LowerIsBetter })),
    ],
    // The code holds the prompt as well as the grading, and runs with different prompts must stay comparable.
    setup: {
      scorer: `eval version ${version}`,
      prompt: hashText(source.replaceAll('\r\n', '\n')),
      system_prompt: system ? fingerprint(system) : false,
    },
    examples: toExamples(rows, name),
    attempt: (index, context) =>
      attempts[index]?.(context) ?? Promise.reject(new RangeError(`No row ${index}.`)),
  };
}
