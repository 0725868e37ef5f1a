import { type Rating, RatingAnswer } from '../../../api-models/typescript/axios/models';
import { shorten } from '../../shared/text';
import type { Message, ToolCall, ToolDefinition } from '../chat';
import type { Rated } from '../judge/rate';
import type { AttemptOutcome } from '../task';

const MAX_LABEL_LENGTH = 200;
const MAX_FAILURE_LENGTH = 1000;

/** Ends a row whose reply the eval cannot go on with. The row is wrong, not ungraded. */
export class WrongReply extends Error {
  override readonly name = 'WrongReply';
}

/** What an eval's own agent did for one row. */
export interface AgentResult {
  /** The agent's answer. */
  output: string;
  /** What the agent was asked. By default, it is the row. */
  input?: string;
  /** The tools that the agent called, in order. */
  toolCalls?: readonly { name: string; input?: unknown; output?: unknown }[];
}

export const toText = (value: unknown) => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));

/** Everything that happens in one attempt, across its chats. */
export class Recording {
  readonly messages: Message[] = [];
  readonly tools = new Map<string, ToolDefinition>();
  readonly ratings: Rating[] = [];
  readonly failures: string[] = [];
  /** Prompts and judgements that have not ended. */
  readonly pending = new Set<Promise<unknown>>();
  /** Undefined until the model replies or an agent's calls are recorded. */
  toolCalls: ToolCall[] | undefined;
  /** Whether the eval made a check of its own. */
  hasChecks = false;
  /** The first exception in a tool. It is kept because the eval may catch it. */
  toolFailure: { error: unknown } | undefined;

  /** What the judge answered, by criterion. */
  readonly judged = new Map<string, Rated>();
  /** The judge's first failure. It is kept because the eval may catch it. */
  judgeFailure: { outcome: AttemptOutcome } | { error: unknown } | undefined;

  /** Details stay out of the rating, because ratings are uploaded with the report and text is not. */
  rate(label: string, passed: boolean, describeFailure: () => string): boolean {
    const rating = passed ? RatingAnswer.Yes : RatingAnswer.No;
    this.ratings.push({ label: shorten(label, MAX_LABEL_LENGTH), rating });
    if (!passed) this.failures.push(shorten(`${label}: ${describeFailure()}`, MAX_FAILURE_LENGTH));
    return passed;
  }

  addCalls(calls: readonly ToolCall[]): void {
    this.toolCalls = [...(this.toolCalls ?? []), ...calls];
  }

  addAgentResult({ output, input, toolCalls }: AgentResult, describeRow: () => string): void {
    if (typeof output !== 'string')
      throw new TypeError("record() needs the agent's answer as text in `output`.");
    this.messages.push({ role: 'user', content: input ?? describeRow() });
    if (toolCalls) this.addCalls([]);
    for (const given of toolCalls ?? []) {
      const { name, input = {}, output } = given;
      if (typeof name !== 'string' || !name)
        throw new TypeError('record() needs a `name` on each tool call.');
      // Read as a call without arguments, it would pass `notCalled({ name, input })`.
      if (given.input === undefined && ('args' in given || 'arguments' in given))
        throw new TypeError("record() needs each tool call's arguments in `input`.");
      const call = { id: `recorded_${this.messages.length}`, name, input };
      this.addCalls([call]);
      this.messages.push({ role: 'assistant', content: '', toolCalls: [call] });
      if (output !== undefined)
        this.messages.push({ role: 'tool', content: toText(output), toolCallId: call.id, name });
    }
    this.messages.push({ role: 'assistant', content: output });
  }
}
