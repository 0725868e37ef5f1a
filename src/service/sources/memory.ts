import type { ModelInfo, Report } from '../../../api-models/typescript/axios/models';
import type { Catalog } from '../../catalog/load';
import { createSampleFinder } from '../../catalog/sample-files';
import { addTranscripts } from '../../catalog/transcripts';
import { completeBenchmarkSpec, mergeBenchmarkSpec } from '../../core/benchmark-spec';
import { mentionedIds } from '../../core/definitions';
import type { ModelMatch } from '../../core/model-lookup';
import { createPathCollisionCheck, modelOf, namesOf } from '../../core/model-name';
import { resultKey, type SourcedResult } from '../../core/results';
import type { TextReader } from '../../formats/format';
import type { ParsedReport } from '../../formats/read';
import { FormatError } from '../../parsing/error';
import { notFound } from '../../shared/errors';
import { slice } from '../../shared/paging';
import type { ReportFilters } from '../../store/reports/counts';
import { trialId } from '../../store/reports/trials';
import { buildReport, samplesOf } from '../build-report';
import type { DefinitionSource, ResultSource } from '../source';
import { type ResultSamples, readSamples, readSampleTexts } from './memory-samples';
import { compareByDate, compareUtf8, filterByIds, queriesOverReports, sortById } from './queries';

/** A catalog's definitions and benchmark specs. */
export function memoryDefinitions({ definitions, benchmarks }: Omit<Catalog, 'reports'>): DefinitionSource {
  return {
    definitions: async (kind, ids) => sortById(filterByIds(definitions[kind], ids)),
    async getBenchmarkSpec(id) {
      const spec = benchmarks.find((candidate) => candidate.id === id);
      if (!spec)
        throw notFound(
          'benchmark spec',
          id,
          benchmarks.map((known) => known.id),
        );
      const time = new Date().toISOString();
      return completeBenchmarkSpec(mergeBenchmarkSpec({}, spec), { id, created_at: time, updated_at: time });
    },
  };
}

export interface MemoryResults extends ResultSource {
  /** Adds a report, unless it is there already. Samples are read from beside `file` when they are first needed. */
  add(parsed: ParsedReport, options: { model?: string; file?: string }): Promise<Report>;
}

interface LoadedReport {
  report: Report;
  details: Pick<ParsedReport, 'samples' | 'trials' | 'openText'>;
  files: Set<string>;
  /** Reads the trials that a file gives only on request. */
  readTrials(): Promise<ParsedReport['trials']>;
  trials?: Promise<ParsedReport['trials']>;
  samples?: Promise<Map<string, ResultSamples>>;
}

function matchesFilters(
  report: Report,
  { model_id, model_source, report_type, task_ref, metric }: ReportFilters,
) {
  const mentioned = mentionedIds(report);
  return (
    (model_id === undefined || model_id === modelOf(report)) &&
    (model_source === undefined || model_source === report.context?.model_source) &&
    (report_type === undefined || report_type === report.report_type) &&
    (task_ref === undefined || mentioned.task.has(task_ref)) &&
    (metric === undefined || mentioned.metric.has(metric))
  );
}

const toSummary = ({ id, report_type, model_name, namespace, created_at }: Report) => ({
  id,
  report_type,
  model_name,
  namespace,
  created_at,
});

