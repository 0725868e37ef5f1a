import { ApiError } from '../../client/errors';
import type { EvalGuard } from '../../client/evalguard';
import type { SourcedResult } from '../../core/results';
import { hasText, type SampleText, textOf } from '../../core/sample-text';
import { batches } from '../../store/db/queries';

/** For more examples than this, paging through the whole result takes fewer requests. */
const MAX_SINGLE_LOOKUPS = 200;
const CONCURRENCY = 8;

/** Downloads the text of some of a result's examples. */
export async function fetchSampleTexts(
  eg: EvalGuard,
  { report, task, metric, filter }: SourcedResult,
  exampleIds: readonly string[],
): Promise<Map<string, SampleText>> {
  const wanted = new Set(exampleIds);
  const texts = new Map<string, SampleText>();
  async function collect(example_id?: string): Promise<void> {
    const query = { report_id: report.id, task, metric, example_id, with_text: true, limit: 100 };
    for await (const sample of eg.samples.list(query))
      if (sample.filter === filter && wanted.has(sample.example_id) && hasText(sample))
        texts.set(sample.example_id, textOf(sample));
  }
  try {
    if (wanted.size > MAX_SINGLE_LOOKUPS) await collect();
    else for (const ids of batches([...wanted], CONCURRENCY)) await Promise.all(ids.map((id) => collect(id)));
  } catch (error) {
    // A 0.1.0 server has no text, and rejects the parameters that ask for it.
    if (!(error instanceof ApiError && error.status === 400)) throw error;
  }
  return texts;
}
