import { readAllResultFiles } from '../../catalog/read-results';
import { addTranscripts } from '../../catalog/transcripts';
import { FormatError } from '../../parsing/error';
import { printable } from '../../render/terminal';
import { trajectoryText } from '../../render/trajectory';
import { paint, print, printInputError, printJsonLine } from './index';

/** Prints the transcript of each sample of an Inspect log. Returns false for any other file. */
export async function showTranscripts(name: string, json?: boolean): Promise<boolean> {
  const [file] = await readAllResultFiles([name]).catch((error: unknown) => {
    if (error instanceof FormatError && error.isOtherKind) return [];
    throw error;
  });
  if (file?.report.report_type !== 'inspect') return false;
  const { trials, trajectories = [] } = await addTranscripts(file.report, name);
  if (!trials) throw new FormatError('The Inspect log has no samples. Pass the full log.', { file: name });
  for (const [index, read] of trajectories.entries()) {
    const label = trials[index]?.name ?? '';
    try {
      const trajectory = read?.().trajectory;
      if (trajectory && json) printJsonLine({ ...trajectory, trajectory_id: label });
      else if (trajectory)
        print(`${index ? '\n' : ''}${printable(label)}: ${trajectoryText(trajectory, paint)}`);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      printInputError(`${name}: skipped ${label}: ${error.reason}`);
    }
  }
  return true;
}
