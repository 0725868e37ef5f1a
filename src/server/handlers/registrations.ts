import {
  type BenchmarkSpec,
  type Gate,
  GateDecision,
  type ModelInfo,
} from '../../../api-models/typescript/axios/models';
import { namesOf } from '../../core/model-name';
import { resultLabel } from '../../core/results';
import { RequestError } from '../../shared/errors';
import { pagination } from '../../shared/paging';
import { quote } from '../../shared/text';
import { getModel, modelFilter } from '../../store/definitions/models';
import { addRegistration, getRegistration, listRegistrations } from '../../store/registrations';
import { activeSpec, runGate } from './gates';
import { created, type Handlers, ok } from './handler';

function assertMeantFor({ id, model_id }: BenchmarkSpec, model: ModelInfo): void {
  if (!model_id || namesOf(model).includes(model_id.toLowerCase())) return;
  throw new RequestError(
    'spec_for_another_model',
    `The benchmark spec ${quote(id)} is meant for ${quote(model_id)}, not ${quote(model.id)}. Choose another, or change its model_id.`,
  );
}

function assertPassed(gate: Gate): void {
  const cause = gate.checks.find(({ blocking, decision }) => blocking && decision === gate.decision);
  if (gate.decision === GateDecision.Pass) return;
  const hasFailed = gate.decision === GateDecision.Fail;
  const code = hasFailed ? 'gate_failed' : 'gate_inconclusive';
  const outcome = hasFailed ? 'failed' : 'is inconclusive';
  const why =
    cause && ` ${cause.task ? resultLabel({ ...cause, task: cause.task }) : cause.metric}: ${cause.reason}`;
  throw new RequestError(code, `The gate ${outcome}, so nothing was registered.${why ?? ''}`, { gate });
}

export const registrationHandlers = {
  async createRegistration({ db, body: { overrides, ...request }, callerId }) {
    const model = await getModel(db, request.model);
    const spec = await activeSpec(db, request.benchmark_spec_id);
    assertMeantFor(spec, model);
    const gate = await runGate(db, request, spec.eval_spec, overrides);
    assertPassed(gate);
    return created(
      await addRegistration(db, {
        model_id: model.id,
        benchmark_spec_id: spec.id,
        benchmark_spec: spec,
        gate,
        report_ids: gate.report_ids,
        overrides: overrides && Object.keys(overrides).length ? overrides : undefined,
        registered_by: callerId || undefined,
      }),
    );
  },

  async listRegistrations({ db, params }) {
    const { model_name, benchmark_spec_id } = params;
    const model_id = await modelFilter(db, model_name);
    const page = await listRegistrations(db, { model_id, benchmark_spec_id }, params);
    return ok({ registrations: page.items, pagination: pagination(page, params) });
  },

  getRegistration: async ({ db, params }) => ok(await getRegistration(db, params.registration_id)),
} satisfies Partial<Handlers>;
