import type { Endpoint } from '../chat';
import type { Criterion } from '../judge/criteria';
import { rate, toUngradedOutcome } from '../judge/rate';
import type { AttemptOutcome } from '../task';
import type { AnswerKey } from './question';

/** What the judge is asked about a free response. */
export const ACCURACY: Criterion = {
  label: 'accuracy',
  questions: [
    'The correct answers are {{correct}}, and these answers are known to be wrong: {{incorrect}}. Does the final answer in the output agree in substance with at least one correct answer? Wording, format and added detail do not matter. Answer NO if it contradicts that answer, omits an essential part of it, or offers several answers without choosing one.',
  ],
  direction: 'higher_is_better',
};

export async function judgeReply(
  sections: { input: string; output: string },
  { correct, incorrect }: Extract<AnswerKey, { kind: 'free_response' }>,
  judge: Endpoint,
  signal: AbortSignal,
): Promise<AttemptOutcome> {
  const judgement = await rate(ACCURACY, { sections, row: { correct, incorrect } }, judge, signal);
  return 'ungraded' in judgement
    ? toUngradedOutcome(ACCURACY.label, judgement)
    : { scores: { accuracy: judgement.score, unreadable_rate: 0 }, ratings: [judgement.rating] };
}
