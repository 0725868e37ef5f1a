import type { BenchmarkSpecInput } from '../../../api-models/typescript/axios/models';
import { benchmarkSpecProblems, mergeBenchmarkSpec } from '../../core/benchmark-spec';
import { namesOf } from '../../core/model-name';
import { invalidInput } from '../../shared/errors';
import { newId } from '../../shared/ids';
import type { Database } from '../../store/db/tables';
import {
  getBenchmarkSpec,
  getEditableBenchmarkSpec,
  listBenchmarkSpecs,
  writeBenchmarkSpec,
} from '../../store/definitions/benchmarks';
import { findModel } from '../../store/definitions/models';
import { withEtag } from '../http/etag';
import { created, type Handlers, noContent, ok } from './handler';

function save(db: Database, id: string, base: BenchmarkSpecInput, changes: BenchmarkSpecInput) {
  const spec = mergeBenchmarkSpec(base, changes);
  const problems = benchmarkSpecProblems(spec);
  if (problems.length) throw invalidInput('body', problems);
  return writeBenchmarkSpec(db, id, spec, 'from_api');
}

const update = async (db: Database, id: string, changes: BenchmarkSpecInput) =>
  save(db, id, await getEditableBenchmarkSpec(db, id), changes);

/** A spec's `model_id` is free text, so it may not match any known model. */
async function resolveModelNames(db: Database, reference: string): Promise<string[]> {
  const model = await findModel(db, reference);
  return model ? namesOf(model) : [reference.toLowerCase()];
}

export const benchmarkHandlers = {
  async listBenchmarkSpecs({ db, params: { model_id, is_active, page, page_size } }) {
    const filters = {
      modelNames: model_id === undefined ? undefined : await resolveModelNames(db, model_id),
      isActive: is_active,
    };
    const { items, total } = await listBenchmarkSpecs(db, filters, {
      limit: page_size,
      offset: (page - 1) * page_size,
    });
    return ok({ items, total, page, page_size });
  },
  async createBenchmarkSpec({ db, body }) {
    const spec = await save(db, newId('bs'), {}, body);
    return withEtag(created(spec), JSON.stringify(spec));
  },
  getBenchmarkSpec: async ({ db, params }) => ok(await getBenchmarkSpec(db, params.spec_id)),
  updateBenchmarkSpec: async ({ db, params, body }) => ok(await update(db, params.spec_id, body)),
  async archiveBenchmarkSpec({ db, params }) {
    return withEtag(noContent, JSON.stringify(await update(db, params.spec_id, { is_active: false })));
  },
} satisfies Partial<Handlers>;
