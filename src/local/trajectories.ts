import type { Report } from '../../api-models/typescript/axios/models';
import { BadRequestError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import type { ParsedReport } from '../formats/read';
import { FormatError } from '../parsing/error';

/** Sends the trajectories that a stored report still lacks, one by one, so that a push that was cut off can go on. */
export async function addTrajectories(
  eg: EvalGuard,
  { trajectories = [], warnings: onReading = [] }: Partial<Pick<ParsedReport, 'trajectories' | 'warnings'>>,
  { id, warnings: onUpload }: Report,
): Promise<{ stored: number; warnings: string[] }> {
  const warnings: string[] = [];
  const told = new Set([...onReading, ...onUpload]);
  let stored = 0;
  const trials = trajectories.some(Boolean) ? await eg.trials.list({ report_id: id }).toArray() : [];
  for (const [position, trial] of trials.entries()) {
    const read = trajectories[position];
    if (!read || trial.has_trajectory) continue;
    // It came within the report, and the server has said why it was refused.
    if (onUpload.some((warning) => warning.startsWith(`The trajectory of trial ${position + 1} is left out`)))
      continue;
    try {
      const { trajectory, warnings: own } = read();
      warnings.push(...own.filter((warning) => !told.has(warning)));
      await eg.trials.putTrajectory(trial.id, trajectory);
      stored += 1;
    } catch (error) {
      if (!(error instanceof FormatError || error instanceof BadRequestError)) throw error;
      warnings.push(`The trajectory of ${trial.name ?? trial.task_name} is left out. ${error.message}`);
    }
  }
  return { stored, warnings };
}
