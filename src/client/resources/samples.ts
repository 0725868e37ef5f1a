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
import { withStream } from '../stream.js';
import { isStream, toFile, type UploadContent, type UploadStream } from '../upload.js';
import { Resource } from './resource.js';

/** Per-example scores, which enable paired comparisons. */
export class Samples extends Resource {
  readonly #api = this.transport.bind(SamplesApiFactory);

  /**
   * Adds samples, or lm-eval's `samples_*.jsonl`, to a report. The upload is idempotent. In Node, `content` may be a
   * stream, which is sent once and never retried. A `Blob` from `fs.openAsBlob` is streamed too, and is retried.
   */
  async upload(
    content: UploadContent | UploadStream,
    params: Omit<SamplesApiUploadSamplesRequest, 'body'>,
    options?: RequestOptions,
  ): Promise<SampleUploadResult> {
    const send = (stream?: AsyncIterable<unknown>) =>
      this.transport.call(
        this.#api.uploadSamples,
        { ...params, body: toFile(stream ? '' : content) },
        options,
        {
          retry: 'safe',
          stream,
        },
      );
    return isStream(content) ? withStream(content, send) : send();
  }

  /** Lists a report's samples, ordered by task, metric, filter and example. */
  list(params: SamplesApiListSamplesRequest, options?: RequestOptions): PagedList<Sample, SampleList> {
    return this.byOffset(this.#api.listSamples, (body) => body.samples, params, options);
  }
}
