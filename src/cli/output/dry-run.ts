import { canonicalise } from '../../parsing/canonical';
import { printable } from '../../render/terminal';
import { type ChatRequest, costOf, type Endpoint, estimateTokens } from '../../run/chat';
import { countAttempts, describeRun, type PlanOptions, planExamples } from '../../run/plan';
import type { RunTask } from '../../run/task';
import { toJournalMessage } from '../../run/transcript';
import { plural } from '../../shared/text';
import { asNonNegativeInteger } from '../../shared/values';
import { print, printInputError, printJson } from './index';

/** A task whose requests are known before the run. */
export interface PreviewedTask {
  task: RunTask;
  problems: string[];
  /** An example's request, if it has one in each epoch. */
  requestOf?(index: number): ChatRequest;
  /** Otherwise, the requests of all its attempts. */
  requestsOf?(index: number): ChatRequest[];
}

interface DryRun {
  tasks: readonly RunTask[];
  sets: readonly PreviewedTask[];
  model: Endpoint;
  plan: PlanOptions;
}

/** The length of a reply is unknown until it arrives. */
const ASSUMED_REPLY_TOKENS = 200;

function estimate({ tasks, sets, model, plan }: DryRun) {
  const { epochs = 1 } = plan;
  const examples = planExamples(tasks, plan);
  const { max_tokens, max_completion_tokens } = model.parameters;
  const reply_tokens = asNonNegativeInteger(max_completion_tokens ?? max_tokens) ?? ASSUMED_REPLY_TOKENS;
  const tokens = { input: 0, output: 0 };
  let first: ChatRequest | undefined;
  for (const { task, index } of examples) {
    const set = sets.find((candidate) => candidate.task === task);
    const each = set?.requestOf?.(index);
    for (const request of each
      ? Array.from({ length: epochs }, () => each)
      : (set?.requestsOf?.(index) ?? [])) {
      first ??= request;
      tokens.input += estimateTokens(request);
      tokens.output += reply_tokens;
    }
  }
  return {
    attempts: countAttempts(examples, epochs),
    first_request: first && {
      model: model.model,
      messages: first.messages.map(toJournalMessage),
      schema: first.schema,
      parameters: canonicalise(model.parameters),
    },
    reply_tokens,
    tokens,
    cost_usd: costOf(tokens, model.prices),
  };
}

/** Lists every bad row, and shows what a run would send and cost. */
export function printDryRun(run: DryRun, { json }: { json?: boolean }): void {
  const problems = run.sets.flatMap((set) => set.problems);
  for (const problem of problems) printInputError(problem);
  if (!problems.length) describeRun(run.tasks, run.model, run.plan);
  const summary = estimate(run);
  if (json) {
    printJson({ ...summary, problems });
    return;
  }
  const { attempts, first_request, reply_tokens, tokens, cost_usd } = summary;
  for (const { name, examples } of run.tasks)
    print(printable(`${name}: ${plural(examples.length, 'example')}`));
  print(
    `The run would make ${plural(attempts, 'attempt')}. ${plural(problems.length, 'row is', 'rows are')} bad.`,
  );
  if (run.sets.length < run.tasks.length)
    print('The requests of an eval in code are unknown until it runs, so they are not estimated.');
  if (run.tasks.some(({ judge }) => judge && judge !== run.model))
    print("The judge's requests depend on the answers, so they are not estimated.");
  if (!first_request) return;
  print('\nThe first request:');
  printJson(first_request);
  const cost =
    cost_usd === undefined
      ? 'Add prices to an endpoint file for the cost.'
      : `Estimated cost: $${cost_usd.toPrecision(3)}.`;
  print(
    `\nEstimated tokens: ${tokens.input} input, and ${tokens.output} output at ${reply_tokens} a reply. ${cost}`,
  );
}
