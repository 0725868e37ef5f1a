import { join } from 'node:path';
import type { ModelInfo } from '../../../api-models/typescript/axios/models';
import { isFolder } from '../../catalog/files';
import type { Catalog } from '../../catalog/load';
import { CatalogError, formatProblem } from '../../catalog/problem';
import type { EvalGuard } from '../../client/evalguard';
import type { ParsedReport } from '../../formats/read';
import type { Source } from '../../service/source';
import { catalogResults, memoryDefinitions } from '../../service/sources/memory';
import type { SourceOptions } from '../options';
import { printToStderr, warn } from '../output';
import { catalogFolder, requireDatabase } from './location';

/** The server, database or catalog folder that a command reads. */
export interface OpenSource {
  source: Source;
  /** Set for a server. One call to it is cheaper than downloading its results through `source`. */
  server?: EvalGuard;
  /** The models that a result file can belong to. */
  knownModels(): Promise<ModelInfo[]>;
}

const EMPTY_CATALOG: Catalog = {
  definitions: { model: [], metric: [], task: [], guardrail: [], policy: [] },
  benchmarks: [],
  reports: [],
};

export async function readCatalog(
  folder: string,
  { root }: SourceOptions,
  fileReports: readonly ParsedReport[],
): Promise<Catalog> {
  // The catalog's validators are large, and most commands on result files run outside a catalog.
  if (isFolder(folder) && !['config', 'reports'].some((name) => isFolder(join(folder, name))))
    return EMPTY_CATALOG;
  const { loadCatalog } = await import('../../catalog/load');
  try {
    const catalog = loadCatalog(folder, fileReports);
    // Result files can be read in any project. A folder without a policy is probably not meant as a catalog.
    if (!fileReports.length || catalog.definitions.policy.length)
      for (const warning of catalog.warnings ?? []) printToStderr(formatProblem(warning));
    return catalog;
  } catch (error) {
    // Many projects have a config/ folder that is not a catalog.
    if (error instanceof CatalogError && root === undefined)
      warn('The current folder was read as a catalog. If it is not one, name another folder with -r.');
    throw error;
  }
}

/**
 * Runs `use` on the source that the options name. The SDK and the database drivers load only when they are needed.
 * A catalog's policies can refer to the tasks and metrics of `fileReports`.
 */
export async function withSource<T>(
  options: SourceOptions,
  use: (opened: OpenSource) => Promise<T>,
  fileReports: readonly ParsedReport[] = [],
): Promise<T> {
  const folder = catalogFolder(options);
  if (folder !== undefined) {
    const catalog = await readCatalog(folder, options, fileReports);
    const source = { ...memoryDefinitions(catalog), ...(await catalogResults(catalog, warn)) };
    return use({ source, knownModels: async () => catalog.definitions.model });
  }
  if (options.db === undefined) {
    const { EvalGuard } = await import('../../client/evalguard');
    const server = new EvalGuard({ baseUrl: options.url });
    const source = (await import('../../service/sources/remote')).remoteSource(server);
    return use({ source, server, knownModels: source.listModels });
  }
  requireDatabase(options.db);
  const { db, notices } = await (await import('../../service/open-store')).openStoreForReading(options.db);
  for (const notice of notices) warn(notice);
  try {
    const stored = (await import('../../service/sources/store')).storeSource(db);
    const rules =
      fileReports.length > 0 && (await (await import('../../service/stored-rules')).readStoredRules(db));
    const source = rules ? { ...stored, ...memoryDefinitions(rules) } : stored;
    return await use({ source, knownModels: source.listModels });
  } finally {
    await db.destroy();
  }
}
