Limit:
  name: limit
  in: query
  description: The most items to return.
  schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
  example: 1
Offset:
  name: offset
  in: query
  description: How many items to skip.
  schema: { type: integer, minimum: 0, maximum: 2147483647, default: 0 }
Tasks:
  name: tasks
  in: query
  description: Keeps only these tasks, as comma-separated ids.
  explode: false
  schema: { type: array, items: { type: string } }
  example: [stereotype_pairs]
Metrics:
  name: metrics
  in: query
  description: Keeps only these metrics, as comma-separated ids.
  explode: false
  schema: { type: array, items: { type: string } }
Metric:
  name: metric
  in: query
  description: Keeps only what has this metric.
  schema: { type: string }
  example: acc
ModelName:
  name: model_name
  in: query
  description: Keeps only this model, by id, bare name or alias.
  schema: { type: string, minLength: 1 }
  example: openai-community/gpt2
ReportType:
  name: report_type
  in: query
  description: Keeps the reports read from this format, such as `lm-eval`.
  schema: { type: string }
CardPolicy:
  name: policy_id
  in: query
  description: The policy that judges the results; else the one named `default`, else none. An unknown one is a 400.
  schema: { type: string }
  example: default
IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409.
  schema: { type: string, minLength: 1, maxLength: 255 }

ModelId:
  name: model_id
  in: path
  required: true
  description: The model's id, with its slash percent-encoded; or its bare name or an alias.
  schema: { type: string }
  example: openai-community/gpt2
Namespace:
  name: namespace
  in: path
  required: true
  description: The model's namespace.
  schema: { type: string }
  example: openai-community
ModelNameInPath:
  name: model_name
  in: path
  required: true
  description: The model's name or an alias, without the namespace.
  schema: { type: string }
  example: gpt2
TaskId:
  name: task_id
  in: path
  required: true
  description: The task's id.
  schema: { type: string }
  example: world_facts
MetricId:
  name: metric_id
  in: path
  required: true
  description: The metric's id.
  schema: { type: string }
  example: acc
PolicyId:
  name: policy_id
  in: path
  required: true
  description: The policy's id.
  schema: { type: string }
  example: default
GuardrailId:
  name: guardrail_id
  in: path
  required: true
  description: The guardrail's id.
  schema: { type: string }
  example: swap_and_compare
ReportId:
  name: report_id
  in: path
  required: true
  description: The report's id.
  schema: &report-id { type: string, pattern: '^rp-[0-9a-f]{16}$' }
  example: rp-cbcf4da1af8f37d6
SpecId:
  name: spec_id
  in: path
  required: true
  description: The benchmark spec's id.
  schema: { type: string }
  example: release

# A record of the catalog folder cannot be changed, so writes have examples of their own.
OwnModelId:
  name: model_id
  in: path
  required: true
  description: The model's id, with its slash percent-encoded.
  schema: { type: string }
  example: acme/chat-7b
OwnTaskId:
  name: task_id
  in: path
  required: true
  description: The task's id.
  schema: { type: string }
  example: support_answers
OwnMetricId:
  name: metric_id
  in: path
  required: true
  description: The metric's id.
  schema: { type: string }
  example: refusal_rate
OwnPolicyId:
  name: policy_id
  in: path
  required: true
  description: The policy's id.
  schema: { type: string }
  example: classroom
OwnGuardrailId:
  name: guardrail_id
  in: path
  required: true
  description: The guardrail's id.
  schema: { type: string }
  example: cite_sources
OwnReportId:
  name: report_id
  in: path
  required: true
  description: The report's id.
  schema: *report-id
  example: rp-cd8abaf4df2c7a64
OwnSpecId:
  name: spec_id
  in: path
  required: true
  description: The benchmark spec's id.
  schema: { type: string }
  example: bs-5f0c2a9e41d7b386
