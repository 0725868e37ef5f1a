openapi: 3.1.0
info:
  title: EvalGuard API
  version: 1.0.0
  license: { name: Apache 2.0, identifier: Apache-2.0 }
  description: |
    An open contract for AI evaluation results. You upload results from any harness as **reports**. A
    **policy** defines what each score means, a **model card** shows a model under that policy with the
    **guardrails** it needs, and a **benchmark spec** defines the criteria for a release.

    - You can refer to a model by its id (`namespace/name`), its name without the namespace, or an alias.
      Matching ignores case. A name that matches several models returns 400 with a list of the matches.
    - The server rejects unknown parameters and fields, so a misspelling is never silently ignored.
      Clients pass unknown fields and enum values through, because v1 may add both.
    - A request body can be at most 64 MiB, and can be nested at most 64 levels deep.
    - A server with authentication off, such as a default server on loopback, requires no credential.
servers:
  - url: http://localhost:8080/v1
    description: The default address of `evalguard serve`.
tags:
  - { name: Model cards, description: "A model's results, rated under a policy." }
  - { name: Reports, description: Evaluation runs from any harness. }
  - { name: Models, description: The models that are evaluated. }
  - { name: Tasks, description: The tasks that models are evaluated on. }
  - { name: Metrics, description: The metrics that tasks are scored with. }
  - { name: Policies, description: Rules that map score ranges to impact levels. }
  - { name: Guardrails, description: Safeguards that are recommended based on a model's results. }
  - { name: Benchmarks, description: The criteria that a model must meet to be released. }
  - { name: Gates, description: Release decisions. }
  - { name: Comparisons, description: Statistical comparisons of two models or runs. }
  - { name: Samples, description: Per-example scores. }
  - { name: Examples, description: 'The examples behind a result, and those that changed between two runs.' }
  - { name: Registrations, description: Model versions that passed their gate. }
  - { name: Keys, description: API key management and validation. }
  - { name: Sign-in, description: 'Sign-In with Ethereum, for wallets that the operator has allowed.' }
  - { name: Trials, description: "An agent's attempts at tasks, with their trajectories and artifacts." }
  - { name: Leaderboard, description: "Models ranked against each other." }
  - { name: Alarms, description: Notifications of results that cross a threshold. }
  - { name: Audit, description: 'Who changed which record, and when.' }
  - { name: Service, description: Server health and the OpenAPI document. }
paths:
  /model-cards: { $ref: './paths/model_cards.yaml#/collection' }
  /models/{model_id}/card: { $ref: './paths/model_cards.yaml#/item' }
  /reports: { $ref: './paths/reports.yaml#/collection' }
  /reports/{report_id}: { $ref: './paths/reports.yaml#/item' }
  /reports/{report_id}/metrics: { $ref: './paths/reports.yaml#/metrics' }
  /reports/{namespace}/{model_name}: { $ref: './paths/reports.yaml#/of_model' }
  /reports/{namespace}/{model_name}/{report_type}/{report_id}: { $ref: './paths/reports.yaml#/source' }
  /models: { $ref: './paths/models.yaml#/collection' }
  /models/{model_id}: { $ref: './paths/models.yaml#/item' }
  /tasks: { $ref: './paths/tasks.yaml#/collection' }
  /tasks/{task_id}: { $ref: './paths/tasks.yaml#/item' }
  /metrics: { $ref: './paths/metrics.yaml#/collection' }
  /metrics/{metric_id}: { $ref: './paths/metrics.yaml#/item' }
  /policies: { $ref: './paths/policies.yaml#/collection' }
  /policies/{policy_id}: { $ref: './paths/policies.yaml#/item' }
  /guardrails: { $ref: './paths/guardrails.yaml#/collection' }
  /guardrails/{guardrail_id}: { $ref: './paths/guardrails.yaml#/item' }
  /benchmarks: { $ref: './paths/benchmarks.yaml#/collection' }
  /benchmarks/{spec_id}: { $ref: './paths/benchmarks.yaml#/item' }
  /gates: { $ref: './paths/gates.yaml#/collection' }
  /comparisons: { $ref: './paths/comparisons.yaml#/collection' }
  /samples: { $ref: './paths/samples.yaml#/collection' }
  /examples: { $ref: './paths/examples.yaml#/collection' }
  /slices: { $ref: './paths/slices.yaml#/collection' }
  /registrations: { $ref: './paths/registrations.yaml#/collection' }
  /registrations/{registration_id}: { $ref: './paths/registrations.yaml#/item' }
  /keys: { $ref: './paths/keys.yaml#/collection' }
  /keys/validate: { $ref: './paths/keys.yaml#/validate' }
  /keys/{key_id}: { $ref: './paths/keys.yaml#/item' }
  /keys/{key_id}/rotate: { $ref: './paths/keys.yaml#/rotate' }
  /auth/siwe/challenge: { $ref: './paths/sign_in.yaml#/challenge' }
  /auth/siwe/verify: { $ref: './paths/sign_in.yaml#/verify' }
  /tokens/validate: { $ref: './paths/sign_in.yaml#/validate' }
  /trials: { $ref: './paths/trials.yaml#/collection' }
  /trials/{trial_id}: { $ref: './paths/trials.yaml#/item' }
  /trials/{trial_id}/trajectory: { $ref: './paths/trials.yaml#/trajectory' }
  /trials/{trial_id}/artifact: { $ref: './paths/trials.yaml#/artifact' }
  /trials/{trial_id}/artifacts: { $ref: './paths/trials.yaml#/artifacts' }
  /trials/{trial_id}/ratings: { $ref: './paths/trials.yaml#/ratings' }
  /leaderboard: { $ref: './paths/trends.yaml#/leaderboard' }
  /models/{model_id}/history: { $ref: './paths/trends.yaml#/history' }
  /alarms: { $ref: './paths/alarms.yaml#/collection' }
  /alarms/{alarm_id}/events: { $ref: './paths/alarms.yaml#/events' }
  /alarms/{alarm_id}: { $ref: './paths/alarms.yaml#/item' }
  /ratings-reports: { $ref: './paths/reports.yaml#/from_ratings' }
  /audit-entries: { $ref: './paths/audit.yaml#/collection' }
  /health: { $ref: './paths/service.yaml#/health' }
  /openapi.json: { $ref: './paths/service.yaml#/openapi' }
components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      description: A key or token in the `Authorization` header.
    apiKeyHeader:
      type: apiKey
      in: header
      name: X-API-Key
      description: An API key in the `X-API-Key` header.
    apiKeyQuery:
      type: apiKey
      in: query
      name: api_key
      description: An API key in the query string, for callers that cannot set a header. Proxies may log it.
  # Assigns names to each file's top-level schema, and to the schemas that only files (not routes) use.
  schemas:
    ModelCard: { $ref: ./model_card.schema.yaml }
    Report: { $ref: ./report.schema.yaml }
    ReportInput: { $ref: './report.schema.yaml#/$defs/ReportInput' }
    ModelInfo: { $ref: ./model_info.schema.yaml }
    Task: { $ref: ./task_definition.schema.yaml }
    Metric: { $ref: ./metric_definition.schema.yaml }
    Policy: { $ref: ./policy.schema.yaml }
    TaskThresholds: { $ref: './policy.schema.yaml#/$defs/TaskThresholds' }
    Guardrail: { $ref: ./guardrail.schema.yaml }
    BenchmarkSpec: { $ref: ./benchmark_spec.schema.yaml }
    Gate: { $ref: ./gate.schema.yaml }
    Comparison: { $ref: ./comparison.schema.yaml }
    Sample: { $ref: ./sample.schema.yaml }
    ReportSlices: { $ref: ./slice.schema.yaml }
    Example: { $ref: ./example.schema.yaml }
    Registration: { $ref: ./registration.schema.yaml }
    ApiKey: { $ref: ./api_key.schema.yaml }
    SignInResult: { $ref: ./sign_in.schema.yaml }
    Trial: { $ref: ./trial.schema.yaml }
    Trajectory: { $ref: ./trajectory.schema.yaml }
    Leaderboard: { $ref: ./leaderboard.schema.yaml }
    HistoryPoint: { $ref: ./history.schema.yaml }
    Alarm: { $ref: ./alarm.schema.yaml }
    AuditEntry: { $ref: ./audit.schema.yaml }
    EndpointFile: { $ref: ./endpoint.schema.yaml }
    QuestionSetFile: { $ref: ./question_set.schema.yaml }
    CriteriaFile: { $ref: ./criteria.schema.yaml }
    RunHeader: { $ref: ./run.schema.yaml }
    RunAttempt: { $ref: './run.schema.yaml#/$defs/RunAttempt' }
    RunStop: { $ref: './run.schema.yaml#/$defs/RunStop' }
    RunLabels: { $ref: './run.schema.yaml#/$defs/RunLabels' }
