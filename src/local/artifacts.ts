import type { Report } from '../../api-models/typescript/axios/models';
import { type ArtifactFile, listArtifactFiles } from '../catalog/artifact-files';
import { ApiError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { findExceededLimit } from '../core/artifacts';
import type { ParsedReport } from '../formats/read';
import { maskArtifact } from '../parsing/artifact-content';
import { FormatError } from '../parsing/error';
import { maskKnownTokens } from '../parsing/secrets';

/** Stores a file and adds it to `sizes`, or returns why it cannot be stored. */
async function upload(
  eg: EvalGuard,
  trialId: string,
  { path, size, read }: ArtifactFile,
  sizes: number[],
): Promise<string | undefined> {
  const exceeded = findExceededLimit(size, sizes);
  if (exceeded) return exceeded;
  try {
    // The server masks too, but a secret should not leave this machine.
    const stored = await eg.trials.uploadArtifact(trialId, maskKnownTokens(path), maskArtifact(read()).bytes);
    sizes.push(stored.size);
    return undefined;
  } catch (error) {
    if (error instanceof FormatError) return error.reason;
    if (error instanceof ApiError && [400, 413].includes(error.status)) return error.message;
    throw error;
  }
}

/** Stores the artifacts of a Harbor job whose report is stored. Each warning names one thing that was skipped. */
export async function addArtifacts(
  eg: EvalGuard,
  { trialFolders }: Pick<ParsedReport, 'trialFolders'>,
  report: Report,
): Promise<{ stored: number; warnings: string[] }> {
  const warnings: string[] = [];
  let stored = 0;
  const trials = trialFolders ? await eg.trials.list({ report_id: report.id }).toArray() : [];
  for (const [position, trial] of trials.entries()) {
    const folder = trialFolders?.[position];
    const sizes: number[] = [];
    for (const file of folder === undefined ? [] : listArtifactFiles(folder, trial.artifacts)) {
      const reason = 'reason' in file ? file.reason : await upload(eg, trial.id, file, sizes);
      if (reason)
        warnings.push(
          maskKnownTokens(`${folder}: Skipped the artifact ${JSON.stringify(file.path)}. ${reason}`),
        );
    }
    stored += sizes.length;
  }
  return { stored, warnings };
}
