import type { Database } from '../../store/db/tables';
import { getBenchmarkSpec } from '../../store/definitions/benchmarks';
import { lookupModels } from '../../store/definitions/models';
import { allDefinitions, explicitDefinitions, idsOf } from '../../store/definitions/reads';
import { currentResultsOfModel, getReport, getResultSamples, listReports } from '../../store/reports/reads';
import { getSampleTexts } from '../../store/reports/sample-texts';
import { hasSamples } from '../../store/reports/samples';
import { currentResultsByModel, getHistory } from '../../store/reports/trends';
import { trialsOfReport } from '../../store/reports/trials';
import type { Source } from '../source';

/** Reads a SQLite or PostgreSQL database, or a transaction on one. */
export const storeSource = (db: Database): Source => ({
  definitions: (kind, ids) => explicitDefinitions(db, kind, ids),
  getBenchmarkSpec: (id) => getBenchmarkSpec(db, id),
  lookupModels: (name) => lookupModels(db, name),
  listModels: () => allDefinitions(db, 'model'),
  mentionedIds: (kind) => idsOf(db, kind),
  getReport: (id) => getReport(db, id),
  listReports: (filters, page) => listReports(db, filters, page),
  currentResults: (modelId) => currentResultsOfModel(db, modelId),
  currentResultsByModel: (selection) => currentResultsByModel(db, selection),
  trials: (reportId) => trialsOfReport(db, reportId),
  history: (modelId, selection, page) => getHistory(db, modelId, selection, page),
  hasSamples: (reportId) => hasSamples(db, reportId),
  samples: (result) => getResultSamples(db, result),
  sampleTexts: (result, exampleIds) => getSampleTexts(db, result, exampleIds),
});
