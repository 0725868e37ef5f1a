import {
  SamplesApiFactory,
  type SamplesApiListSamplesRequest,
  type SamplesApiUploadSamplesRequest,
} from '../../../api-models/typescript/axios/apis/samples-api.js';
import type {
  Sample,
  SampleList,
  SampleUploadResult,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { toFile, type UploadContent } from '../upload.js';
import { Resource } from './resource.js';

/** Per-example scores, which enable paired comparisons. */
export class Samples extends Resource {
  readonly #api = this.transport.bind(SamplesApiFactory);

  /** Adds samples, or lm-eval's `samples_*.jsonl`, to a report. The upload is idempotent. */
  async upload(
    content: UploadContent,
    params: Omit<SamplesApiUploadSamplesRequest, 'body'>,
    options?: RequestOptions,
  ): Promise<SampleUploadResult> {
    return this.transport.call(this.#api.uploadSamples, { ...params, body: toFile(content) }, options, {
      retry: 'safe',
    });
  }

  /** Lists a report's samples, ordered by task, metric, filter and example. */
  list(params: SamplesApiListSamplesRequest, options?: RequestOptions): PagedList<Sample, SampleList> {
    return this.byOffset(this.#api.listSamples, (body) => body.samples, params, options);
  }
}
