import type {
  BenchmarkSpec,
  EvalSpec,
  Gate,
  GateRequest,
  SpecOverrides,
} from '../../../api-models/typescript/axios/models';
import { evalSpecProblems } from '../../core/benchmark-spec';
import type { Evidence } from '../../core/evidence';
import type { GateInput } from '../../core/gate';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import type { Database } from '../../store/db/tables';
import { getBenchmarkSpec } from '../../store/definitions/benchmarks';
import { getModel } from '../../store/definitions/models';
import { metricsOf } from '../../store/definitions/reads';
import { type Side, sideOfModel, sideOfReports, withSamples } from '../../store/reports/evidence';
import { choosePolicy } from './cards';
import { type Handlers, invalid, ok } from './handler';

const badRequest = (message: string) => new RequestError('invalid_request', message);

async function sideOf(
  db: Database,
  { model, report_ids }: Pick<GateRequest, 'model' | 'report_ids'>,
  owner: string,
): Promise<Side> {
  if (!report_ids) {
    if (model === undefined) throw badRequest(`${owner} needs \`model\` or \`report_ids\`.`);
    return sideOfModel(db, model);
  }
  const side = await sideOfReports(db, report_ids);
  const named = model === undefined ? side.model_id : (await getModel(db, model)).id;
  if (named !== side.model_id)
    throw badRequest(
      `The reports are of ${quote(side.model_id)}, not ${quote(named)}. Give that model's own.`,
    );
  return side;
}

async function limitOf(
  db: Database,
  { policy_id, max_impact }: GateRequest,
): Promise<GateInput['impactLimit']> {
  if (max_impact === undefined) {
    if (policy_id === undefined) return undefined;
    throw badRequest(
      'A policy needs `max_impact` (--max-impact on the command line), the worst that may ship.',
    );
  }
  const policy = await choosePolicy(db, policy_id);
  if (policy) return { policy, max_impact };
  throw new RequestError(
    'unknown_policy',
    '`max_impact` needs a policy, and none is named "default". Name one.',
  );
}

export async function activeSpec(db: Database, id: string): Promise<BenchmarkSpec> {
  const spec = await getBenchmarkSpec(db, id);
  if (spec.is_active) return spec;
  throw new RequestError(
    'spec_archived',
    `The benchmark spec ${quote(id)} is archived. Set its is_active to true, or choose another.`,
  );
}

// The distributions are large, and a card needs none of them.
const loadRules = () => import('../../core/gate');

/** Both sides, with the samples of the one pair that is tested. */
async function withPairSamples(db: Database, spec: EvalSpec, results: Evidence[], baseline: Evidence[]) {
  const pair = (await loadRules()).primaryPair(spec, results, baseline);
  if (!pair.result || !pair.baseline) return { results, baseline };
  const load = async (all: Evidence[], one: Evidence) =>
    all.with(all.indexOf(one), await withSamples(db, one));
  return { results: await load(results, pair.result), baseline: await load(baseline, pair.baseline) };
}

/** Gathers the evidence that a request names, and judges it by `given`. */
export async function runGate(
  db: Database,
  request: GateRequest,
  given: EvalSpec | undefined,
  overrides: SpecOverrides = {},
): Promise<Gate> {
  const { decideGate, GateError, overrideSpec } = await loadRules();
  const impactLimit = await limitOf(db, request);
  const { model_id, results } = await sideOf(db, request, 'A gate');
  const baseline = request.baseline && (await sideOf(db, request.baseline, 'The baseline')).results;
  const model = await getModel(db, model_id);
  const metrics = await metricsOf(db, results);
  try {
    const spec = given && overrideSpec(given, overrides);
    const sides =
      spec && baseline ? await withPairSamples(db, spec, results, baseline) : { results, baseline };
    const gate = decideGate({ model, spec, impactLimit, metrics, ...sides });
    return { ...gate, benchmark_spec_id: request.benchmark_spec_id };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    const { message, matches } = error;
    throw matches ? new RequestError('ambiguous_metric', message, { matches }) : badRequest(message);
  }
}

export const gateHandlers = {
  async checkGate({ db, body }) {
    const { benchmark_spec_id: id, eval_spec: inline } = body;
    if (id !== undefined && inline) throw badRequest('Give `benchmark_spec_id` or `eval_spec`, not both.');
    const problems = inline ? evalSpecProblems(inline) : [];
    if (problems.length) throw invalid('body is', problems);
    return ok(await runGate(db, body, id === undefined ? inline : (await activeSpec(db, id)).eval_spec));
  },
} satisfies Partial<Handlers>;
