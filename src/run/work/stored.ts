import type { EvalGuard } from '../../client/evalguard';
import { withFileName } from '../../parsing/error';
import { type LoadedTrial, workFromTrials } from './trials';
import type { Work } from './work';

const NO_TRAJECTORY = 'The trial has no stored trajectory. Push a run or an Inspect log with --with-text.';

/** The work in a stored report's trials, with their current ratings. */
export async function workFromStoredReport(eg: EvalGuard, id: string): Promise<Work> {
  const report = await eg.reports.get(id);
  const trials: LoadedTrial[] = [];
  for await (const trial of eg.trials.list({ report_id: id, limit: 100 }))
    trials.push(
      trial.has_trajectory
        ? { trial, trajectory: await eg.trials.getTrajectory(trial.id) }
        : { trial, gap: NO_TRAJECTORY },
    );
  return withFileName(id, () => workFromTrials(report, trials));
}
