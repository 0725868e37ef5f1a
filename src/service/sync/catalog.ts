import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '../../catalog/load';
import { mergeBenchmarkSpec } from '../../core/benchmark-spec';
import { type Definitions, KINDS, type Kind } from '../../core/definitions';
import { deriveMetric, deriveTask } from '../../core/derive';
import { modelFromName } from '../../core/model-name';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import { batches } from '../../store/db/queries';
import type { Database } from '../../store/db/tables';
import {
  findBenchmarkSpecUpdatedAt,
  removeBenchmarkSpec,
  writeBenchmarkSpec,
} from '../../store/definitions/benchmarks';
import { findModel } from '../../store/definitions/models';
import { findDefinition, originOf } from '../../store/definitions/reads';
import {
  dropUnusedDerived,
  removeDefinition,
  userFinder,
  writeDefinition,
} from '../../store/definitions/writes';
import {
  clearFolderDatasetKeys,
  type FolderTable,
  listFolderDefinitions,
  listFolderRecords,
  releaseFolderDefinition,
  releaseFolderRecord,
} from '../../store/folder-records';
import { citedBy } from '../../store/registrations';
import { indexReports, type Listed } from '../../store/reports/indexing';
import { removeReport, storeReport } from '../../store/reports/writes';

const DERIVE: Partial<Record<Kind, (id: string) => Definitions[Kind] | undefined>> = {
  model: modelFromName,
  task: deriveTask,
  metric: deriveMetric,
};

const goneNotice = (what: string, id: string, prune: boolean) =>
  prune
    ? `Removed the ${what} ${quote(id)}, whose file is gone.`
    : `The file of the ${what} ${quote(id)} is gone. It stays in the database until a start with --prune.`;

const changedNotice = (what: string, id: string) =>
  `The folder's ${what} ${quote(id)} differs from the stored one, and replaces it.`;

const keptNotice = (what: string, id: string, user: string) =>
  `The file of the ${what} ${quote(id)} is gone, but ${user} uses it, so it stays.`;

/** Deals with the reports or specs whose files are gone. One that also came through the API returns to it. */
async function sweepRecords(
  db: Database,
  table: FolderTable,
  present: Set<string>,
  prune: boolean,
): Promise<string[]> {
  const notices: string[] = [];
  for (const { id, from_api } of await listFolderRecords(db, table)) {
    if (present.has(id)) continue;
    if (from_api) {
      await releaseFolderRecord(db, table, id);
      continue;
    }
    const what = table === 'reports' ? 'report' : 'benchmark spec';
    const registration = await citedBy(db, table, id);
    if (registration) {
      notices.push(keptNotice(what, id, `the registration ${registration}`));
      continue;
    }
    if (prune && table === 'reports') await removeReport(db, id);
    else if (prune) await removeBenchmarkSpec(db, id);
    notices.push(goneNotice(what, id, prune));
  }
  return notices;
}

async function sweepDefinitions(
  db: Database,
  kind: Kind,
  present: Set<string>,
  prune: boolean,
): Promise<string[]> {
  const rows = await listFolderDefinitions(db, kind);
  const gone = rows.filter(({ id }) => !present.has(id));
  if (gone.length === 0) return [];

  const userOf = await userFinder(db);
  const notices: string[] = [];
  for (const { id, from_api } of gone) {
    if (from_api) {
      await releaseFolderDefinition(db, kind, id);
      continue;
    }
    const user = prune ? await userOf(kind, id) : undefined;
    const derived = DERIVE[kind]?.(id);
    if (user && !derived) {
      notices.push(keptNotice(kind, id, user));
      continue;
    }
    if (user && derived) await writeDefinition(db, kind, derived, { in_folder: 0 });
    else if (prune) await removeDefinition(db, kind, id);
    notices.push(goneNotice(kind, id, prune));
  }
  return notices;
}

async function copyDefinition(db: Database, kind: Kind, record: Definitions[Kind]): Promise<string[]> {
  const namesake = kind === 'model' ? (await findModel(db, record.id))?.id : undefined;
  // Stored reports cite a model by its id, so the spelling that came first stays.
  const spelling = namesake?.toLowerCase() === record.id.toLowerCase() ? modelFromName(namesake) : undefined;
  const stored = { ...record, ...spelling };
  const earlier = await originOf(db, kind, stored.id);
  const before = earlier?.in_folder ? await findDefinition(db, kind, stored.id) : undefined;
  await writeDefinition(db, kind, stored, { in_folder: 1 });
  if (before)
    return isDeepStrictEqual(before, JSON.parse(JSON.stringify(stored)))
      ? []
      : [changedNotice(kind, stored.id)];
  return earlier?.from_api
    ? [`The folder's ${kind} ${quote(stored.id)} replaces the one that came through the API.`]
    : [];
}

async function copySpec(db: Database, spec: Catalog['benchmarks'][number]): Promise<string[]> {
  const previous = await findBenchmarkSpecUpdatedAt(db, spec.id);
  const { updated_at } = await writeBenchmarkSpec(db, spec.id, mergeBenchmarkSpec({}, spec), 'in_folder');
  return previous && previous !== updated_at ? [changedNotice('benchmark spec', spec.id)] : [];
}

/** Adds the record's name to a refusal, which was worded for a caller who knows what it sent. */
const naming = (record: string) => (error: unknown) => {
  if (!(error instanceof RequestError)) throw error;
  throw new RequestError(error.code, `The folder's ${record} cannot be stored. ${error.message}`);
};

// More would outlive the young heap, and so raise the peak of memory.
const REPORTS_AT_ONCE = 32;

/** Returns the ids of the reports, whether or not they were there before. */
async function copyReports(db: Database, reports: Catalog['reports']): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const batch of batches(reports, REPORTS_AT_ONCE)) {
    const fresh: Listed[] = [];
    for (const { model, report } of batch) {
      const { id, added } = await storeReport(db, report, { model, origin: 'in_folder' }).catch(
        naming(`report of ${quote(model)}`),
      );
      ids.add(id);
      if (added) fresh.push(added);
    }
    await indexReports(db, fresh).catch(naming('reports'));
  }
  return ids;
}

/** Copies a catalog into a database in one transaction, and returns what the operator should know. */
export function syncCatalog(db: Database, catalog: Catalog, { prune = false } = {}): Promise<string[]> {
  return db.transaction().execute(async (tx) => {
    const notices: string[][] = [];
    const specIds = new Set(catalog.benchmarks.map(({ id }) => id));
    notices.push(await sweepRecords(tx, 'benchmarks', specIds, prune));
    // A file must not clash with what it, or another file, said at an earlier start.
    await clearFolderDatasetKeys(tx);
    for (const spec of catalog.benchmarks)
      notices.push(await copySpec(tx, spec).catch(naming(`benchmark spec ${quote(spec.id)}`)));
    for (const kind of KINDS) {
      for (const record of catalog.definitions[kind])
        notices.push(await copyDefinition(tx, kind, record).catch(naming(`${kind} ${quote(record.id)}`)));
    }

    const reportIds = await copyReports(tx, catalog.reports);
    notices.push(await sweepRecords(tx, 'reports', reportIds, prune));

    // A record goes only after those that refer to it.
    for (const kind of KINDS.toReversed()) {
      const present = new Set<string>();
      for (const { id } of catalog.definitions[kind])
        present.add(kind === 'model' ? ((await findModel(tx, id))?.id ?? id) : id);
      notices.push(await sweepDefinitions(tx, kind, present, prune));
    }
    if (prune) await dropUnusedDerived(tx);
    return notices.flat();
  });
}
