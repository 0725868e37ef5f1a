import type { Sample } from '../../api-models/typescript/axios/models';
import type { Reading } from './format';

const BATCH_SIZE = 100;

/** Adds the text that a report's own samples leave out, in batches, so that it is never all in memory. */
export function* withOwnText(samples: readonly Sample[], openText: Reading['openText']): Generator<Sample[]> {
  const readText = samples.length ? openText?.() : undefined;
  for (let start = 0; start < samples.length; start += BATCH_SIZE)
    yield samples.slice(start, start + BATCH_SIZE).map((sample) => ({ ...sample, ...readText?.(sample) }));
}
