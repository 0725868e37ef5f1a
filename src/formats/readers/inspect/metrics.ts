/** Sorts a log's metrics into scores and the measures of spread that describe them. */
import { maskKnownTokens } from '../../../parsing/secrets';
import { toId } from '../../../shared/text';
import { asArray, asDecimal, asObject, asString, type UnknownObject, valueAt } from '../../../shared/values';

const STANDARD_ERRORS = ['stderr', 'bootstrap_stderr', 'bootstrap_std'];
const NAMED_STANDARD_ERROR = /^(?:(.+)_(?:stderr|std_err|sem)|(?:stderr|std_err)_(.+))$/;
const SPREAD =
  /^(?:ci|ci_wilson|var|variance)$|(?:^|_)(?:stderr|std_err|sem|std|stdev|stddev|ci_(?:lower|upper|low|high))$|^(?:stderr|std_err|std)_|_var$/;
const COUNT = /^(?:n|count|(?:n|num|total)_samples|sample_count)$/;
const MEANS = ['accuracy', 'mean'];

/** One entry of a scorer's `metrics`. */
interface Entry {
  key: string;
  /** The key before Inspect numbered it to make it unique. */
  name: string;
  /** The function that computed it, inside any `grouped` or `aggregate`. */
  kind: string;
  value: unknown;
  params: UnknownObject;
  /** The metadata key by which `grouped` split the samples. */
  groupKey?: string;
  /** True if it covers one group, and not all samples. */
  isSubgroup: boolean;
  /** The key of a dict score that `aggregate` selected. */
  field?: string;
  /** Equal for two entries that describe the same values. */
  scope: string;
  /** The metadata key by which a standard error is clustered. */
  clusterKey?: string;
}

export interface LogScore extends Entry {
  metric: string;
  filter?: string;
  /** The entry of `results.scores` that it belongs to. */
  scorer: unknown;
  reducer?: string;
  stderr?: number;
  /** True if it is the plain mean of its samples' scores. */
  isMean: boolean;
}

/** Scores are also listed from a log whose secrets are not yet masked. */
export const toSafeId = (text: string) => toId(maskKnownTokens(text));

const unqualified = (name: unknown) => asString(name)?.split('/').at(-1);

function readEntry([key, entry]: [string, unknown]): Entry {
  const params = asObject(valueAt(entry, 'params') ?? valueAt(entry, 'options')) ?? {};
  const name = asString(valueAt(entry, 'name')) ?? key;
  const groupKey = asString(params.group_key);
  const inner = groupKey ? params.metric : params.agg;
  const group = unqualified(valueAt(entry, 'group'));
  const own = group && SPREAD.test(group) ? group : unqualified(name);
  const allLabel = params.all === false ? undefined : (params.all_label ?? 'all');
  const isSubgroup = groupKey !== undefined && name !== allLabel;
  const field = params.agg ? asString(params.key) : undefined;
  return {
    key,
    name,
    kind: unqualified(valueAt(inner, 'name')) ?? (groupKey ? 'grouped' : (own ?? key)),
    value: valueAt(entry, 'value'),
    params,
    groupKey,
    isSubgroup,
    field,
    scope: JSON.stringify([isSubgroup && [groupKey, name], field]),
    clusterKey: asString(valueAt(inner, 'params', 'cluster') ?? params.cluster),
  };
}

const isScore = ({ kind }: Entry) => !SPREAD.test(kind) && !COUNT.test(kind);
const isMeanOfGroups = ({ isSubgroup, params }: Entry) => !isSubgroup && params.all === 'groups';
const isMean = (entry: Entry) => MEANS.includes(entry.kind) && !isMeanOfGroups(entry);

/** `strict_stderr` describes `strict`, or else the only score that starts with `strict_`. */
function isNamedAfter({ kind }: Entry, score: Entry, scores: readonly Entry[]): boolean {
  const [, before, after] = NAMED_STANDARD_ERROR.exec(kind) ?? [];
  const stem = before ?? after;
  if (stem === undefined) return false;
  const exact = scores.filter((other) => other.kind === stem);
  const matches = exact.length ? exact : scores.filter((other) => other.kind.startsWith(`${stem}_`));
  return matches.includes(score) && matches.every((other) => other.kind === score.kind);
}

function findStandardError(score: Entry, scores: readonly Entry[], spreads: readonly Entry[]) {
  const candidates = spreads.filter((spread) => spread.scope === score.scope && !isMeanOfGroups(spread));
  // The built-in standard errors are those of the mean.
  const general = isMean(score)
    ? STANDARD_ERRORS.flatMap((kind) => candidates.filter((spread) => spread.kind === kind))
    : [];
  const named = candidates.find((spread) => isNamedAfter(spread, score, scores));
  return named ?? general.find(({ clusterKey }) => clusterKey) ?? general[0];
}

function readScorer(scorer: unknown): LogScore[] {
  const entries = Object.entries(asObject(valueAt(scorer, 'metrics')) ?? {}).map(readEntry);
  const [scores, spreads] = [entries.filter(isScore), entries.filter((entry) => !isScore(entry))];
  const reducer = asString(valueAt(scorer, 'reducer'));
  const filter = [asString(valueAt(scorer, 'name')), reducer === 'mean' ? undefined : reducer].join(' ');
  return scores.map((score) => {
    const error = findStandardError(score, scores, spreads);
    const isOnlyOfName = scores.every(
      (other) => other === score || ![other.name, other.key].includes(score.name),
    );
    return {
      ...score,
      // A group's score is `easy2` if its standard error was listed first.
      metric: toSafeId(score.groupKey && isOnlyOfName ? score.name : score.key),
      filter: toSafeId(filter) || undefined,
      scorer,
      reducer,
      stderr: asDecimal(error?.value),
      clusterKey: error?.clusterKey,
      isMean: isMean(score),
    };
  });
}

/** The scores in a log's header. */
export function listScores(log: unknown): LogScore[] {
  const results = valueAt(log, 'results');
  // Version 1 logs have a single scorer.
  const single = { name: valueAt(results, 'scorer', 'name'), metrics: valueAt(results, 'metrics') };
  const scores = asArray(valueAt(results, 'scores') ?? [single]).flatMap(readScorer);
  const sourceOf = ({ scorer }: LogScore) => asString(valueAt(scorer, 'scorer'));
  // Two scorers can return dicts with the same key.
  return scores.map((score) =>
    scores.some(
      (other) =>
        other.metric === score.metric && other.filter === score.filter && sourceOf(other) !== sourceOf(score),
    )
      ? { ...score, filter: toId([score.filter, sourceOf(score)].join(' ')) }
      : score,
  );
}
