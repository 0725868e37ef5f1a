import type { Catalog } from '../catalog/load';
import { ALL_ITEMS } from '../shared/paging';
import type { Database } from '../store/db/tables';
import { listBenchmarkSpecs } from '../store/definitions/benchmarks';
import { allDefinitions, explicitDefinitions } from '../store/definitions/reads';

/** A database's models, definitions and benchmark specs, as a catalog with no reports. */
export const readStoredRules = async (db: Database): Promise<Catalog> => ({
  definitions: {
    model: await allDefinitions(db, 'model'),
    metric: await explicitDefinitions(db, 'metric'),
    task: await allDefinitions(db, 'task'),
    guardrail: await allDefinitions(db, 'guardrail'),
    policy: await allDefinitions(db, 'policy'),
  },
  benchmarks: (await listBenchmarkSpecs(db, {}, ALL_ITEMS)).items,
  reports: [],
});
