import type { Report } from '../../api-models/typescript/axios/models';
import { findSampleFiles, readSampleFiles } from '../catalog/sample-files';
import { withSpool } from '../catalog/spool';
import { ApiError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { SampleReader } from '../formats/samples';
import { FormatError } from '../parsing/error';

/** Millions of scores take longer to store than a client waits by default. */
const SAMPLES_TIMEOUT = 15 * 60_000;

/**
 * Uploads the samples files beside a results file to its stored report, and returns warnings that name those files.
 * Only scores are sent, never prompts or answers. `onStored` receives each file's count.
 */
export function uploadSamples(
  eg: EvalGuard,
  resultsFile: string,
  report: Report,
  onStored?: (count: number) => void,
): Promise<string[]> {
  return readSampleFiles(findSampleFiles(resultsFile), (bytes, task) => {
    const reader = new SampleReader(report, task);
    return withSpool(reader.read(bytes), async (lines) => {
      if (!lines.size) return reader.warnings;
      const { stored, warnings } = await eg.samples
        .upload(lines, { report_id: report.id }, { timeout: SAMPLES_TIMEOUT })
        .catch((error: unknown) => {
          const isFileError = error instanceof ApiError && [400, 413].includes(error.status);
          throw isFileError ? new FormatError(error.message) : error;
        });
      onStored?.(stored);
      return [...reader.warnings, ...warnings];
    });
  });
}
