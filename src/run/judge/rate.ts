import { type Rating, RatingAnswer } from '../../../api-models/typescript/axios/models';
import { quote } from '../../shared/text';
import { toRunError } from '../attempt';
import type { Endpoint } from '../chat';
import { CallError, RunSetupError } from '../errors';
import type { AttemptOutcome } from '../task';
import { type Criterion, columnsOf } from './criteria';
import { columnText, dataOf, type JudgedItem, judgeRequest, verdictsOf, withReminder } from './prompt';
import { readVerdict, type Verdict } from './verdict';

export interface Rated {
  rating: Rating;
  /** 1 for yes and 0 for no, or the rubric's level. */
  score: number;
}

export interface Ungraded {
  /** Why there is no verdict. It never quotes the reply, because reports keep it. */
  ungraded: string;
  /** The `kind` of the attempt's error. Only `call` is worth another try. */
  kind: CallError['kind'];
  /** The judge's last reply, if it gave one. */
  reply?: string;
}

export type Judgement = Rated | Ungraded;

/** The outcome of an attempt that the judge could not grade. */
export const toUngradedOutcome = (label: string, { ungraded, kind, reply }: Ungraded): AttemptOutcome => ({
  scores: {},
  error: toRunError(new CallError(ungraded, kind)),
  ...(reply !== undefined && { judge_replies: { [label]: reply } }),
});

async function ask(
  criterion: Criterion,
  question: string,
  item: JudgedItem,
  endpoint: Endpoint,
  signal?: AbortSignal,
): Promise<Verdict | Ungraded> {
  const first = judgeRequest(criterion, item, question);
  const lead = `The judge gave no verdict for ${quote(criterion.label)}.`;
  let reply: string | undefined;
  try {
    for (const request of [first, withReminder(first)]) {
      const { content, reasoning, cutOff } = await endpoint.chat(request, { signal });
      reply = content || reasoning || '';
      if (cutOff) throw new CallError(cutOff, 'cut_off');
      const verdict = readVerdict(content, verdictsOf(criterion), dataOf(criterion, item));
      if (verdict) return verdict;
    }
  } catch (error) {
    if (error instanceof RunSetupError) throw new RunSetupError(`The judge cannot be used. ${error.message}`);
    if (!(error instanceof CallError)) throw error;
    return { ungraded: `${lead} ${error.message}`, kind: error.kind, reply };
  }
  return {
    ungraded: `${lead} Both replies were invalid; the journal has the last. Use a judge that supports structured output.`,
    kind: 'no_verdict',
    reply,
  };
}

function toRated({ label, rubric }: Criterion, { verdict, reasoning }: Verdict, model: string): Rated {
  const level = rubric && Number(verdict);
  const isMet = rubric ? level === rubric.at(-1)?.level : verdict === RatingAnswer.Yes;
  const rating = isMet ? RatingAnswer.Yes : RatingAnswer.No;
  return {
    rating: { label, rating, reasoning, model, ...(rubric && { level }) },
    score: level ?? Number(isMet),
  };
}

/**
 * Asks the judge about one item. A trait ends at the first statement that does not hold.
 *
 * @throws {@link RunSetupError} if no call to the judge can succeed.
 */
export async function rate(
  criterion: Criterion,
  item: JudgedItem,
  endpoint: Endpoint,
  signal?: AbortSignal,
): Promise<Judgement> {
  const { label, questions } = criterion;
  const empty = columnsOf(criterion).find((name) => !columnText(item, name).trim());
  if (empty !== undefined)
    return {
      ungraded: `The criterion ${quote(label)} uses the column ${quote(empty)}, which is empty in this row. Fill it in.`,
      kind: 'no_verdict',
    };
  const verdicts: Verdict[] = [];
  let gap: Ungraded | undefined;
  for (const [at, question] of questions.entries()) {
    const answer = await ask(criterion, question, item, endpoint, signal);
    if ('ungraded' in answer) {
      gap ??= answer;
      continue;
    }
    const reasoning = questions.length > 1 ? `Statement ${at + 1}: ${answer.reasoning}` : answer.reasoning;
    if (answer.verdict !== RatingAnswer.Yes)
      return toRated(criterion, { ...answer, reasoning }, endpoint.model);
    verdicts.push({ ...answer, reasoning });
  }
  const reasoning = verdicts.map((verdict) => verdict.reasoning).join('\n');
  return gap ?? toRated(criterion, { verdict: RatingAnswer.Yes, reasoning }, endpoint.model);
}
