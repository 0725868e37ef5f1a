import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '../../catalog/load';
import { addTranscripts, withoutTranscripts } from '../../catalog/transcripts';
import { mergeBenchmarkSpec } from '../../core/benchmark-spec';
import { DEFINITION_KINDS, type DefinitionKind, type Definitions } from '../../core/definitions';
import { deriveMetric, deriveTask } from '../../core/derive';
import { modelFromName } from '../../core/model-name';
import { RequestError } from '../../shared/errors';
import { quote } from '../../shared/text';
import { writeAs } from '../../store/audit';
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
  createReferrerFinder,
  dropUnusedDerived,
  removeDefinition,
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
import { findCitingRegistration } from '../../store/registrations';
import { indexReports, type ReportIndexEntry } from '../../store/reports/indexing';
import { removeReport } from '../../store/reports/writes';
import { storeReport } from '../save-report';

const DERIVE_BY_KIND: Partial<
  Record<DefinitionKind, (id: string) => Definitions[DefinitionKind] | undefined>
> = {
  model: modelFromName,
  task: deriveTask,
  metric: deriveMetric,
};

const missingFileNotice = (what: string, id: string, prune: boolean) =>
  prune
    ? `Removed the ${what} ${quote(id)} because its file is missing.`
    : `The file for the ${what} ${quote(id)} is missing. The record stays in the database until you start with --prune.`;

const changedNotice = (what: string, id: string) =>
  `The ${what} ${quote(id)} in the catalog folder differs from the stored version and replaces it.`;

const inUseNotice = (what: string, id: string, referrer: string) =>
  `The file for the ${what} ${quote(id)} is missing, but the record was not removed because ${referrer} uses it.`;

/**
 * Reports or prunes the reports or specs whose files are missing. A record that was also created through the
 * API is kept, and becomes editable again.
 */
async function reconcileRecords(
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
    const registration = await findCitingRegistration(db, table, id);
    if (registration) {
      notices.push(inUseNotice(what, id, `the registration ${registration}`));
      continue;
    }
    if (prune && table === 'reports') await removeReport(db, id);
    else if (prune) await removeBenchmarkSpec(db, id);
    notices.push(missingFileNotice(what, id, prune));
  }
  return notices;
}

async function reconcileDefinitions(
  db: Database,
  kind: DefinitionKind,
  present: Set<string>,
  prune: boolean,
): Promise<string[]> {
  const rows = await listFolderDefinitions(db, kind);
  const missing = rows.filter(({ id }) => !present.has(id));
  if (missing.length === 0) return [];

  const findReferrer = await createReferrerFinder(db);
  const notices: string[] = [];
  for (const { id, from_api } of missing) {
    if (from_api) {
      await releaseFolderDefinition(db, kind, id);
      continue;
    }
    const referrer = prune ? await findReferrer(kind, id) : undefined;
    const derived = DERIVE_BY_KIND[kind]?.(id);
    if (referrer && !derived) {
      notices.push(inUseNotice(kind, id, referrer));
      continue;
    }
    if (referrer && derived) await writeDefinition(db, kind, derived, { in_folder: 0 });
    else if (prune) await removeDefinition(db, kind, id);
    notices.push(missingFileNotice(kind, id, prune));
  }
  return notices;
}

async function copyDefinition(
  db: Database,
  kind: DefinitionKind,
  record: Definitions[DefinitionKind],
): Promise<string[]> {
  const matchingId = kind === 'model' ? (await findModel(db, record.id))?.id : undefined;
  // Stored reports reference a model by its id, so keep the letter case that was stored first.
  const storedSpelling =
    matchingId?.toLowerCase() === record.id.toLowerCase() ? modelFromName(matchingId) : undefined;
  const stored = { ...record, ...storedSpelling };
  const origin = await originOf(db, kind, stored.id);
  const before = origin?.in_folder ? await findDefinition(db, kind, stored.id) : undefined;
  await writeDefinition(db, kind, stored, { in_folder: 1 });
  if (before)
    return isDeepStrictEqual(before, JSON.parse(JSON.stringify(stored)))
      ? []
      : [changedNotice(kind, stored.id)];
  return origin?.from_api
    ? [`The ${kind} ${quote(stored.id)} in the catalog folder replaces the version created through the API.`]
    : [];
}

async function copySpec(db: Database, spec: Catalog['benchmarks'][number]): Promise<string[]> {
  const previous = await findBenchmarkSpecUpdatedAt(db, spec.id);
  const { updated_at } = await writeBenchmarkSpec(db, spec.id, mergeBenchmarkSpec({}, spec), 'in_folder');
  return previous && previous !== updated_at ? [changedNotice('benchmark spec', spec.id)] : [];
}

/** Adds the record's name to a `RequestError`, whose message assumes that the caller knows what it sent. */
const rethrowWithName = (record: string) => (error: unknown) => {
  if (!(error instanceof RequestError)) throw error;
  throw new RequestError(error.code, `Cannot store the ${record} from the catalog folder. ${error.message}`);
};

// Larger batches survive minor GC, which raises peak memory.
const REPORT_BATCH_SIZE = 32;

/** Stores the reports and returns all their ids, including those that were already stored. */
async function copyReports(
  db: Database,
  reports: Catalog['reports'],
  withText: boolean,
): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const batch of batches(reports, REPORT_BATCH_SIZE)) {
    const newReports: ReportIndexEntry[] = [];
    for (const { model, report: parsed, file } of batch) {
      const report = withText ? await addTranscripts(parsed, file) : withoutTranscripts(parsed);
      const { id, added } = await storeReport(db, report, { model, origin: 'in_folder', withText }).catch(
        rethrowWithName(`report of ${quote(model)}`),
      );
      ids.add(id);
      if (added) newReports.push(added);
    }
    await indexReports(db, newReports).catch(rethrowWithName('reports'));
  }
  return ids;
}

/** Copies a catalog into a database in one transaction, and returns notices for the operator. */
export function syncCatalog(
  db: Database,
  catalog: Catalog,
  { prune = false, withText = false } = {},
): Promise<string[]> {
  return writeAs(db, { type: 'catalog', id: catalog.folder }, async (tx) => {
    const notices: string[][] = [];
    const specIds = new Set(catalog.benchmarks.map(({ id }) => id));
    notices.push(await reconcileRecords(tx, 'benchmarks', specIds, prune));
    // A spec file must not conflict with an outdated version of itself or of another file.
    await clearFolderDatasetKeys(tx);
    for (const spec of catalog.benchmarks)
      notices.push(await copySpec(tx, spec).catch(rethrowWithName(`benchmark spec ${quote(spec.id)}`)));
    for (const kind of DEFINITION_KINDS) {
      for (const record of catalog.definitions[kind])
        notices.push(
          await copyDefinition(tx, kind, record).catch(rethrowWithName(`${kind} ${quote(record.id)}`)),
        );
    }

    const reportIds = await copyReports(tx, catalog.reports, withText);
    notices.push(await reconcileRecords(tx, 'reports', reportIds, prune));

    // Remove each record only after the records that reference it.
    for (const kind of DEFINITION_KINDS.toReversed()) {
      const present = new Set<string>();
      for (const { id } of catalog.definitions[kind])
        present.add(kind === 'model' ? ((await findModel(tx, id))?.id ?? id) : id);
      notices.push(await reconcileDefinitions(tx, kind, present, prune));
    }
    if (prune) await dropUnusedDerived(tx);
    return notices.flat();
  });
}
