import type { Report, Sample } from '../../api-models/typescript/axios/models';
import { findSampleFiles, readSampleFiles } from '../catalog/sample-files';
import { withSpool } from '../catalog/spool';
import { ApiError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import type { ParsedReport } from '../formats/read';
import { SampleReader } from '../formats/samples';
import { FormatError } from '../parsing/error';
import { batches } from '../store/db/queries';

/** Millions of scores take longer to store than a client waits by default. */
const SAMPLES_TIMEOUT = 15 * 60_000;

/**
 * Uploads the per-example scores of a results file, and of the samples files beside it, to its stored report. Returns
 * warnings that name the files. Only scores are sent, never prompts or answers. `onStored` receives each file's count.
 */
export async function uploadSamples(
  eg: EvalGuard,
  file: { name: string; report?: Pick<ParsedReport, 'samples'> },
  report: Report,
  onStored?: (count: number) => void,
): Promise<string[]> {
  const upload = (samples: Iterable<Sample[]> | AsyncIterable<Sample[]>) =>
    withSpool(samples, async (lines) => {
      if (!lines.size) return [];
      const { stored, warnings } = await eg.samples.upload(
        lines,
        { report_id: report.id },
        { timeout: SAMPLES_TIMEOUT },
      );
      onStored?.(stored);
      return warnings;
    });
  const own = (await upload(batches(file.report?.samples ?? []))).map(
    (warning) => `${file.name}: ${warning}`,
  );
  const beside = await readSampleFiles(findSampleFiles(file.name), async (bytes, task) => {
    const reader = new SampleReader(report, task);
    const warnings = await upload(reader.read(bytes)).catch((error: unknown) => {
      const isFileError = error instanceof ApiError && [400, 413].includes(error.status);
      throw isFileError ? new FormatError(error.message) : error;
    });
    return [...reader.warnings, ...warnings];
  });
  return [...own, ...beside];
}
