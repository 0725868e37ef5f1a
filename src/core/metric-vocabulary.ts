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

/** Words for something that a model should do less of. */
const UNWANTED =
  /(^|_)(halluc|toxic|bias|harm(?!less|onic)|risk|fail|refus|attack|jailbr|violat|leak|anomal|false|wrong|mis(match|class)|in(acc|correct)|irrelev|un(safe|help|resolv|solv|success|faith)|dissim)/;
/** Words that turn a measure of errors into a measure of dealing with them. */
const AVOIDED = /(^|_)(recover|detect|correction|handl|free(_|$)|(no|non)_(error|toxic))|_(acc|accuracy|f1)$/;

/** The direction that a metric's id implies. Any non-letter ends a word, so `rouge1` matches `rouge`. */
export function inferDirection(id: string): Direction | undefined {
  const direction = DIRECTION_PATTERNS.find(({ pattern }) => pattern.test(id))?.direction;
  if (direction === undefined) return isAmountSpent(id) ? LowerIsBetter : undefined;
  // `false_pass_rate` and `error_recovery_rate` mean the opposite of their best-known word.
  return (direction === HigherIsBetter ? UNWANTED : AVOIDED).test(wordsOf(id).join('_'))
    ? undefined
    : direction;
}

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
    (hasWord(id, 'cost usd tokens latency duration seconds runtime throughput') ||
      /(^|_)(ms|(?<!(^|_)(on|in|first)_)time)$/.test(wordsOf(id).join('_')))
  );
}

/** Whether harnesses compute a metric over the whole corpus, and so report no standard error for it. */
export const lacksStandardError = (id: string) =>
  hasWord(id, 'ppl perplexity bits bpb loss nll bleu chrf ter wer cer') || isEfficiencyMetric({ id });

/** Whether the default guess for a metric without a known direction, higher is better, is very likely to be right. */
export const isLikelyHigherBetter = (id: string) =>
  /score|(^|_)(rating|correct|success|resolved|solved|quality|relevan|faithful|similar|helpful|accura|pass|win)|acc(_|$)/.test(
    wordsOf(id).join('_'),
  ) && !mayBeLowerBetter(id);

/** Whether a metric's id names something unwanted, so that the default guess of its direction is in doubt. */
export const mayBeLowerBetter = (id: string) => UNWANTED.test(wordsOf(id).join('_'));
