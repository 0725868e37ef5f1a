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

/** Benchmark specs, which say how a model is judged. */
export class Benchmarks extends Resource {
  readonly #api = this.transport.bind(BenchmarksApiFactory);

  /** The specs, newest first, archived ones included. */
  list(
    params: BenchmarksApiListBenchmarkSpecsRequest = {},
    options?: RequestOptions,
  ): PagedList<BenchmarkSpec, BenchmarkSpecList> {
    return this.byPage(this.#api.listBenchmarkSpecs, params, options);
  }

  /** Stores a new spec. A retry never makes a second one. */
  create(spec: BenchmarkSpecInput, options?: RequestOptions): Promise<BenchmarkSpec> {
    return this.transport.call(this.#api.createBenchmarkSpec, { BenchmarkSpecInput: spec }, options, {
      retry: 'keyed',
    });
  }

  /** One spec, active or archived. */
  get(id: string, options?: RequestOptions): Promise<BenchmarkSpec> {
    return this.transport.call(this.#api.getBenchmarkSpec, { spec_id: id }, options);
  }

  /** Changes the fields that are given. */
  update(id: string, changes: BenchmarkSpecInput, options?: RequestOptions): Promise<BenchmarkSpec> {
    return this.transport.call(
      this.#api.updateBenchmarkSpec,
      { spec_id: id, BenchmarkSpecInput: changes },
      options,
    );
  }

  /** Makes a spec inactive but keeps it readable. Updating `is_active` restores it. */
  archive(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.archiveBenchmarkSpec, { spec_id: id }, options);
  }
}
