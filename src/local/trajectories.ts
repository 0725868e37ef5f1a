import type { Report } from '../../api-models/typescript/axios/models';
import { BadRequestError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import type { ParsedReport } from '../formats/read';
import { embedsTrajectories } from '../formats/registry';
import { FormatError } from '../parsing/error';

/** Uploads the trajectories that a stored report is missing, one at a time, so an interrupted push can resume. */
export async function addTrajectories(
  eg: EvalGuard,
  parsed: Partial<Pick<ParsedReport, 'report_type' | 'trajectories' | 'warnings'>>,
  report: Report,
): Promise<{ stored: number; warnings: string[] }> {
  const { trajectories = [] } = parsed;
  // Embedded trajectories were uploaded with the report, so the server has already stored or rejected them.
  if (embedsTrajectories(parsed.report_type) || !trajectories.some(Boolean))
    return { stored: 0, warnings: [] };

  const warnings: string[] = [];
  const alreadyReported = new Set([...(parsed.warnings ?? []), ...report.warnings]);
  let stored = 0;
  const trials = await eg.trials.list({ report_id: report.id }).toArray();
  for (const [position, trial] of trials.entries()) {
    const read = trajectories[position];
    if (!read || trial.has_trajectory) continue;
    try {
      const { trajectory, warnings: readWarnings } = read();
      warnings.push(...readWarnings.filter((warning) => !alreadyReported.has(warning)));
      await eg.trials.putTrajectory(trial.id, trajectory);
      stored += 1;
    } catch (error) {
      if (!(error instanceof FormatError || error instanceof BadRequestError)) throw error;
      warnings.push(`Skipped the trajectory of ${trial.name ?? trial.task_name}. ${error.message}`);
    }
  }
  return { stored, warnings };
}
