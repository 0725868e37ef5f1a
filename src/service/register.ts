import {
  type BenchmarkSpec,
  type Gate,
  GateDecision,
  type ModelInfo,
  type Registration,
  type RegistrationInput,
} from '../../api-models/typescript/axios/models';
import { namesOf } from '../core/model-name';
import { resultLabel } from '../core/results';
import { RequestError } from '../shared/errors';
import { quote } from '../shared/text';
import type { Database } from '../store/db/tables';
import { addRegistration } from '../store/registrations';
import { getActiveSpec } from './definitions';
import { checkGate } from './gate';
import { getModel } from './models';
import { storeSource } from './sources/store';

function assertSpecAppliesTo({ id, model_id }: BenchmarkSpec, model: ModelInfo): void {
  if (!model_id || namesOf(model).includes(model_id.toLowerCase())) return;
  throw new RequestError(
    'spec_for_another_model',
    `The benchmark spec ${quote(id)} is meant for ${quote(model_id)}, not ${quote(model.id)}. Choose another spec, or change its model_id.`,
  );
}

function assertPassed(gate: Gate): void {
  if (gate.decision === GateDecision.Pass) return;
  const cause = gate.checks.find(({ blocking, decision }) => blocking && decision === gate.decision);
  const hasFailed = gate.decision === GateDecision.Fail;
  const why =
    cause && ` ${cause.task ? resultLabel({ ...cause, task: cause.task }) : cause.metric}: ${cause.reason}`;
  throw new RequestError(
    hasFailed ? 'gate_failed' : 'gate_inconclusive',
    `The gate ${hasFailed ? 'failed' : 'is inconclusive'}, so nothing was registered.${why ?? ''}`,
    { gate },
  );
}

/** Stores the model's next version if it passes the spec's gate. The caller holds a transaction. */
export async function registerModel(
  db: Database,
  { overrides, ...request }: RegistrationInput,
  registeredBy: string | undefined,
): Promise<Registration> {
  const source = storeSource(db);
  const model = await getModel(source, request.model);
  const spec = await getActiveSpec(source, request.benchmark_spec_id);
  assertSpecAppliesTo(spec, model);
  const gate = await checkGate(source, request, { overrides });
  assertPassed(gate);
  return addRegistration(db, {
    model_id: model.id,
    benchmark_spec_id: spec.id,
    benchmark_spec: spec,
    gate,
    report_ids: gate.report_ids,
    overrides: overrides && Object.keys(overrides).length ? overrides : undefined,
    registered_by: registeredBy,
  });
}
