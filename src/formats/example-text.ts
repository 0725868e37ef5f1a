/** Gives the text of examples on request, so that reading scores never masks or copies it. */
import type { Sample } from '../../api-models/typescript/axios/models';
import { resultKey } from '../core/results';
import type { SampleText } from '../core/sample-text';
import type { TextReader } from './format';
import { toSampleDetails } from './sample-details';

/** Returns an example's text as its file has it. */
export type LazyText = () => { [Field in keyof SampleText]?: unknown };

/** The examples of one result. */
export interface ResultTexts {
  described: Pick<Sample, 'task' | 'metric' | 'filter'>;
  examples?: readonly { example_id: string; text?: LazyText }[];
}

/** A list of one answer is that answer. */
export const unwrapList = (value: unknown) => (Array.isArray(value) && value.length < 2 ? value[0] : value);

/** A reading's `openText`, or `undefined` if no result has text. */
export function createTextOpener(results: readonly ResultTexts[]): (() => TextReader) | undefined {
  if (!results.some(({ examples }) => examples)) return undefined;
  return () => {
    const byResult = new Map(results.map(({ described, examples }) => [resultKey(described), examples]));
    const indexes = new Map<unknown, Map<string, LazyText | undefined>>();
    return (sample) => {
      const examples = byResult.get(resultKey(sample));
      if (!indexes.has(examples))
        indexes.set(examples, new Map(examples?.map(({ example_id, text }) => [example_id, text])));
      const text = indexes.get(examples)?.get(sample.example_id);
      return text && toSampleDetails(text());
    };
  };
}
