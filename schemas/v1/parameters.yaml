Limit:
  name: limit
  in: query
  description: The maximum number of items to return.
  schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
  example: 1
Offset:
  name: offset
  in: query
  description: The number of items to skip.
  schema: { type: integer, minimum: 0, maximum: 2147483647, default: 0 }
Tasks:
  name: tasks
  in: query
  description: Filters by task. Takes comma-separated task ids.
  explode: false
  schema: { type: array, items: { type: string } }
  example: [stereotype_pairs]
Metrics:
  name: metrics
  in: query
  description: Filters by metric. Takes comma-separated metric ids.
  explode: false
  schema: { type: array, items: { type: string } }
Metric:
  name: metric
  in: query
  description: Filters by metric id.
  schema: { type: string }
  example: acc
ModelName:
  name: model_name
  in: query
  description: Filters by model id, name or alias.
  schema: { type: string, minLength: 1 }
  example: openai-community/gpt2
ReportType:
  name: report_type
  in: query
  description: Filters by report format, such as `lm-eval`.
  schema: { type: string }
CardPolicy:
  name: policy_id
  in: query
  description: >-
    The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown
    policy returns 400.
  schema: { type: string }
  example: default
IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: >-
    For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a
    different request returns 409.
  schema: { type: string, minLength: 1, maxLength: 255 }
IfMatch:
  name: If-Match
  in: header
  description: >-
    Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record
    exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write.
  schema: { type: string }
IfNoneMatch:
  name: If-None-Match
  in: header
  description: >-
    With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none
    of them. Otherwise, returns 412.
  schema: { type: string }

ModelId:
  name: model_id
  in: path
  required: true
  description: The model's id (with the slash percent-encoded), its name without the namespace, or an alias.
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

# Write operations need separate example ids, because records that the catalog folder owns are read-only.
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
