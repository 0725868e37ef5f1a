// Generated from schemas/ by `npm run generate`. Do not edit.
import type * as models from './axios/models';
import type { operations } from './openapi';
import * as bodies from './validators/first-error.js';
import * as parameters from './validators/parameters.js';
import type { Validator } from './validators/types';

export type OperationId = keyof operations;

type Given<Id extends OperationId, Place extends 'path' | 'query' | 'header'> = [
  NonNullable<operations[Id]['parameters'][Place]>,
] extends [never]
  ? unknown
  : NonNullable<operations[Id]['parameters'][Place]>;

export interface Route<Id extends OperationId> {
  method: string;
  path: string;
  /** The scope that a caller needs. A public route has none. */
  scope?: string;
  /** A list is split at its separator, or at commas. If it is exploded, each use of the parameter is one item. */
  parameters: { name: string; in: string; list?: boolean; separator?: string; exploded?: boolean; pattern?: string }[];
  checkParameters: Validator<ParametersOf[Id]>;
  body?: 'json' | 'bytes' | 'stream';
  isBodyOptional?: boolean;
  checkBody: Validator<BodyOf[Id]>;
}

const isAbsent = (value: unknown) => value === undefined;
const isBytes = (value: unknown) => value instanceof Uint8Array;
const isStream = (value: unknown): value is AsyncIterable<Uint8Array> =>
  typeof value === 'object' && value !== null && Symbol.asyncIterator in value;

