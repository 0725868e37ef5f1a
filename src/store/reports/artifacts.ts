import type { StoredArtifact } from '../../../api-models/typescript/axios/models';
import { notFound } from '../../shared/errors';
import type { Page, PageRequest } from '../../shared/paging';
import { fetchPage } from '../db/queries';
import type { Database } from '../db/tables';

const ofTrial = (db: Database, trialId: string) => db.selectFrom('artifacts').where('trial_id', '=', trialId);

export async function listArtifacts(
  db: Database,
  trialId: string,
  window: PageRequest,
): Promise<Page<StoredArtifact>> {
  const { items, total } = await fetchPage(ofTrial(db, trialId).select('body').orderBy('path'), window);
  return { items: items.map(({ body }) => JSON.parse(body)), total };
}

/** The sizes of a trial's files, without the one at `path`. */
export async function listOtherSizes(db: Database, trialId: string, path: string): Promise<number[]> {
  const rows = await ofTrial(db, trialId).select('size').where('path', '!=', path).execute();
  return rows.map(({ size }) => size);
}

export async function getArtifact(
  db: Database,
  trialId: string,
  path: string,
): Promise<StoredArtifact & { bytes: Uint8Array<ArrayBuffer> }> {
  const row = await ofTrial(db, trialId)
    .select(['body', 'content'])
    .where('path', '=', path)
    .executeTakeFirst();
  if (row) return { ...JSON.parse(row.body), bytes: Buffer.from(row.content, 'base64') };
  throw notFound(
    'artifact',
    path,
    [],
    "Check the trial's id and the path, or push its job with --with-artifacts.",
  );
}

/** Stores a file whose secrets are already masked, replacing any at the same path. */
export async function putArtifact(
  db: Database,
  trial_id: string,
  artifact: StoredArtifact,
  bytes: Uint8Array,
): Promise<void> {
  const { path, size } = artifact;
  await db.deleteFrom('artifacts').where('trial_id', '=', trial_id).where('path', '=', path).execute();
  await db
    .insertInto('artifacts')
    .values({
      trial_id,
      path,
      size,
      body: JSON.stringify(artifact),
      content: Buffer.from(bytes).toString('base64'),
    })
    .execute();
}