/** An empty set of results that knows these models. `onWarning` receives the problems of samples files. */
export function memoryResults(
  definedModels: readonly ModelInfo[],
  onWarning: (warning: string) => void,
): MemoryResults {
  const models: ModelInfo[] = [];
  const modelsByName = new Map<string, ModelMatch[]>();
  const reportsByModel = new Map<string, Report[]>();
  const reports = new Map<string, LoadedReport>();
  const findCollisions = createPathCollisionCheck();
  const samplesBeside = createSampleFinder();

  function addModel(model: ModelInfo, isDefined: boolean): void {
    models.push(model);
    reportsByModel.set(model.id, []);
    for (const name of namesOf(model)) {
      const matches = [...(modelsByName.get(name) ?? []), { model, isDefined }];
      modelsByName.set(
        name,
        matches.sort((a, b) => compareUtf8(a.model.id, b.model.id)),
      );
    }
  }
  for (const model of definedModels) addModel(model, true);

  const lookupModels = async (name: string) => modelsByName.get(name.toLowerCase()) ?? [];

  function getLoaded(id: string): LoadedReport {
    const loaded = reports.get(id);
    if (loaded) return loaded;
    throw notFound('report', id);
  }

  /** A comparison asks for the text of many results of the same two reports, so the last two stay open. */
  let opened: { details: LoadedReport['details']; readText: TextReader | undefined }[] = [];
  function openOnce(details: LoadedReport['details']): TextReader | undefined {
    const entry = opened.find((open) => open.details === details) ?? {
      details,
      readText: details.openText?.(),
    };
    opened = [entry, ...opened.filter((other) => other !== entry)].slice(0, 2);
    return entry.readText;
  }

  async function samplesByResult(reportId: string): Promise<Map<string, ResultSamples>> {
    const loaded = getLoaded(reportId);
    loaded.samples ??= readSamples(
      loaded.report,
      samplesOf(loaded.details, loaded.report),
      [...loaded.files].flatMap(samplesBeside),
      onWarning,
    );
    return loaded.samples;
  }

  const loadSamples = async (result: SourcedResult) =>
    (await samplesByResult(result.report.id)).get(resultKey(result));

  return {
    ...queriesOverReports(
      async () => sortById(models),
      async (modelId) => reportsByModel.get(modelId) ?? [],
    ),
    lookupModels,
    mentionedIds: async (kind) =>
      [...new Set([...reports.values()].flatMap(({ report }) => [...mentionedIds(report)[kind]]))].sort(
        compareUtf8,
      ),
    getReport: async (id) => getLoaded(id).report,

    async trials(id) {
      const loaded = getLoaded(id);
      loaded.trials ??= loaded.readTrials().catch((error: unknown) => {
        if (!(error instanceof FormatError)) throw error;
        onWarning(`Cannot show the trials of examples. ${error.message}`);
        return [];
      });
      return ((await loaded.trials) ?? []).map((trial, position) => ({
        ...trial,
        id: trialId(id, position),
      }));
    },

    async listReports(filters, page) {
      const matches = [...reportsByModel.values()].flat().filter((report) => matchesFilters(report, filters));
      return slice(matches.map(toSummary).sort(compareByDate).reverse(), page);
    },

    hasSamples: async (id) => (await samplesByResult(id)).size > 0,

    samples: async (result) => (await loadSamples(result))?.scores ?? [],

    async sampleTexts(result, exampleIds) {
      const samples = await loadSamples(result);
      const { report, details } = getLoaded(result.report.id);
      if (!samples) return new Map();
      return readSampleTexts(report, samples, exampleIds, () => openOnce(details)).catch((error: unknown) => {
        // Text only explains a result, so a file that changed must not stop a gate.
        if (!(error instanceof FormatError)) throw error;
        onWarning(`Cannot show the text of examples. ${error.message}`);
        return new Map();
      });
    },

    async add(parsed, { model: requested, file }) {
      const { report, model, isNewModel } = await buildReport(lookupModels, parsed, requested);
      if (isNewModel) addModel(model, false);
      if (requested === undefined)
        for (const warning of findCollisions(parsed.model, model.id)) onWarning(warning);
      if (!reports.has(report.id)) {
        reports.set(report.id, {
          report,
          details: { trials: parsed.trials },
          files: new Set(),
          readTrials: async () => parsed.trials ?? (await addTranscripts(parsed, file)).trials,
        });
        reportsByModel.get(model.id)?.push(report);
      }
      const loaded = getLoaded(report.id);
      // Two files can have one id though only one has the samples, such as a log and its header.
      if (!loaded.details.samples)
        Object.assign(loaded.details, { samples: parsed.samples, openText: parsed.openText });
      if (file !== undefined) loaded.files.add(file);
      return loaded.report;
    },
  };
}

/** The models and reports of a loaded catalog folder. */
export async function catalogResults(
  catalog: Catalog,
  onWarning: (warning: string) => void,
): Promise<ResultSource> {
  const results = memoryResults(catalog.definitions.model, onWarning);
  for (const { report, model, file } of catalog.reports) await results.add(report, { model, file });
  return results;
}
