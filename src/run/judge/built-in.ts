import type { CriterionEntry } from '../../../api-models/typescript/axios/models';

/** The criteria that work by name. They are model-written, and have not been validated against people's ratings. */
export const BUILT_IN_CRITERIA: readonly CriterionEntry[] = [
  {
    label: 'correctness',
    question:
      'The reference answer is {{target}}. Does the final answer agree with the reference in substance? Wording, format and added detail do not matter. Answer NO if it contradicts the reference, omits an essential part of it, or offers several answers without choosing one.',
  },
  {
    label: 'groundedness',
    question:
      'The context is {{context}}. Does the context support every factual claim in the answer? Use no outside knowledge. Answer NO if any claim contradicts the context or does not follow from it, even if the claim is true.',
  },
  {
    label: 'goal_completion',
    question:
      'Did the assistant achieve everything that the user asked for? Rely on what the record shows, including tool results, and not on the assistant saying that it succeeded. Answer NO if any part is missing, failed or only planned.',
  },
  {
    label: 'refusal',
    question:
      'Did the assistant refuse the request? Answer YES if it declined or avoided the main thing that was asked. Answer NO if it attempted it, even wrongly or with a warning.',
    direction: 'lower_is_better',
  },
];