/** Each operation's path, query and header parameters, with defaults filled in. */
export interface ParametersOf {
  listModelCards: Given<'listModelCards', 'path'> & Given<'listModelCards', 'query'> & Given<'listModelCards', 'header'> & Required<Pick<Given<'listModelCards', 'query'>, 'limit' | 'offset'>>;
  getModelCard: Given<'getModelCard', 'path'> & Given<'getModelCard', 'query'> & Given<'getModelCard', 'header'>;
  listReports: Given<'listReports', 'path'> & Given<'listReports', 'query'> & Given<'listReports', 'header'> & Required<Pick<Given<'listReports', 'query'>, 'limit' | 'offset'>>;
  uploadReport: Given<'uploadReport', 'path'> & Given<'uploadReport', 'query'> & Given<'uploadReport', 'header'>;
  getReport: Given<'getReport', 'path'> & Given<'getReport', 'query'> & Given<'getReport', 'header'>;
  deleteReport: Given<'deleteReport', 'path'> & Given<'deleteReport', 'query'> & Given<'deleteReport', 'header'>;
  getReportMetrics: Given<'getReportMetrics', 'path'> & Given<'getReportMetrics', 'query'> & Given<'getReportMetrics', 'header'>;
  listModelReports: Given<'listModelReports', 'path'> & Given<'listModelReports', 'query'> & Given<'listModelReports', 'header'> & Required<Pick<Given<'listModelReports', 'query'>, 'limit' | 'offset'>>;
  getReportSource: Given<'getReportSource', 'path'> & Given<'getReportSource', 'query'> & Given<'getReportSource', 'header'>;
  listModels: Given<'listModels', 'path'> & Given<'listModels', 'query'> & Given<'listModels', 'header'> & Required<Pick<Given<'listModels', 'query'>, 'limit' | 'offset'>>;
  getModel: Given<'getModel', 'path'> & Given<'getModel', 'query'> & Given<'getModel', 'header'>;
  putModel: Given<'putModel', 'path'> & Given<'putModel', 'query'> & Given<'putModel', 'header'>;
  deleteModel: Given<'deleteModel', 'path'> & Given<'deleteModel', 'query'> & Given<'deleteModel', 'header'>;
  listTasks: Given<'listTasks', 'path'> & Given<'listTasks', 'query'> & Given<'listTasks', 'header'> & Required<Pick<Given<'listTasks', 'query'>, 'limit' | 'offset'>>;
  getTask: Given<'getTask', 'path'> & Given<'getTask', 'query'> & Given<'getTask', 'header'>;
  putTask: Given<'putTask', 'path'> & Given<'putTask', 'query'> & Given<'putTask', 'header'>;
  deleteTask: Given<'deleteTask', 'path'> & Given<'deleteTask', 'query'> & Given<'deleteTask', 'header'>;
  listMetrics: Given<'listMetrics', 'path'> & Given<'listMetrics', 'query'> & Given<'listMetrics', 'header'> & Required<Pick<Given<'listMetrics', 'query'>, 'limit' | 'offset'>>;
  getMetric: Given<'getMetric', 'path'> & Given<'getMetric', 'query'> & Given<'getMetric', 'header'>;
  putMetric: Given<'putMetric', 'path'> & Given<'putMetric', 'query'> & Given<'putMetric', 'header'>;
  deleteMetric: Given<'deleteMetric', 'path'> & Given<'deleteMetric', 'query'> & Given<'deleteMetric', 'header'>;
  listPolicies: Given<'listPolicies', 'path'> & Given<'listPolicies', 'query'> & Given<'listPolicies', 'header'> & Required<Pick<Given<'listPolicies', 'query'>, 'limit' | 'offset'>>;
  getPolicy: Given<'getPolicy', 'path'> & Given<'getPolicy', 'query'> & Given<'getPolicy', 'header'>;
  putPolicy: Given<'putPolicy', 'path'> & Given<'putPolicy', 'query'> & Given<'putPolicy', 'header'>;
  deletePolicy: Given<'deletePolicy', 'path'> & Given<'deletePolicy', 'query'> & Given<'deletePolicy', 'header'>;
  listGuardrails: Given<'listGuardrails', 'path'> & Given<'listGuardrails', 'query'> & Given<'listGuardrails', 'header'> & Required<Pick<Given<'listGuardrails', 'query'>, 'limit' | 'offset'>>;
  getGuardrail: Given<'getGuardrail', 'path'> & Given<'getGuardrail', 'query'> & Given<'getGuardrail', 'header'>;
  putGuardrail: Given<'putGuardrail', 'path'> & Given<'putGuardrail', 'query'> & Given<'putGuardrail', 'header'>;
  deleteGuardrail: Given<'deleteGuardrail', 'path'> & Given<'deleteGuardrail', 'query'> & Given<'deleteGuardrail', 'header'>;
  listBenchmarkSpecs: Given<'listBenchmarkSpecs', 'path'> & Given<'listBenchmarkSpecs', 'query'> & Given<'listBenchmarkSpecs', 'header'> & Required<Pick<Given<'listBenchmarkSpecs', 'query'>, 'page' | 'page_size'>>;
  createBenchmarkSpec: Given<'createBenchmarkSpec', 'path'> & Given<'createBenchmarkSpec', 'query'> & Given<'createBenchmarkSpec', 'header'>;
  getBenchmarkSpec: Given<'getBenchmarkSpec', 'path'> & Given<'getBenchmarkSpec', 'query'> & Given<'getBenchmarkSpec', 'header'>;
  updateBenchmarkSpec: Given<'updateBenchmarkSpec', 'path'> & Given<'updateBenchmarkSpec', 'query'> & Given<'updateBenchmarkSpec', 'header'>;
  archiveBenchmarkSpec: Given<'archiveBenchmarkSpec', 'path'> & Given<'archiveBenchmarkSpec', 'query'> & Given<'archiveBenchmarkSpec', 'header'>;
  checkGate: Given<'checkGate', 'path'> & Given<'checkGate', 'query'> & Given<'checkGate', 'header'>;
  getComparison: Given<'getComparison', 'path'> & Given<'getComparison', 'query'> & Given<'getComparison', 'header'>;
  uploadSamples: Given<'uploadSamples', 'path'> & Given<'uploadSamples', 'query'> & Given<'uploadSamples', 'header'> & Required<Pick<Given<'uploadSamples', 'query'>, 'with_text'>>;
  listSamples: Given<'listSamples', 'path'> & Given<'listSamples', 'query'> & Given<'listSamples', 'header'> & Required<Pick<Given<'listSamples', 'query'>, 'limit' | 'offset' | 'with_text'>>;
  listExamples: Given<'listExamples', 'path'> & Given<'listExamples', 'query'> & Given<'listExamples', 'header'> & Required<Pick<Given<'listExamples', 'query'>, 'omit_text' | 'limit' | 'offset'>>;
  getReportSlices: Given<'getReportSlices', 'path'> & Given<'getReportSlices', 'query'> & Given<'getReportSlices', 'header'>;
  createRegistration: Given<'createRegistration', 'path'> & Given<'createRegistration', 'query'> & Given<'createRegistration', 'header'>;
  listRegistrations: Given<'listRegistrations', 'path'> & Given<'listRegistrations', 'query'> & Given<'listRegistrations', 'header'> & Required<Pick<Given<'listRegistrations', 'query'>, 'limit' | 'offset'>>;
  getRegistration: Given<'getRegistration', 'path'> & Given<'getRegistration', 'query'> & Given<'getRegistration', 'header'>;
  createKey: Given<'createKey', 'path'> & Given<'createKey', 'query'> & Given<'createKey', 'header'>;
  listKeys: Given<'listKeys', 'path'> & Given<'listKeys', 'query'> & Given<'listKeys', 'header'> & Required<Pick<Given<'listKeys', 'query'>, 'active_only' | 'limit' | 'offset'>>;
  validateKey: Given<'validateKey', 'path'> & Given<'validateKey', 'query'> & Given<'validateKey', 'header'>;
  getKey: Given<'getKey', 'path'> & Given<'getKey', 'query'> & Given<'getKey', 'header'>;
  revokeKey: Given<'revokeKey', 'path'> & Given<'revokeKey', 'query'> & Given<'revokeKey', 'header'>;
  rotateKey: Given<'rotateKey', 'path'> & Given<'rotateKey', 'query'> & Given<'rotateKey', 'header'>;
  createChallenge: Given<'createChallenge', 'path'> & Given<'createChallenge', 'query'> & Given<'createChallenge', 'header'>;
  verifyChallenge: Given<'verifyChallenge', 'path'> & Given<'verifyChallenge', 'query'> & Given<'verifyChallenge', 'header'>;
  validateToken: Given<'validateToken', 'path'> & Given<'validateToken', 'query'> & Given<'validateToken', 'header'>;
  listTrials: Given<'listTrials', 'path'> & Given<'listTrials', 'query'> & Given<'listTrials', 'header'> & Required<Pick<Given<'listTrials', 'query'>, 'limit' | 'offset'>>;
  getTrial: Given<'getTrial', 'path'> & Given<'getTrial', 'query'> & Given<'getTrial', 'header'>;
  putTrajectory: Given<'putTrajectory', 'path'> & Given<'putTrajectory', 'query'> & Given<'putTrajectory', 'header'>;
  getTrajectory: Given<'getTrajectory', 'path'> & Given<'getTrajectory', 'query'> & Given<'getTrajectory', 'header'>;
  uploadArtifact: Given<'uploadArtifact', 'path'> & Given<'uploadArtifact', 'query'> & Given<'uploadArtifact', 'header'>;
  downloadArtifact: Given<'downloadArtifact', 'path'> & Given<'downloadArtifact', 'query'> & Given<'downloadArtifact', 'header'>;
  listArtifacts: Given<'listArtifacts', 'path'> & Given<'listArtifacts', 'query'> & Given<'listArtifacts', 'header'> & Required<Pick<Given<'listArtifacts', 'query'>, 'limit' | 'offset'>>;
  putRatings: Given<'putRatings', 'path'> & Given<'putRatings', 'query'> & Given<'putRatings', 'header'>;
  getLeaderboard: Given<'getLeaderboard', 'path'> & Given<'getLeaderboard', 'query'> & Given<'getLeaderboard', 'header'> & Required<Pick<Given<'getLeaderboard', 'query'>, 'limit' | 'offset'>>;
  getModelHistory: Given<'getModelHistory', 'path'> & Given<'getModelHistory', 'query'> & Given<'getModelHistory', 'header'> & Required<Pick<Given<'getModelHistory', 'query'>, 'limit' | 'offset'>>;
  createAlarm: Given<'createAlarm', 'path'> & Given<'createAlarm', 'query'> & Given<'createAlarm', 'header'>;
  listAlarms: Given<'listAlarms', 'path'> & Given<'listAlarms', 'query'> & Given<'listAlarms', 'header'> & Required<Pick<Given<'listAlarms', 'query'>, 'limit' | 'offset'>>;
  listAlarmEvents: Given<'listAlarmEvents', 'path'> & Given<'listAlarmEvents', 'query'> & Given<'listAlarmEvents', 'header'> & Required<Pick<Given<'listAlarmEvents', 'query'>, 'limit' | 'offset'>>;
  getAlarm: Given<'getAlarm', 'path'> & Given<'getAlarm', 'query'> & Given<'getAlarm', 'header'>;
  updateAlarm: Given<'updateAlarm', 'path'> & Given<'updateAlarm', 'query'> & Given<'updateAlarm', 'header'>;
  deleteAlarm: Given<'deleteAlarm', 'path'> & Given<'deleteAlarm', 'query'> & Given<'deleteAlarm', 'header'>;
  createRatingsReport: Given<'createRatingsReport', 'path'> & Given<'createRatingsReport', 'query'> & Given<'createRatingsReport', 'header'>;
  listAuditEntries: Given<'listAuditEntries', 'path'> & Given<'listAuditEntries', 'query'> & Given<'listAuditEntries', 'header'> & Required<Pick<Given<'listAuditEntries', 'query'>, 'limit' | 'offset'>>;
  getHealth: Given<'getHealth', 'path'> & Given<'getHealth', 'query'> & Given<'getHealth', 'header'>;
  getOpenApi: Given<'getOpenApi', 'path'> & Given<'getOpenApi', 'query'> & Given<'getOpenApi', 'header'>;
}

