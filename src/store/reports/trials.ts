import type {
  Rating,
  Report,
  Trajectory,
  Trial,
  TrialInput,
} from '../../../api-models/typescript/axios/models';
import { trajectoryProblems } from '../../core/trajectory/rules';
import { outcomeOf, trialSamples } from '../../core/trials';
import type { Reading } from '../../formats/format';
import { canonical } from '../../parsing/canonical';
import { FormatError } from '../../parsing/error';
import { notFound, RequestError } from '../../shared/errors';
import { digest } from '../../shared/ids';
import type { Page, PageRequest } from '../../shared/paging';
import { describeProblem } from '../../shared/problems';
import { batches, pageOf } from '../db/queries';
import type { Database } from '../db/tables';

const trialId = (reportId: string, position: number) => `tr-${digest(`${reportId}\n${position}`)}`;

/** A task's name may be a whole instruction, which is too long for a key. */
const taskKey = (name: string) =>
  name.length > 200 ? `${[...name].slice(0, 160).join('')}… ${digest(name)}` : name;

export async function addTrials(
  db: Database,
  { id: report_id, results }: Report,
  inputs: readonly TrialInput[],
): Promise<void> {
  const rows = inputs.map((input, position) => {
    const id = trialId(report_id, position);
    const outcome = outcomeOf(input);
    const { tokens = {}, artifacts = [], ratings = [] } = input;
    const body = JSON.stringify({ id, report_id, ...input, outcome, tokens, artifacts, ratings });
    return { id, report_id, position, task_name: taskKey(input.task_name), outcome, body };
  });
  for (const batch of batches(rows)) await db.insertInto('trials').values(batch).execute();
  const samples = trialSamples(inputs, results).map((sample) => ({
    ...sample,
    report_id,
    filter: sample.filter ?? '',
    example_id: taskKey(sample.example_id),
  }));
  for (const batch of batches(samples)) await db.insertInto('samples').values(batch).execute();
}

const withTrajectoryFlag = (db: Database) =>
  db
    .selectFrom('trials')
    .select((eb) => [
      'body',
      eb.selectFrom('trajectories').select('trial_id').whereRef('trial_id', '=', 'trials.id').as('traced'),
    ]);

const toTrial = ({ body, traced }: { body: string; traced: string | null }): Trial => ({
  ...JSON.parse(body),
  has_trajectory: traced !== null,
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
  const { items, total } = await pageOf(query, window);
  return { items: items.map(toTrial), total };
}

export async function setRatings(db: Database, trial: Trial, ratings: Rating[]): Promise<Trial> {
  const { has_trajectory, ...stored } = { ...trial, ratings };
  await db.updateTable('trials').set('body', JSON.stringify(stored)).where('id', '=', trial.id).execute();
  return { ...stored, has_trajectory };
}

/** Keeps the new criteria that a report brings when it comes again. A rating that is there stays. */
export async function addNewRatings(
  db: Database,
  reportId: string,
  inputs: readonly TrialInput[],
): Promise<void> {
  for (const [position, { ratings = [] }] of inputs.entries()) {
    if (ratings.length === 0) continue;
    const trial = await getTrial(db, trialId(reportId, position));
    const fresh = ratings.filter(({ label }) => !trial.ratings.some((rating) => rating.label === label));
    if (fresh.length) await setRatings(db, trial, [...trial.ratings, ...fresh]);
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
  throw new RequestError('not_found', `The trial ${id} has no trajectory. Push its job again, or put one.`);
}

/** Stores a trajectory, with its secrets masked. */
export async function putTrajectory(db: Database, trial_id: string, trajectory: Trajectory): Promise<void> {
  const body = JSON.stringify(canonical(trajectory));
  await db
    .insertInto('trajectories')
    .values({ trial_id, body })
    .onConflict((conflict) => conflict.column('trial_id').doUpdateSet({ body }))
    .execute();
}

/** Stores the trajectories that came with a report, and returns a warning for each that is left out. */
export async function addTrajectories(
  db: Database,
  reportId: string,
  trajectories: NonNullable<Reading['trajectories']>,
): Promise<string[]> {
  const warnings: string[] = [];
  for (const [position, read] of trajectories.entries()) {
    if (!read) continue;
    try {
      const { trajectory } = read();
      const [problem] = trajectoryProblems(trajectory);
      if (problem) throw new FormatError(describeProblem(problem, 'It'));
      await putTrajectory(db, trialId(reportId, position), trajectory);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      warnings.push(`The trajectory of trial ${position + 1} is left out: ${error.reason}`);
    }
  }
  return warnings;
}
