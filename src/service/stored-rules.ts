import type { Catalog } from '../catalog/load';
import { isBareGuess } from '../core/derive';
import { ALL_ITEMS } from '../shared/paging';
import type { Database } from '../store/db/tables';
import { listBenchmarkSpecs } from '../store/definitions/benchmarks';
import { allDefinitions } from '../store/definitions/reads';

/**
 * A database's models, definitions and benchmark specs, as a catalog with no reports, for judging result files.
 * It includes the metric directions that stored reports state, which a file may omit.
 */
export const readStoredRules = async (db: Database): Promise<Catalog> => ({
  definitions: {
    model: await allDefinitions(db, 'model'),
    metric: (await allDefinitions(db, 'metric')).filter((metric) => !isBareGuess(metric)),
    task: await allDefinitions(db, 'task'),
    guardrail: await allDefinitions(db, 'guardrail'),
    policy: await allDefinitions(db, 'policy'),
  },
  benchmarks: (await listBenchmarkSpecs(db, {}, ALL_ITEMS)).items,
  reports: [],
});