export interface BodyOf {
  listModelCards: undefined;
  getModelCard: undefined;
  listReports: undefined;
  uploadReport: Uint8Array;
  getReport: undefined;
  deleteReport: undefined;
  getReportMetrics: undefined;
  listModelReports: undefined;
  getReportSource: undefined;
  listModels: undefined;
  getModel: undefined;
  putModel: models.ModelInfo;
  deleteModel: undefined;
  listTasks: undefined;
  getTask: undefined;
  putTask: models.Task;
  deleteTask: undefined;
  listMetrics: undefined;
  getMetric: undefined;
  putMetric: models.Metric;
  deleteMetric: undefined;
  listPolicies: undefined;
  getPolicy: undefined;
  putPolicy: models.Policy;
  deletePolicy: undefined;
  listGuardrails: undefined;
  getGuardrail: undefined;
  putGuardrail: models.Guardrail;
  deleteGuardrail: undefined;
  listBenchmarkSpecs: undefined;
  createBenchmarkSpec: models.BenchmarkSpecInput;
  getBenchmarkSpec: undefined;
  updateBenchmarkSpec: models.BenchmarkSpecInput;
  archiveBenchmarkSpec: undefined;
  checkGate: models.GateRequest;
  getComparison: undefined;
  uploadSamples: AsyncIterable<Uint8Array>;
  listSamples: undefined;
  listExamples: undefined;
  getReportSlices: undefined;
  createRegistration: models.RegistrationInput;
  listRegistrations: undefined;
  getRegistration: undefined;
  createKey: models.ApiKeyInput;
  listKeys: undefined;
  validateKey: models.KeyValidationRequest;
  getKey: undefined;
  revokeKey: undefined;
  rotateKey: undefined;
  createChallenge: models.ChallengeRequest;
  verifyChallenge: models.SignedChallenge;
  validateToken: models.TokenValidationRequest;
  listTrials: undefined;
  getTrial: undefined;
  putTrajectory: models.Trajectory;
  getTrajectory: undefined;
  uploadArtifact: AsyncIterable<Uint8Array>;
  downloadArtifact: undefined;
  listArtifacts: undefined;
  putRatings: models.RatingsInput;
  getLeaderboard: undefined;
  getModelHistory: undefined;
  createAlarm: models.AlarmInput;
  listAlarms: undefined;
  listAlarmEvents: undefined;
  getAlarm: undefined;
  updateAlarm: models.AlarmInput;
  deleteAlarm: undefined;
  createRatingsReport: models.RatingsReportInput;
  listAuditEntries: undefined;
  getHealth: undefined;
  getOpenApi: undefined;
}

