import type { ExamplePreview } from '../../render/example-rows';
import type { PreviewQuery } from '../../service/example-previews';
import { warn } from '../output';
import type { LoadedSubjects } from './subject';

export interface PreviewOptions {
  format: string;
  /** False for `--no-text`. */
  text?: boolean;
  allowDifferent?: string[];
}

const SHORT = { results: 3, examples: 3 };
const SIZES: Record<string, typeof SHORT> = {
  text: SHORT,
  markdown: SHORT,
  html: { results: 10, examples: 25 },
};

/** Loads the first few examples of each query. They only explain a decision, so a failure to load them is a warning. */
export async function loadPreviews(
  subjects: LoadedSubjects,
  queries: readonly PreviewQuery[],
  { format, text, allowDifferent: allow_different }: PreviewOptions,
): Promise<ExamplePreview[]> {
  const size = SIZES[format];
  if (!size || !queries.length) return [];
  const previews: ExamplePreview[] = [];
  try {
    const { fetchExamples } = await import('./examples');
    for (const { title, isPaired, request } of queries.slice(0, size.results)) {
      const list = await fetchExamples(
        { ...subjects, baseline: isPaired ? subjects.baseline : undefined },
        { ...request, allow_different, omit_text: text === false, limit: size.examples, offset: 0 },
      );
      if (list.examples.length) previews.push({ title, list });
    }
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    warn(`The examples could not be loaded: ${error.message}`);
  }
  return previews;
}
