import { type DefinitionKind, type Definitions, ruleProblems } from '../../core/definitions';
import { guardrailMatchesSelection, narrowPolicy } from '../../core/selection';
import { getModel } from '../../service/models';
import { storeSource } from '../../service/sources/store';
import { invalidInput } from '../../shared/errors';
import { pagination, slice } from '../../shared/paging';
import { quote } from '../../shared/text';
import type { Database } from '../../store/db/tables';
import { findModel, listModels } from '../../store/definitions/models';
import { allDefinitions, getDefinition, listDefinitions } from '../../store/definitions/reads';
import { deleteDefinition, putDefinition } from '../../store/definitions/writes';
import { type Handlers, noContent, ok } from './handler';

async function put<K extends DefinitionKind>(db: Database, kind: K, id: string, record: Definitions[K]) {
  const mismatch =
    record.id === id ? [] : [{ path: ['id'], message: `must be the id in the path, ${quote(id)}.` }];
  const problems = [...mismatch, ...ruleProblems(kind, record)];
  if (problems.length) throw invalidInput('body', problems);
  await putDefinition(db, kind, record);
  return ok(record);
}

async function remove(db: Database, kind: DefinitionKind, id: string) {
  await deleteDefinition(db, kind, id);
  return noContent;
}

export const definitionHandlers = {
  async listModels({ db, params }) {
    const page = await listModels(db, { namespace: params.source, search: params.search }, params);
    return ok({ models: page.items, pagination: pagination(page, params) });
  },
  getModel: async ({ db, params }) => ok(await getModel(storeSource(db), params.model_id)),
  async putModel({ db, params: { model_id }, body }) {
    const id = model_id === body.id ? model_id : ((await findModel(db, model_id))?.id ?? model_id);
    return put(db, 'model', id, body);
  },
  deleteModel: async ({ db, params }) =>
    remove(db, 'model', (await getModel(storeSource(db), params.model_id)).id),

  async listTasks({ db, params }) {
    const page = await listDefinitions(db, 'task', params);
    return ok({ tasks: page.items, pagination: pagination(page, params) });
  },
  getTask: async ({ db, params }) => ok(await getDefinition(db, 'task', params.task_id)),
  putTask: ({ db, params, body }) => put(db, 'task', params.task_id, body),
  deleteTask: ({ db, params }) => remove(db, 'task', params.task_id),

  async listMetrics({ db, params }) {
    const page = await listDefinitions(db, 'metric', params);
    return ok({ metrics: page.items, pagination: pagination(page, params) });
  },
  getMetric: async ({ db, params }) => ok(await getDefinition(db, 'metric', params.metric_id)),
  putMetric: ({ db, params, body }) => put(db, 'metric', params.metric_id, body),
  deleteMetric: ({ db, params }) => remove(db, 'metric', params.metric_id),

  async listPolicies({ db, params }) {
    const page = await listDefinitions(db, 'policy', params);
    return ok({
      policies: page.items.map((policy) => narrowPolicy(policy, params)),
      pagination: pagination(page, params),
    });
  },
  getPolicy: async ({ db, params }) =>
    ok(narrowPolicy(await getDefinition(db, 'policy', params.policy_id), params)),
  putPolicy: ({ db, params, body }) => put(db, 'policy', params.policy_id, body),
  deletePolicy: ({ db, params }) => remove(db, 'policy', params.policy_id),

  async listGuardrails({ db, params }) {
    const page = slice(
      (await allDefinitions(db, 'guardrail')).filter((guardrail) =>
        guardrailMatchesSelection(params, guardrail),
      ),
      params,
    );
    return ok({ guardrails: page.items, pagination: pagination(page, params) });
  },
  getGuardrail: async ({ db, params }) => ok(await getDefinition(db, 'guardrail', params.guardrail_id)),
  putGuardrail: ({ db, params, body }) => put(db, 'guardrail', params.guardrail_id, body),
  deleteGuardrail: ({ db, params }) => remove(db, 'guardrail', params.guardrail_id),
} satisfies Partial<Handlers>;
