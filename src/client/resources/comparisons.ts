import {
  ComparisonsApiFactory,
  type ComparisonsApiGetComparisonRequest,
} from '../../../api-models/typescript/axios/apis/comparisons-api.js';
import type { Comparison } from '../../../api-models/typescript/axios/models/index.js';
import { UsageError } from '../errors.js';
import type { RequestOptions } from '../options.js';
import { Resource } from './resource.js';

/** Parameters of `comparisons.get`. */
export interface ComparisonParams extends Omit<ComparisonsApiGetComparisonRequest, 'baseline' | 'candidate'> {
  /** The results to compare against: a model, a report id, or a non-empty array of report ids. */
  readonly baseline: string | readonly string[];
  /** The results to evaluate: a model, a report id, or a non-empty array of report ids. */
  readonly candidate: string | readonly string[];
}

/** Statistical comparisons between two models or sets of reports. */
export class Comparisons extends Resource {
  readonly #api = this.transport.bind(ComparisonsApiFactory);

  /**
   * Compares a candidate with a baseline, and tests each difference for significance. Each side is a model, a
   * report id, or an array of report ids.
   *
   * @example
   * ```ts
   * await eg.comparisons.get({ baseline: 'acme/chat', candidate: [mathReport.id, codeReport.id] });
   * ```
   */
  async get(params: ComparisonParams, options?: RequestOptions): Promise<Comparison> {
    const baseline = joinReportIds('baseline', params.baseline);
    const candidate = joinReportIds('candidate', params.candidate);
    return this.transport.call(this.#api.getComparison, { ...params, baseline, candidate }, options);
  }
}

/** `Array.isArray` alone does not narrow a readonly array. */
const isIdList = (side: string | readonly string[]): side is readonly string[] => Array.isArray(side);

export function joinReportIds(name: string, side: string | readonly string[]): string {
  if (!isIdList(side)) return side;
  if (side.length === 0) throw new UsageError(`${name} is an empty array. Pass at least one report id.`);
  return side.join(',');
}
