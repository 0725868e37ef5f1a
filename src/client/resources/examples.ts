import {
  ExamplesApiFactory,
  type ExamplesApiListExamplesRequest,
} from '../../../api-models/typescript/axios/apis/examples-api.js';
import type { Example, ExampleList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { joinReportIds } from './comparisons.js';
import { Resource } from './resource.js';

/** Parameters of `examples.list`. */
export interface ExampleParams extends Omit<ExamplesApiListExamplesRequest, 'baseline' | 'candidate'> {
  /** The run to list: a model, a report id, or a non-empty array of report ids. */
  readonly candidate: string | readonly string[];
  /** The run to compare it with, given in the same way. */
  readonly baseline?: string | readonly string[];
}

/** The examples behind a result or a comparison. */
export class Examples extends Resource {
  readonly #api = this.transport.bind(ExamplesApiFactory);

  /**
   * Lists a run's examples, failures first. With a baseline, it lists both answers, largest change first.
   *
   * @example
   * ```ts
   * await eg.examples.list({ baseline: 'acme/chat', candidate: report.id, outcomes: ['regressed'] }).toArray();
   * ```
   */
  list(
    { baseline, candidate, ...params }: ExampleParams,
    options?: RequestOptions,
  ): PagedList<Example, ExampleList> {
    const query = {
      ...params,
      baseline: baseline === undefined ? undefined : joinReportIds('baseline', baseline),
      candidate: joinReportIds('candidate', candidate),
    };
    return this.byOffset(this.#api.listExamples, (body) => body.examples, query, options);
  }
}
