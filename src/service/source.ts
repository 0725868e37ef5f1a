import type {
  BenchmarkSpec,
  ModelInfo,
  Report,
  ReportSummary,
  Trial,
  TrialInput,
} from '../../api-models/typescript/axios/models';
import type { DefinitionKind, Definitions } from '../core/definitions';
import type { Evidence } from '../core/evidence';
import type { ModelLookup } from '../core/model-lookup';
import type { SourcedResult } from '../core/results';
import type { SampleText } from '../core/sample-text';
import type { ResultSelection } from '../core/selection';
import type { Page, PageRequest } from '../shared/paging';
import type { ReportFilters } from '../store/reports/counts';

/** Models belong to the results, since a report can add one. */
export type RuleKind = Exclude<DefinitionKind, 'model'>;

/** The definitions that results are judged by. Tasks and metrics that only a report mentions are not included. */
export interface DefinitionSource {
  /** The definitions of one kind, ordered by id: those among `ids`, or all. */
  definitions<K extends RuleKind>(kind: K, ids?: readonly string[]): Promise<Definitions[K][]>;
  /** Rejects with `not_found` for an unknown id. */
  getBenchmarkSpec(id: string): Promise<BenchmarkSpec>;
}

/** Models, their reports and their per-example scores. */
export interface ResultSource {
  lookupModels: ModelLookup;
  /** Every model, ordered by id. */
  listModels(): Promise<ModelInfo[]>;
  /** Rejects with `not_found` for an unknown id. */
  getReport(id: string): Promise<Report>;
  /** The ids of the tasks or metrics that reports mention, in order. It can include defined ones too. */
  mentionedIds(kind: 'task' | 'metric'): Promise<string[]>;
  /** Newest first. */
  listReports(filters: ReportFilters, page: PageRequest): Promise<Page<ReportSummary>>;
  /** One result for each task, metric and filter: the one that the model's card shows. */
  currentResults(modelId: string): Promise<SourcedResult[]>;
  /** The selected current results of every model, by model id. */
  currentResultsByModel(selection: ResultSelection): Promise<Map<string, SourcedResult[]>>;
  /** All of a model's selected results, oldest first. */
  history(modelId: string, selection: ResultSelection, page: PageRequest): Promise<Page<SourcedResult>>;
  /** A report's trials, in order. */
  trials(reportId: string): Promise<(TrialInput & Pick<Trial, 'id'>)[]>;
  /** Whether any result of a report has per-example scores. */
  hasSamples(reportId: string): Promise<boolean>;
  /** A result's per-example scores and slices, ordered by example id. It never includes text. */
  samples(result: SourcedResult): Promise<NonNullable<Evidence['samples']>>;
  /** The text of these examples of a result, by example id. An example that has none is left out. */
  sampleTexts(result: SourcedResult, exampleIds: readonly string[]): Promise<Map<string, SampleText>>;
}

/** Everything that a use case reads. Its two halves can come from different places. */
export type Source = DefinitionSource & ResultSource;
