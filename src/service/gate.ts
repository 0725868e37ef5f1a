import type {
  EvalSpec,
  Gate,
  GateRequest,
  SpecOverrides,
  TaskMetric,
} from '../../api-models/typescript/axios/models';
import { evalSpecProblems, metricsOf } from '../core/benchmark-spec';
import { type Evidence, sourceReportIds } from '../core/evidence';
import { decideGate, GateError, type GateInput, overrideSpec, resultsUsedByGate } from '../core/gate';
import { invalidInput, RequestError } from '../shared/errors';
import { choosePolicy, getActiveSpec, metricDefinitions } from './definitions';
import { loadEvidence, skippingEmptyReports, withSamples } from './evidence';
import type { ResultSource, Source } from './source';

export interface GateOptions {
  /** Where the baseline's results are, if not in the same source as the candidate's. */
  baselineSource?: Source;
  overrides?: SpecOverrides;
}

async function loadSpec(
  source: Source,
  { benchmark_spec_id: id, eval_spec }: GateRequest,
): Promise<EvalSpec | undefined> {
  if (id !== undefined && eval_spec)
    throw new RequestError('invalid_request', 'Pass `benchmark_spec_id` or `eval_spec`, not both.');
  if (id !== undefined) return (await getActiveSpec(source, id)).eval_spec;
  const problems = eval_spec ? evalSpecProblems(eval_spec) : [];
  if (problems.length) throw invalidInput('body', problems);
  return eval_spec;
}

async function loadImpactLimit(
  source: Source,
  { policy_id, max_impact }: GateRequest,
): Promise<GateInput['impactLimit']> {
  if (max_impact === undefined) {
    if (policy_id === undefined) return undefined;
    throw new RequestError(
      'invalid_request',
      '`policy_id` needs `max_impact`, the worst impact that may pass.',
    );
  }
  const policy = await choosePolicy(source, policy_id);
  if (policy) return { policy, max_impact };
  throw new RequestError(
    'unknown_policy',
    '`max_impact` needs a policy, and none is named "default". Choose a policy.',
  );
}

async function hasAnySamples(source: ResultSource, results: readonly Evidence[] = []): Promise<boolean> {
  for (const id of new Set(results.flatMap(sourceReportIds))) if (await source.hasSamples(id)) return true;
  return false;
}

async function attachSamples(
  source: ResultSource,
  results: readonly Evidence[],
  used: ReadonlySet<unknown>,
): Promise<Evidence[]> {
  const loaded: Evidence[] = [];
  const scores = skippingEmptyReports(source);
  for (const result of results) loaded.push(used.has(result) ? await withSamples(scores, result) : result);
  return loaded;
}

/** A check on a slice also needs the samples of newer partial runs, to see whether one fails on that slice. */
async function attachPartialRunSamples(
  source: ResultSource,
  results: readonly Evidence[],
  spec: EvalSpec | undefined,
): Promise<readonly Evidence[]> {
  if (!spec || !metricsOf(spec).some(({ slice }) => slice)) return results;
  const loaded: Evidence[] = [];
  for (const result of results) {
    const runs = result.samples && result.newerPartialRuns;
    loaded.push(
      runs ? { ...result, newerPartialRuns: await attachSamples(source, runs, new Set(runs)) } : result,
    );
  }
  return loaded;
}

/** Loads a gate for results that do not exist yet. The baseline has its per-example scores for the `planned` ones. */
export async function loadGateCriteria(
  source: Source,
  request: GateRequest,
  planned: readonly TaskMetric[],
  baselineSource = source,
): Promise<Omit<GateInput, 'model' | 'results'>> {
  const { max_loss, min_recovery, tasks, metrics, allow_different: allowDifferent } = request;
  const { results, unscored: baselineUnscored } =
    (request.baseline && (await loadEvidence(baselineSource, request.baseline, 'The baseline'))) ?? {};
  const used = results?.filter((result) =>
    planned.some(({ task, metric }) => task === result.task && metric === result.metric),
  );
  return {
    spec: await loadSpec(source, request),
    impactLimit: await loadImpactLimit(source, request),
    metrics: await metricDefinitions(source, [...planned, ...(results ?? [])]),
    baseline: results && (await attachSamples(baselineSource, results, new Set(used))),
    baselineUnscored,
    regression: { max_loss, min_recovery, tasks, metrics },
    allowDifferent,
  };
}

/** Loads the results that a request names, and decides whether the model may ship. */
export async function checkGate(
  source: Source,
  request: GateRequest,
  { baselineSource = source, overrides = {} }: GateOptions = {},
): Promise<Gate> {
  const givenSpec = await loadSpec(source, request);
  const spec = givenSpec && overrideSpec(givenSpec, overrides);
  const impactLimit = await loadImpactLimit(source, request);
  const { model, results } = await loadEvidence(source, request, 'A gate');
  const { results: baseline, unscored: baselineUnscored } =
    (request.baseline && (await loadEvidence(baselineSource, request.baseline, 'The baseline'))) ?? {};
  const metrics = await metricDefinitions(source, [...results, ...(baseline ?? [])]);
  const { max_loss, min_recovery, tasks, allow_different: allowDifferent } = request;
  const regression = { max_loss, min_recovery, tasks, metrics: request.metrics };
  const input = {
    model,
    spec,
    impactLimit,
    metrics,
    results,
    baseline,
    baselineUnscored,
    regression,
    allowDifferent,
  };
  try {
    // Finding the results that need samples takes as long as the decision.
    const needsSamples =
      (await hasAnySamples(source, results)) || (await hasAnySamples(baselineSource, baseline));
    const used = needsSamples ? resultsUsedByGate(input) : new Set();
    const gate = decideGate({
      ...input,
      results: await attachPartialRunSamples(source, await attachSamples(source, results, used), spec),
      baseline: baseline && (await attachSamples(baselineSource, baseline, used)),
    });
    return { ...gate, benchmark_spec_id: request.benchmark_spec_id };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    const { message, matches } = error;
    throw matches
      ? new RequestError('ambiguous_metric', message, { matches })
      : new RequestError('invalid_request', message);
  }
}
