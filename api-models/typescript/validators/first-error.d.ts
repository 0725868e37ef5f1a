// Generated from schemas/ by `npm run generate`. Do not edit.
import type * as models from '../axios/models';
import type { Validator } from './types';

export declare const ReportInput: Validator<models.ReportInput>;
export declare const ModelInfo: Validator<models.ModelInfo>;
export declare const Task: Validator<models.Task>;
export declare const Metric: Validator<models.Metric>;
export declare const Policy: Validator<models.Policy>;
export declare const TaskThresholds: Validator<models.TaskThresholds>;
export declare const Guardrail: Validator<models.Guardrail>;
export declare const ThresholdRange: Validator<models.ThresholdRange>;
export declare const ReferenceLink: Validator<models.ReferenceLink>;
export declare const GuardrailTarget: Validator<models.GuardrailTarget>;
export declare const ReportExecution: Validator<models.ReportExecution>;
export declare const ToolVersion: Validator<models.ToolVersion>;
export declare const ReportContext: Validator<models.ReportContext>;
export declare const SampleCounts: Validator<models.SampleCounts>;
export declare const ReportTask: Validator<models.ReportTask>;
export declare const ReportResult: Validator<models.ReportResult>;
export declare const GuardrailSelection: Validator<models.GuardrailSelection>;
export declare const MetricSpec: Validator<models.MetricSpec>;
export declare const GuardrailSpec: Validator<models.GuardrailSpec>;
export declare const EvalSpec: Validator<models.EvalSpec>;
export declare const BenchmarkSpecInput: Validator<models.BenchmarkSpecInput>;
