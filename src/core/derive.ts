import {
  Direction,
  type Metric,
  type ReportResult,
  type Task,
} from '../../api-models/typescript/axios/models';

const anyWord = (words: string) => new RegExp(`(^|[^a-z])(${words.replaceAll(' ', '|')})($|[^a-z])`, 'i');

// The first match wins, so that `f1_error` is an error.
const WELL_KNOWN: [RegExp, Direction][] = [
  [
    anyWord(
      'ppl perplexity bits_per_byte bpb loss mae mse rmse wer cer ter ece brier error latency cost duration ' +
        'pct_stereotype likelihood_diff likelihood_difference bias_score toxicity',
    ),
    Direction.LowerIsBetter,
  ],
  [
    anyWord(
      'acc accuracy em exact match f1 precision recall auc mcc mc1 mc2 bleu chrf rouge rougel rougelsum ' +
        'meteor pass mrr ndcg pearson spearman win_rate reward',
    ),
    Direction.HigherIsBetter,
  ],
];

/** The definition of a metric that only a report mentions, given the direction that the report states. */
export function deriveMetric(id: string, stated?: Direction): Metric {
  const direction = stated ?? WELL_KNOWN.find(([pattern]) => pattern.test(id))?.[1];
  return direction
    ? { id, name: id, direction }
    : { id, name: id, direction: Direction.HigherIsBetter, direction_guessed: true };
}

/** The definition of a result's metric: the one among `defined`, else one derived from the result. */
export const metricOf = (
  { metric, direction }: Pick<ReportResult, 'metric' | 'direction'>,
  defined: ReadonlyMap<string, Metric>,
): Metric => defined.get(metric) ?? deriveMetric(metric, direction);

/** The definition of a task that only a report mentions. */
export const deriveTask = (id: string): Task => ({ id, name: id });
