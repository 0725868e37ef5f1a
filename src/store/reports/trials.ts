import type { Rating, Trajectory, Trial, TrialInput } from '../../../api-models/typescript/axios/models';
import { taskKey } from '../../core/sample-trial';
import { resolveTrialOutcome } from '../../core/trials';
import { canonicalise } from '../../parsing/canonical';
import { notFound, RequestError } from '../../shared/errors';
import { shortHash } from '../../shared/ids';
import type { Page, PageRequest } from '../../shared/paging';
import { recordChange } from '../audit';
import { batches, fetchPage } from '../db/queries';
import type { Database } from '../db/tables';

export const trialId = (reportId: string, position: number) => `tr-${shortHash(`${reportId}\n${position}`)}`;

export async function addTrials(
  db: Database,
  report_id: string,
  inputs: readonly TrialInput[],
): Promise<void> {
  const rows = inputs.map((input, position) => {
    const id = trialId(report_id, position);
    const outcome = resolveTrialOutcome(input);
    const { tokens = {}, artifacts = [], ratings = [] } = input;
    const body = JSON.stringify({ id, report_id, ...input, outcome, tokens, artifacts, ratings });
    return { id, report_id, position, task_name: taskKey(input.task_name), outcome, body };
  });
  for (const batch of batches(rows)) await db.insertInto('trials').values(batch).execute();
}

const withTrajectoryFlag = (db: Database) =>
  db
    .selectFrom('trials')
    .select((eb) => [
      'body',
      eb
        .selectFrom('trajectories')
        .select('trial_id')
        .whereRef('trial_id', '=', 'trials.id')
        .as('trajectory_id'),
    ]);

const toTrial = ({ body, trajectory_id }: { body: string; trajectory_id: string | null }): Trial => ({
  ...JSON.parse(body),
  has_trajectory: trajectory_id !== null,
});

export async function getTrial(db: Database, id: string): Promise<Trial> {
  const row = await withTrajectoryFlag(db).where('id', '=', id).executeTakeFirst();
  if (row) return toTrial(row);
  throw notFound('trial', id);
}

export async function listTrials(
  db: Database,
  { report_id, task_name, outcome }: Partial<Pick<Trial, 'report_id' | 'task_name' | 'outcome'>>,
  window: PageRequest,
): Promise<Page<Trial>> {
  const query = withTrajectoryFlag(db)
    .where((eb) => eb.and({ report_id, task_name: task_name && taskKey(task_name), outcome }))
    .orderBy('report_id')
    .orderBy('position');
  const { items, total } = await fetchPage(query, window);
  return { items: items.map(toTrial), total };
}

/** All of a report's trials, in order. */
export async function trialsOfReport(db: Database, reportId: string): Promise<Trial[]> {
  return (await withTrajectoryFlag(db).where('report_id', '=', reportId).orderBy('position').execute()).map(
    toTrial,
  );
}

export async function setRatings(db: Database, trial: Trial, ratings: Rating[]): Promise<Trial> {
  const { has_trajectory, ...stored } = { ...trial, ratings };
  await db.updateTable('trials').set('body', JSON.stringify(stored)).where('id', '=', trial.id).execute();
  await recordChange(db, {
    type: 'ratings',
    id: trial.id,
    before: { ratings: trial.ratings },
    after: { ratings },
  });
  return { ...stored, has_trajectory };
}

/** Adds the ratings for new criteria or steps when a report is uploaded again. Existing ratings are not changed. */
export async function addNewRatings(
  db: Database,
  reportId: string,
  inputs: readonly TrialInput[],
): Promise<void> {
  for (const [position, { ratings = [] }] of inputs.entries()) {
    if (ratings.length === 0) continue;
    const trial = await getTrial(db, trialId(reportId, position));
    const added = ratings.filter(
      ({ label, step }) => !trial.ratings.some((rating) => rating.label === label && rating.step === step),
    );
    if (added.length) await setRatings(db, trial, [...trial.ratings, ...added]);
  }
}

export async function getTrajectory(db: Database, id: string): Promise<Trajectory> {
  const row = await db
    .selectFrom('trajectories')
    .select('body')
    .where('trial_id', '=', id)
    .executeTakeFirst();
  if (row) return JSON.parse(row.body);
  await getTrial(db, id);
  throw new RequestError(
    'not_found',
    `The trial ${id} has no trajectory. Push its job again, or upload a trajectory.`,
  );
}

/** Stores a trajectory, with its secrets masked, and returns the stored JSON. */
export async function putTrajectory(db: Database, trial_id: string, trajectory: Trajectory): Promise<string> {
  const body = JSON.stringify(canonicalise(trajectory));
  await db
    .insertInto('trajectories')
    .values({ trial_id, body })
    .onConflict((conflict) => conflict.column('trial_id').doUpdateSet({ body }))
    .execute();
  return body;
}
