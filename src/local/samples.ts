import type { Report, Sample } from '../../api-models/typescript/axios/models';
import { findSampleFiles, readSampleFiles } from '../catalog/sample-files';
import { withSpool } from '../catalog/spool';
import { ApiError } from '../client/errors';
import type { EvalGuard } from '../client/evalguard';
import { hasText, withoutText } from '../core/sample-text';
import { withOwnText } from '../formats/own-text';
import type { ParsedReport } from '../formats/read';
import { SampleReader } from '../formats/samples';
import { FormatError } from '../parsing/error';

/** Millions of scores take longer to store than a client waits by default. */
const SAMPLES_TIMEOUT = 15 * 60_000;

type Batches = Iterable<Sample[]> | AsyncIterable<Sample[]>;

interface UploadOptions {
  /** Also sends the prompts and answers. Without it, they never leave this process. */
  withText?: boolean;
  /** Receives each file's count. */
  onStored?(count: number): void;
}

/** A 0.1.0 server rejects slices and text. It also rejects `with_text`, which an empty upload reveals. */
async function acceptsDetails(eg: EvalGuard, report_id: string): Promise<boolean> {
  try {
    await eg.samples.upload('[]', { report_id, with_text: false });
    return true;
  } catch (error) {
    if (error instanceof ApiError && error.status === 400) return false;
    throw error;
  }
}

/**
 * Uploads the per-example scores of a results file, and of the samples files beside it, to its stored report. Returns
 * warnings that name the files.
 */
export async function uploadSamples(
  eg: EvalGuard,
  file: { name: string; report?: Pick<ParsedReport, 'samples' | 'openText'> },
  report: Report,
  { withText = false, onStored }: UploadOptions = {},
): Promise<string[]> {
  let isAccepted: boolean | undefined;
  async function* toSendable(source: Batches): AsyncGenerator<Sample[]> {
    for await (const batch of source) {
      const samples = withText ? batch : batch.map(withoutText);
      if (samples.some((sample) => sample.slices || hasText(sample)))
        isAccepted ??= await acceptsDetails(eg, report.id);
      yield isAccepted === false ? samples.map(({ slices, ...sample }) => withoutText(sample)) : samples;
    }
  }
  const upload = (samples: Batches) =>
    withSpool(toSendable(samples), async (lines) => {
      if (!lines.size) return [];
      const { stored, warnings } = await eg.samples.upload(
        lines,
        { report_id: report.id, with_text: (withText && isAccepted) || undefined },
        { timeout: SAMPLES_TIMEOUT },
      );
      onStored?.(stored);
      return warnings;
    });
  const { samples = [], openText } = file.report ?? {};
  const own = (await upload(withOwnText(samples, withText ? openText : undefined))).map(
    (warning) => `${file.name}: ${warning}`,
  );
  const beside = await readSampleFiles(
    findSampleFiles(file.name),
    async (bytes, task) => {
      const reader = new SampleReader(report, task, { withText });
      const warnings = await upload(reader.read(bytes)).catch((error: unknown) => {
        const isFileError = error instanceof ApiError && [400, 413].includes(error.status);
        throw isFileError ? new FormatError(error.message) : error;
      });
      return [...reader.warnings, ...warnings];
    },
    { withText },
  );
  const unsent = `${file.name}: The server is too old to store ${withText ? 'text and slices' : 'slices'}, so only the scores were sent. Upgrade it and push again.`;
  return [...own, ...beside, ...(isAccepted === false ? [unsent] : [])];
}
