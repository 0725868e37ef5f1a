import { Direction, type Metric } from '../../api-models/typescript/axios/models';

/** A proportion runs from 0 to 1 or from 0 to 100. An unbounded metric has no fixed maximum. */
export type ScaleKind = 'proportion' | 'unbounded';

const { HigherIsBetter, LowerIsBetter } = Direction;

/** What a word in a metric's id implies about the metric. `undefined` means that it implies nothing. */
const VOCABULARY: [words: string, direction: Direction | undefined, scale: ScaleKind | undefined][] = [
  ['acc accuracy em exact f1 precision recall pass', HigherIsBetter, 'proportion'],
  ['reward', HigherIsBetter, 'unbounded'],
  ['match auc mcc mc1 mc2 mrr ndcg pearson spearman win_rate', HigherIsBetter, undefined],
  ['bleu chrf rouge rougel rougelsum meteor', HigherIsBetter, undefined],
  ['toxicity', LowerIsBetter, 'proportion'],
  ['ppl perplexity bpb loss mae mse rmse latency cost duration', LowerIsBetter, 'unbounded'],
  ['bits_per_byte wer cer ter ece brier error', LowerIsBetter, undefined],
  ['pct_stereotype likelihood_diff likelihood_difference bias_score', LowerIsBetter, undefined],
  ['pct percent rate', undefined, 'proportion'],
  ['bits nll likelihood seconds tokens count elo', undefined, 'unbounded'],
];

const wordsImplying = (trait: Direction | ScaleKind) =>
  VOCABULARY.flatMap(([words, direction, scale]) =>
    direction === trait || scale === trait ? words.split(' ') : [],
  );

// The first match wins, so `f1_error` is lower-is-better and `token_count_acc` is a proportion.
const DIRECTION_PATTERNS = [LowerIsBetter, HigherIsBetter].map((direction) => ({
  direction,
  pattern: new RegExp(`(^|[^a-z])(${wordsImplying(direction).join('|')})($|[^a-z])`, 'i'),
}));
const SCALE_WORDS = (['proportion', 'unbounded'] as const).map((scale) => ({
  scale,
  words: new Set(wordsImplying(scale)),
}));

/** The direction that a metric's id implies. Any non-letter ends a word, so `rouge1` matches `rouge`. */
export const inferDirection = (id: string): Direction | undefined =>
  DIRECTION_PATTERNS.find(({ pattern }) => pattern.test(id))?.direction ??
  (isAmountSpent(id) ? LowerIsBetter : undefined);

/** The kind of scale that a metric's id implies. Digits are part of a word, so `acc5` does not match `acc`. */
export function inferScaleKind(id: string): ScaleKind | undefined {
  const idWords = id.toLowerCase().split(/[^a-z0-9]+/);
  return SCALE_WORDS.find(({ words }) => idWords.some((word) => words.has(word)))?.scale;
}

const wordsOf = (id: string) =>
  id
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .toLowerCase()
    .split(/[^a-z0-9]+/);
const hasWord = (id: string, words: string) => wordsOf(id).some((word) => words.split(' ').includes(word));

/** Whether an id ends with a unit of tokens, money or time. `tokens_per_second` is a speed. */
const isAmountSpent = (id: string) =>
  hasWord(wordsOf(id).at(-1) ?? '', 'tokens usd seconds ms runtime') && !hasWord(id, 'per throughput');

/** Whether a metric measures cost, tokens or time rather than quality. `token_f1` and `timeout_rate` are quality. */
export function isEfficiencyMetric({ id, type }: Pick<Metric, 'id' | 'type'>): boolean {
  if (type === 'time') return true;
  const isQuality =
    inferScaleKind(id) === 'proportion' ||
    inferDirection(id) === HigherIsBetter ||
    hasWord(id, 'ppl perplexity bits bpb loss nll error score');
  return (
    !isQuality &&
    (hasWord(id, 'cost usd tokens latency duration seconds ms runtime throughput') ||
      wordsOf(id).at(-1) === 'time')
  );
}

/** Whether harnesses compute a metric over the whole corpus, and so report no standard error for it. */
export const lacksStandardError = (id: string) =>
  hasWord(id, 'ppl perplexity bits bpb loss nll bleu chrf ter wer cer') || isEfficiencyMetric({ id });

/** Whether the default guess for a metric without a known direction, higher is better, is very likely to be right. */
export const isLikelyHigherBetter = (id: string) =>
  /score|rating|correct|success|resolved|solved|quality|relevan|faithful|similar|helpful|acc|pass|win/i.test(
    id,
  ) &&
  !/halluc|toxic|bias|harm|risk|fail|refus|attack|jailbreak|unsafe|incorrect|irrelevan|violat|leak|anomal/i.test(
    id,
  );