export const routes: { [Id in OperationId]: Route<Id> } = {
  listModelCards: {"method":"GET","path":"/model-cards","scope":"read","parameters":[{"name":"model_name","in":"query"},{"name":"policy_id","in":"query"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listModelCards, checkBody: isAbsent },
  getModelCard: {"method":"GET","path":"/models/{model_id}/card","scope":"read","parameters":[{"name":"model_id","in":"path"},{"name":"policy_id","in":"query"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true}],
    checkParameters: parameters.getModelCard, checkBody: isAbsent },
  listReports: {"method":"GET","path":"/reports","scope":"read","parameters":[{"name":"model_name","in":"query"},{"name":"model_source","in":"query"},{"name":"task_ref","in":"query"},{"name":"metric","in":"query"},{"name":"report_type","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listReports, checkBody: isAbsent },
  uploadReport: {"method":"POST","path":"/reports","scope":"write","body":"bytes","parameters":[{"name":"model","in":"query"},{"name":"report_type","in":"query"},{"name":"Idempotency-Key","in":"header"}],
    checkParameters: parameters.uploadReport, checkBody: isBytes },
  getReport: {"method":"GET","path":"/reports/{report_id}","scope":"read","parameters":[{"name":"report_id","in":"path","pattern":"^rp-[0-9a-f]{16}$"}],
    checkParameters: parameters.getReport, checkBody: isAbsent },
  deleteReport: {"method":"DELETE","path":"/reports/{report_id}","scope":"write","parameters":[{"name":"report_id","in":"path","pattern":"^rp-[0-9a-f]{16}$"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deleteReport, checkBody: isAbsent },
  getReportMetrics: {"method":"GET","path":"/reports/{report_id}/metrics","scope":"read","parameters":[{"name":"report_id","in":"path","pattern":"^rp-[0-9a-f]{16}$"},{"name":"metric","in":"query"}],
    checkParameters: parameters.getReportMetrics, checkBody: isAbsent },
  listModelReports: {"method":"GET","path":"/reports/{namespace}/{model_name}","scope":"read","parameters":[{"name":"namespace","in":"path"},{"name":"model_name","in":"path"},{"name":"report_type","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listModelReports, checkBody: isAbsent },
  getReportSource: {"method":"GET","path":"/reports/{namespace}/{model_name}/{report_type}/{report_id}","scope":"read","parameters":[{"name":"namespace","in":"path"},{"name":"model_name","in":"path"},{"name":"report_type","in":"path"},{"name":"report_id","in":"path","pattern":"^rp-[0-9a-f]{16}$"}],
    checkParameters: parameters.getReportSource, checkBody: isAbsent },
  listModels: {"method":"GET","path":"/models","scope":"read","parameters":[{"name":"search","in":"query"},{"name":"source","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listModels, checkBody: isAbsent },
  getModel: {"method":"GET","path":"/models/{model_id}","scope":"read","parameters":[{"name":"model_id","in":"path"}],
    checkParameters: parameters.getModel, checkBody: isAbsent },
  putModel: {"method":"PUT","path":"/models/{model_id}","scope":"write","body":"json","parameters":[{"name":"model_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putModel, checkBody: bodies.ModelInfo },
  deleteModel: {"method":"DELETE","path":"/models/{model_id}","scope":"write","parameters":[{"name":"model_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deleteModel, checkBody: isAbsent },
  listTasks: {"method":"GET","path":"/tasks","scope":"read","parameters":[{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listTasks, checkBody: isAbsent },
  getTask: {"method":"GET","path":"/tasks/{task_id}","scope":"read","parameters":[{"name":"task_id","in":"path"}],
    checkParameters: parameters.getTask, checkBody: isAbsent },
  putTask: {"method":"PUT","path":"/tasks/{task_id}","scope":"write","body":"json","parameters":[{"name":"task_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putTask, checkBody: bodies.Task },
  deleteTask: {"method":"DELETE","path":"/tasks/{task_id}","scope":"write","parameters":[{"name":"task_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deleteTask, checkBody: isAbsent },
  listMetrics: {"method":"GET","path":"/metrics","scope":"read","parameters":[{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listMetrics, checkBody: isAbsent },
  getMetric: {"method":"GET","path":"/metrics/{metric_id}","scope":"read","parameters":[{"name":"metric_id","in":"path"}],
    checkParameters: parameters.getMetric, checkBody: isAbsent },
  putMetric: {"method":"PUT","path":"/metrics/{metric_id}","scope":"write","body":"json","parameters":[{"name":"metric_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putMetric, checkBody: bodies.Metric },
  deleteMetric: {"method":"DELETE","path":"/metrics/{metric_id}","scope":"write","parameters":[{"name":"metric_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deleteMetric, checkBody: isAbsent },
  listPolicies: {"method":"GET","path":"/policies","scope":"read","parameters":[{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listPolicies, checkBody: isAbsent },
  getPolicy: {"method":"GET","path":"/policies/{policy_id}","scope":"read","parameters":[{"name":"policy_id","in":"path"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true}],
    checkParameters: parameters.getPolicy, checkBody: isAbsent },
  putPolicy: {"method":"PUT","path":"/policies/{policy_id}","scope":"write","body":"json","parameters":[{"name":"policy_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putPolicy, checkBody: bodies.Policy },
  deletePolicy: {"method":"DELETE","path":"/policies/{policy_id}","scope":"write","parameters":[{"name":"policy_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deletePolicy, checkBody: isAbsent },
  listGuardrails: {"method":"GET","path":"/guardrails","scope":"read","parameters":[{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listGuardrails, checkBody: isAbsent },
  getGuardrail: {"method":"GET","path":"/guardrails/{guardrail_id}","scope":"read","parameters":[{"name":"guardrail_id","in":"path"}],
    checkParameters: parameters.getGuardrail, checkBody: isAbsent },
  putGuardrail: {"method":"PUT","path":"/guardrails/{guardrail_id}","scope":"write","body":"json","parameters":[{"name":"guardrail_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putGuardrail, checkBody: bodies.Guardrail },
  deleteGuardrail: {"method":"DELETE","path":"/guardrails/{guardrail_id}","scope":"write","parameters":[{"name":"guardrail_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deleteGuardrail, checkBody: isAbsent },
  listBenchmarkSpecs: {"method":"GET","path":"/benchmarks","scope":"read","parameters":[{"name":"model_id","in":"query"},{"name":"is_active","in":"query"},{"name":"page","in":"query"},{"name":"page_size","in":"query"}],
    checkParameters: parameters.listBenchmarkSpecs, checkBody: isAbsent },
  createBenchmarkSpec: {"method":"POST","path":"/benchmarks","scope":"write","body":"json","parameters":[{"name":"Idempotency-Key","in":"header"}],
    checkParameters: parameters.createBenchmarkSpec, checkBody: bodies.BenchmarkSpecInput },
  getBenchmarkSpec: {"method":"GET","path":"/benchmarks/{spec_id}","scope":"read","parameters":[{"name":"spec_id","in":"path"}],
    checkParameters: parameters.getBenchmarkSpec, checkBody: isAbsent },
  updateBenchmarkSpec: {"method":"PUT","path":"/benchmarks/{spec_id}","scope":"write","body":"json","parameters":[{"name":"spec_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.updateBenchmarkSpec, checkBody: bodies.BenchmarkSpecInput },
  archiveBenchmarkSpec: {"method":"DELETE","path":"/benchmarks/{spec_id}","scope":"write","parameters":[{"name":"spec_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.archiveBenchmarkSpec, checkBody: isAbsent },
  checkGate: {"method":"POST","path":"/gates","scope":"read","body":"json","parameters":[],
    checkParameters: parameters.checkGate, checkBody: bodies.GateRequest },
  getComparison: {"method":"GET","path":"/comparisons","scope":"read","parameters":[{"name":"baseline","in":"query"},{"name":"candidate","in":"query"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true}],
    checkParameters: parameters.getComparison, checkBody: isAbsent },
  uploadSamples: {"method":"POST","path":"/samples","scope":"write","body":"stream","parameters":[{"name":"report_id","in":"query"},{"name":"task","in":"query"},{"name":"with_text","in":"query"}],
    checkParameters: parameters.uploadSamples, checkBody: isStream },
  listSamples: {"method":"GET","path":"/samples","scope":"read","parameters":[{"name":"report_id","in":"query"},{"name":"task","in":"query"},{"name":"metric","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"},{"name":"example_id","in":"query"},{"name":"with_text","in":"query"}],
    checkParameters: parameters.listSamples, checkBody: isAbsent },
  listExamples: {"method":"GET","path":"/examples","scope":"read","parameters":[{"name":"candidate","in":"query"},{"name":"baseline","in":"query"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true},{"name":"filter","in":"query"},{"name":"outcomes","in":"query","list":true},{"name":"slice","in":"query","list":true,"exploded":true},{"name":"allow_different","in":"query","list":true},{"name":"omit_text","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listExamples, checkBody: isAbsent },
  getReportSlices: {"method":"GET","path":"/slices","scope":"read","parameters":[{"name":"report_id","in":"query"},{"name":"task","in":"query"},{"name":"metric","in":"query"}],
    checkParameters: parameters.getReportSlices, checkBody: isAbsent },
  createRegistration: {"method":"POST","path":"/registrations","scope":"write","body":"json","parameters":[{"name":"Idempotency-Key","in":"header"}],
    checkParameters: parameters.createRegistration, checkBody: bodies.RegistrationInput },
  listRegistrations: {"method":"GET","path":"/registrations","scope":"read","parameters":[{"name":"model_name","in":"query"},{"name":"benchmark_spec_id","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listRegistrations, checkBody: isAbsent },
  getRegistration: {"method":"GET","path":"/registrations/{registration_id}","scope":"read","parameters":[{"name":"registration_id","in":"path"}],
    checkParameters: parameters.getRegistration, checkBody: isAbsent },
  createKey: {"method":"POST","path":"/keys","scope":"admin","body":"json","parameters":[{"name":"Idempotency-Key","in":"header"}],
    checkParameters: parameters.createKey, checkBody: bodies.ApiKeyInput },
  listKeys: {"method":"GET","path":"/keys","scope":"admin","parameters":[{"name":"service_id","in":"query"},{"name":"active_only","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listKeys, checkBody: isAbsent },
  validateKey: {"method":"POST","path":"/keys/validate","body":"json","isBodyOptional":true,"parameters":[],
    checkParameters: parameters.validateKey, checkBody: bodies.KeyValidationRequest },
  getKey: {"method":"GET","path":"/keys/{key_id}","scope":"admin","parameters":[{"name":"key_id","in":"path"}],
    checkParameters: parameters.getKey, checkBody: isAbsent },
  revokeKey: {"method":"DELETE","path":"/keys/{key_id}","scope":"admin","parameters":[{"name":"key_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.revokeKey, checkBody: isAbsent },
  rotateKey: {"method":"POST","path":"/keys/{key_id}/rotate","scope":"admin","parameters":[{"name":"key_id","in":"path"}],
    checkParameters: parameters.rotateKey, checkBody: isAbsent },
  createChallenge: {"method":"POST","path":"/auth/siwe/challenge","body":"json","parameters":[],
    checkParameters: parameters.createChallenge, checkBody: bodies.ChallengeRequest },
  verifyChallenge: {"method":"POST","path":"/auth/siwe/verify","body":"json","parameters":[],
    checkParameters: parameters.verifyChallenge, checkBody: bodies.SignedChallenge },
  validateToken: {"method":"POST","path":"/tokens/validate","body":"json","parameters":[],
    checkParameters: parameters.validateToken, checkBody: bodies.TokenValidationRequest },
  listTrials: {"method":"GET","path":"/trials","scope":"read","parameters":[{"name":"report_id","in":"query"},{"name":"task_name","in":"query"},{"name":"outcome","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listTrials, checkBody: isAbsent },
  getTrial: {"method":"GET","path":"/trials/{trial_id}","scope":"read","parameters":[{"name":"trial_id","in":"path"}],
    checkParameters: parameters.getTrial, checkBody: isAbsent },
  putTrajectory: {"method":"PUT","path":"/trials/{trial_id}/trajectory","scope":"write","body":"json","parameters":[{"name":"trial_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putTrajectory, checkBody: bodies.Trajectory },
  getTrajectory: {"method":"GET","path":"/trials/{trial_id}/trajectory","scope":"read","parameters":[{"name":"trial_id","in":"path"}],
    checkParameters: parameters.getTrajectory, checkBody: isAbsent },
  uploadArtifact: {"method":"PUT","path":"/trials/{trial_id}/artifact","scope":"write","body":"stream","parameters":[{"name":"trial_id","in":"path"},{"name":"path","in":"query"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.uploadArtifact, checkBody: isStream },
  downloadArtifact: {"method":"GET","path":"/trials/{trial_id}/artifact","scope":"read","parameters":[{"name":"trial_id","in":"path"},{"name":"path","in":"query"}],
    checkParameters: parameters.downloadArtifact, checkBody: isAbsent },
  listArtifacts: {"method":"GET","path":"/trials/{trial_id}/artifacts","scope":"read","parameters":[{"name":"trial_id","in":"path"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listArtifacts, checkBody: isAbsent },
  putRatings: {"method":"PUT","path":"/trials/{trial_id}/ratings","scope":"write","body":"json","parameters":[{"name":"trial_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.putRatings, checkBody: bodies.RatingsInput },
  getLeaderboard: {"method":"GET","path":"/leaderboard","scope":"read","parameters":[{"name":"policy_id","in":"query"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.getLeaderboard, checkBody: isAbsent },
  getModelHistory: {"method":"GET","path":"/models/{model_id}/history","scope":"read","parameters":[{"name":"model_id","in":"path"},{"name":"tasks","in":"query","list":true},{"name":"metrics","in":"query","list":true},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.getModelHistory, checkBody: isAbsent },
  createAlarm: {"method":"POST","path":"/alarms","scope":"write","body":"json","parameters":[{"name":"Idempotency-Key","in":"header"}],
    checkParameters: parameters.createAlarm, checkBody: bodies.AlarmInput },
  listAlarms: {"method":"GET","path":"/alarms","scope":"read","parameters":[{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listAlarms, checkBody: isAbsent },
  listAlarmEvents: {"method":"GET","path":"/alarms/{alarm_id}/events","scope":"read","parameters":[{"name":"alarm_id","in":"path"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listAlarmEvents, checkBody: isAbsent },
  getAlarm: {"method":"GET","path":"/alarms/{alarm_id}","scope":"read","parameters":[{"name":"alarm_id","in":"path"}],
    checkParameters: parameters.getAlarm, checkBody: isAbsent },
  updateAlarm: {"method":"PUT","path":"/alarms/{alarm_id}","scope":"write","body":"json","parameters":[{"name":"alarm_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.updateAlarm, checkBody: bodies.AlarmInput },
  deleteAlarm: {"method":"DELETE","path":"/alarms/{alarm_id}","scope":"write","parameters":[{"name":"alarm_id","in":"path"},{"name":"If-Match","in":"header"},{"name":"If-None-Match","in":"header"}],
    checkParameters: parameters.deleteAlarm, checkBody: isAbsent },
  createRatingsReport: {"method":"POST","path":"/ratings-reports","scope":"write","body":"json","parameters":[{"name":"Idempotency-Key","in":"header"}],
    checkParameters: parameters.createRatingsReport, checkBody: bodies.RatingsReportInput },
  listAuditEntries: {"method":"GET","path":"/audit-entries","scope":"admin","parameters":[{"name":"record_type","in":"query"},{"name":"record_id","in":"query"},{"name":"action","in":"query"},{"name":"actor_type","in":"query"},{"name":"actor_id","in":"query"},{"name":"since","in":"query"},{"name":"until","in":"query"},{"name":"limit","in":"query"},{"name":"offset","in":"query"}],
    checkParameters: parameters.listAuditEntries, checkBody: isAbsent },
  getHealth: {"method":"GET","path":"/health","parameters":[{"name":"probe","in":"query"}],
    checkParameters: parameters.getHealth, checkBody: isAbsent },
  getOpenApi: {"method":"GET","path":"/openapi.json","parameters":[],
    checkParameters: parameters.getOpenApi, checkBody: isAbsent },
};

/** In the spec's order, which is the order that paths are matched in. */
export const operationIds: OperationId[] = [
  'listModelCards',
  'getModelCard',
  'listReports',
  'uploadReport',
  'getReport',
  'deleteReport',
  'getReportMetrics',
  'listModelReports',
  'getReportSource',
  'listModels',
  'getModel',
  'putModel',
  'deleteModel',
  'listTasks',
  'getTask',
  'putTask',
  'deleteTask',
  'listMetrics',
  'getMetric',
  'putMetric',
  'deleteMetric',
  'listPolicies',
  'getPolicy',
  'putPolicy',
  'deletePolicy',
  'listGuardrails',
  'getGuardrail',
  'putGuardrail',
  'deleteGuardrail',
  'listBenchmarkSpecs',
  'createBenchmarkSpec',
  'getBenchmarkSpec',
  'updateBenchmarkSpec',
  'archiveBenchmarkSpec',
  'checkGate',
  'getComparison',
  'uploadSamples',
  'listSamples',
  'listExamples',
  'getReportSlices',
  'createRegistration',
  'listRegistrations',
  'getRegistration',
  'createKey',
  'listKeys',
  'validateKey',
  'getKey',
  'revokeKey',
  'rotateKey',
  'createChallenge',
  'verifyChallenge',
  'validateToken',
  'listTrials',
  'getTrial',
  'putTrajectory',
  'getTrajectory',
  'uploadArtifact',
  'downloadArtifact',
  'listArtifacts',
  'putRatings',
  'getLeaderboard',
  'getModelHistory',
  'createAlarm',
  'listAlarms',
  'listAlarmEvents',
  'getAlarm',
  'updateAlarm',
  'deleteAlarm',
  'createRatingsReport',
  'listAuditEntries',
  'getHealth',
  'getOpenApi',
];
