import {
  BenchmarksApiFactory,
  type BenchmarksApiListBenchmarkSpecsRequest,
} from '../../../api-models/typescript/axios/apis/benchmarks-api.js';
import type {
  BenchmarkSpec,
  BenchmarkSpecInput,
  BenchmarkSpecList,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Benchmark specs, which define how a model is evaluated. */
export class Benchmarks extends Resource {
  readonly #api = this.transport.bind(BenchmarksApiFactory);

  /** Lists specs, including archived ones, newest first. */
  list(
    params: BenchmarksApiListBenchmarkSpecsRequest = {},
    options?: RequestOptions,
  ): PagedList<BenchmarkSpec, BenchmarkSpecList> {
    return this.byPage(this.#api.listBenchmarkSpecs, params, options);
  }

  /** Creates a spec. Retries never create a duplicate. */
  create(spec: BenchmarkSpecInput, options?: RequestOptions): Promise<BenchmarkSpec> {
    return this.transport.call(this.#api.createBenchmarkSpec, { BenchmarkSpecInput: spec }, options, {
      retry: 'keyed',
    });
  }

  /** Returns a spec, whether it is active or archived. */
  get(id: string, options?: RequestOptions): Promise<BenchmarkSpec> {
    return this.transport.call(this.#api.getBenchmarkSpec, { spec_id: id }, options);
  }

  /** Updates only the given fields of a spec. */
  update(id: string, changes: BenchmarkSpecInput, options?: RequestOptions): Promise<BenchmarkSpec> {
    return this.transport.call(
      this.#api.updateBenchmarkSpec,
      { spec_id: id, BenchmarkSpecInput: changes },
      options,
    );
  }

  /** Archives a spec, which stays readable. To restore it, update `is_active`. */
  async archive(id: string, options?: RequestOptions): Promise<void> {
    await this.transport.call(this.#api.archiveBenchmarkSpec, { spec_id: id }, options, { noContent: true });
  }
}
