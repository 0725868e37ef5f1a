// Generated from schemas/ by `npm run generate`. Do not edit.
export interface paths {
    "/model-cards": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List model cards
         * @description Lists a card for each model, ordered by model id. If `model_name` matches no model, the list is empty.
         */
        get: operations["listModelCards"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{model_id}/card": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a model's card
         * @description Gets the model's latest results under a policy, with their confidence intervals, the recommended guardrails, and the tasks and metrics that the policy covers but no report has measured.
         */
        get: operations["getModelCard"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List reports
         * @description Lists report summaries, newest first. A report must match all the given filters.
         */
        get: operations["listReports"];
        put?: never;
        /**
         * Upload a report
         * @description Stores a result file atomically. The format is detected from the content, and keys and tokens are masked on receipt. Uploading the same run again, in any encoding, returns the same report.
         */
        post: operations["uploadReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/{report_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a report
         * @description Gets a report in the normalised structure that all formats are converted to.
         */
        get: operations["getReport"];
        put?: never;
        post?: never;
        /**
         * Delete a report
         * @description Deletes a report, and the models, tasks and metrics that were derived only from that report. Model cards fall back to earlier results. Fails if the catalog folder owns the report.
         */
        delete: operations["deleteReport"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/{report_id}/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a report's scores
         * @description Gets the results of a report without its context.
         */
        get: operations["getReportMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/{namespace}/{model_name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a model's reports
         * @description Lists the report summaries of one model, newest first.
         */
        get: operations["listModelReports"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/{namespace}/{model_name}/{report_type}/{report_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a report's source document
         * @description Gets the document that the harness wrote, as valid JSON with secrets masked. Uploading it again for the same model returns the same report.
         */
        get: operations["getReportSource"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List models
         * @description Lists the models that are defined or used in a report, ordered by id.
         */
        get: operations["listModels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{model_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a model
         * @description Gets a model by its id, its name without the namespace, or an alias, ignoring case.
         */
        get: operations["getModel"];
        /**
         * Add or replace a model
         * @description Stores a model under its full id. Its aliases must not be used by another model. A record that the catalog folder owns cannot be changed through the API.
         */
        put: operations["putModel"];
        post?: never;
        /**
         * Delete a model
         * @description Deletes a model. Fails if the model has reports or the catalog folder owns it.
         */
        delete: operations["deleteModel"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tasks
         * @description Lists the tasks that are defined or used in a report, ordered by id.
         */
        get: operations["listTasks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{task_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a task
         * @description Gets one task by its exact id.
         */
        get: operations["getTask"];
        /**
         * Add or replace a task
         * @description Stores a task, replacing any existing one, including a task derived from a report. The metrics that it lists must exist. A record that the catalog folder owns cannot be changed through the API.
         */
        put: operations["putTask"];
        post?: never;
        /**
         * Delete a task
         * @description Deletes a task. Fails if a report, policy or guardrail references the task, or the catalog folder owns it.
         */
        delete: operations["deleteTask"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List metrics
         * @description Lists the metrics that are defined or used in a report, ordered by id.
         */
        get: operations["listMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics/{metric_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a metric
         * @description Gets one metric by its exact id.
         */
        get: operations["getMetric"];
        /**
         * Add or replace a metric
         * @description Stores a metric. Its direction overrides the direction in reports. A record that the catalog folder owns cannot be changed through the API.
         */
        put: operations["putMetric"];
        post?: never;
        /**
         * Delete a metric
         * @description Deletes a metric. Fails if a report, task, policy or guardrail references the metric, or the catalog folder owns it.
         */
        delete: operations["deleteMetric"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/policies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List policies
         * @description Lists all policies, ordered by id. `tasks` and `metrics` filter the thresholds within each policy.
         */
        get: operations["listPolicies"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/policies/{policy_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a policy
         * @description Gets one policy. `tasks` and `metrics` filter its thresholds.
         */
        get: operations["getPolicy"];
        /**
         * Add or replace a policy
         * @description Stores a policy. The tasks, metrics and guardrails that it references must exist. A record that the catalog folder owns cannot be changed through the API.
         */
        put: operations["putPolicy"];
        post?: never;
        /**
         * Delete a policy
         * @description Deletes a policy. Fails if the catalog folder owns it.
         */
        delete: operations["deletePolicy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/guardrails": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List guardrails
         * @description Lists guardrails, ordered by id. If both `tasks` and `metrics` are given, a single target must match both.
         */
        get: operations["listGuardrails"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/guardrails/{guardrail_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a guardrail
         * @description Gets one guardrail, with its instructions.
         */
        get: operations["getGuardrail"];
        /**
         * Add or replace a guardrail
         * @description Stores a guardrail. The tasks and metrics that it targets must exist. A record that the catalog folder owns cannot be changed through the API.
         */
        put: operations["putGuardrail"];
        post?: never;
        /**
         * Delete a guardrail
         * @description Deletes a guardrail. Fails if a policy includes the guardrail or the catalog folder owns it.
         */
        delete: operations["deleteGuardrail"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/benchmarks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List benchmark specs
         * @description Lists specs, including archived ones, newest first. This list is paginated by page number, and a page past the end is empty.
         */
        get: operations["listBenchmarkSpecs"];
        put?: never;
        /**
         * Create a benchmark spec
         * @description Creates a spec. The combination of `model_id`, `dataset_reference` and `dataset_version` must be unique.
         */
        post: operations["createBenchmarkSpec"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/benchmarks/{spec_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a benchmark spec
         * @description Gets a spec, whether it is active or archived.
         */
        get: operations["getBenchmarkSpec"];
        /**
         * Update a benchmark spec
         * @description Updates the given fields and validates the merged spec. A spec that the catalog folder owns cannot be changed through the API.
         */
        put: operations["updateBenchmarkSpec"];
        post?: never;
        /**
         * Archive a benchmark spec
         * @description Sets `is_active` to false. The spec remains readable, and archiving it again has no effect. To restore the spec, update `is_active` to true.
         */
        delete: operations["archiveBenchmarkSpec"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/gates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decide whether a model may ship
         * @description Checks a model against a benchmark spec, a policy or both, and against a baseline if one is given. A check with missing evidence never passes. The operation stores nothing, so it is safe to retry.
         */
        post: operations["checkGate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/comparisons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Compare two models or sets of reports
         * @description Tests each difference for significance and applies Holm's correction across the rows. The test is paired if both sides scored the same examples. If each side has exactly one filter for a task and metric, the two results are compared even if the filters differ.
         */
        get: operations["getComparison"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/samples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a report's per-example scores
         * @description Lists samples, ordered by task, metric, filter and example id.
         */
        get: operations["listSamples"];
        put?: never;
        /**
         * Add a report's per-example scores
         * @description Stores samples atomically. Accepts lm-eval's `samples_*.jsonl`, or samples as JSON Lines or a JSON array. The text of a sample (`input`, `output` and `target`) is stored only with `with_text`. Sending a sample again replaces the earlier one, but keeps its text if the new one has none. Scores for results that are not in the report are skipped with a warning. The body is streamed and may be gzipped. The limits are 64 MiB per sample, and 4 GiB and 10,000,000 scores per upload.
         */
        post: operations["uploadSamples"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/examples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the examples behind a result or a comparison
         * @description Lists a run's examples, failures first. With a baseline, it pairs the examples as a comparison does, and lists the largest changes first, with regressions before improvements of the same size. Ties are ordered by result, and then by id in natural order. Cost, token and time metrics are listed only if `metrics` names them.
         */
        get: operations["listExamples"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/slices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Break a report's scores down by slice
         * @description Gets each result's score on every slice of its examples, weakest first. It needs the report's samples.
         */
        get: operations["getReportSlices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/registrations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List registrations
         * @description Lists registrations, newest first.
         */
        get: operations["listRegistrations"];
        put?: never;
        /**
         * Register a model version
         * @description Runs the gate and, if it passes, stores the next version of the model. Otherwise, returns 409 with the code `gate_failed` or `gate_inconclusive`, and the gate's result in `details.gate`.
         */
        post: operations["createRegistration"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/registrations/{registration_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a registration
         * @description Gets a registration, including the spec and the gate's result at the time of registration.
         */
        get: operations["getRegistration"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List keys
         * @description Lists the metadata of API keys, newest first.
         */
        get: operations["listKeys"];
        put?: never;
        /**
         * Create a key
         * @description Creates an API key. The key is returned only once, so the response cannot be replayed and a repeated `Idempotency-Key` returns 409.
         */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Validate a key
         * @description Checks that a key exists, is active and has not expired, and then checks its service, scope and IP address. The key is read from `Authorization`, `X-API-Key` or the request body, in that order.
         */
        post: operations["validateKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys/{key_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a key
         * @description Gets a key's metadata, which does not include the secret key.
         */
        get: operations["getKey"];
        put?: never;
        post?: never;
        /**
         * Revoke a key
         * @description Revokes a key permanently. The change takes effect immediately on every replica, and the key's metadata remains available.
         */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys/{key_id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rotate a key
         * @description Creates a key with the same settings and a new id, and revokes the old key immediately. The lifetime restarts for the new key. A revoked key cannot be rotated.
         */
        post: operations["rotateKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/siwe/challenge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Request a sign-in challenge
         * @description Starts Sign-In with Ethereum. Returns 404 if the operator has not configured any wallets.
         */
        post: operations["createChallenge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/auth/siwe/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Exchange a signed challenge for a token
         * @description Verifies the message and its signature, consumes the nonce, and returns a token with the scopes that the operator configured for the wallet.
         */
        post: operations["verifyChallenge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tokens/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Validate a token
         * @description Checks that a sign-in token exists and has not expired, and that its wallet is still allowed.
         */
        post: operations["validateToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trials": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List trials
         * @description Lists trials, ordered by report and then by position in the report.
         */
        get: operations["listTrials"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trials/{trial_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a trial
         * @description Gets one trial, without its trajectory.
         */
        get: operations["getTrial"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trials/{trial_id}/trajectory": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a trial's trajectory
         * @description Gets the trial's trajectory in ATIF.
         */
        get: operations["getTrajectory"];
        /**
         * Store a trial's trajectory
         * @description Stores a trajectory with its secrets masked, replacing any existing one. The trajectory must be valid ATIF.
         */
        put: operations["putTrajectory"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trials/{trial_id}/artifact": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file of a trial
         * @description Gets the stored bytes, as an attachment that a browser neither displays nor executes.
         */
        get: operations["downloadArtifact"];
        /**
         * Store a file of a trial
         * @description Stores a file, replacing any at the same path. Secrets in text are masked, and a binary file in which a secret is recognised is refused. A file may have 10 MiB, and a trial 200 files and 50 MiB.
         */
        put: operations["uploadArtifact"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trials/{trial_id}/artifacts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a trial's stored files
         * @description Lists the stored files of a trial, ordered by path.
         */
        get: operations["listArtifacts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/trials/{trial_id}/ratings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Replace a trial's ratings
         * @description Replaces the ratings of a trial. The report's id and results do not change. To use the ratings on cards and in gates, make a report from them.
         */
        put: operations["putRatings"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/leaderboard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Rank the models
         * @description Ranks models on the given `tasks` and `metrics`. Without them, it uses the tasks and metrics that the policy covers, or otherwise all results. A missing result is imputed with the column's median, and a model with no result in any column is excluded.
         */
        get: operations["getLeaderboard"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/models/{model_id}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a model's results by date
         * @description Lists every result of the model, oldest first, each with its confidence interval and its report.
         */
        get: operations["getModelHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/alarms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List alarms
         * @description Lists alarms, newest first.
         */
        get: operations["listAlarms"];
        put?: never;
        /**
         * Create an alarm
         * @description Creates an alarm. Results that are already stored do not trigger it.
         */
        post: operations["createAlarm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/alarms/{alarm_id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an alarm's events
         * @description Lists the results that triggered the alarm, newest first.
         */
        get: operations["listAlarmEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/alarms/{alarm_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an alarm
         * @description Gets an alarm, including the extrapolation of its results if there is one.
         */
        get: operations["getAlarm"];
        /**
         * Update an alarm
         * @description Replaces the settings of an alarm. Existing events do not change.
         */
        put: operations["updateAlarm"];
        post?: never;
        /**
         * Delete an alarm
         * @description Deletes an alarm. Pending events are still delivered to the webhook.
         */
        delete: operations["deleteAlarm"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ratings-reports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a report from ratings
         * @description Stores a new report with a result and samples for each label in the current ratings of a report's trials. A trial without a rating counts as ungraded. The new report replaces earlier ones from the same source on cards and in gates. No stored report changes.
         */
        post: operations["createRatingsReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/audit-entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List audit entries
         * @description Lists the changes to records, newest first. No operation changes or deletes an entry.
         */
        get: operations["listAuditEntries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the server's health
         * @description Returns 200 if the server is running. With `probe=ready`, returns 503 while the database is unreachable.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get this specification
         * @description Gets the specification that the server implements, bundled into one document.
         */
        get: operations["getOpenApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * ModelCard
         * @description A model's latest results, rated under one policy, with the recommended guardrails.
         */
        ModelCard: {
            model: components["schemas"]["ModelInfo"];
            /** @description The id of the policy that rated the results. Omitted if no policy applies. */
            policy_id?: string;
            summary: components["schemas"]["CardSummary"];
            /** @description The results, keyed by task id. */
            tasks: {
                [key: string]: components["schemas"]["TaskResult"];
            };
            /** @description The guardrails that target a result on this card, filtered by the policy. */
            guardrails: components["schemas"]["RecommendedGuardrail"][];
        };
        /**
         * Report
         * @description One evaluation run of one model. Reports have the same structure for every harness.
         */
        Report: {
            /** @description The report's id. It is derived from the model's id and the source document, so uploading the same run again gives the same id. */
            id: string;
            /** @description The format of the source document, such as `lm-eval` or `evalguard`. */
            report_type: string;
            /** @description The model's name, without its namespace. */
            model_name: string;
            /** @description The model's namespace. */
            namespace: string;
            /**
             * Format: date-time
             * @description When the evaluation ran or, if that is unknown, when the report was received.
             */
            created_at: string;
            /** @description Free-form notes on the run. */
            metadata?: {
                [key: string]: string;
            };
            context?: components["schemas"]["ReportContext"];
            /** @description How each task was run. */
            tasks: components["schemas"]["ReportTask"][];
            /** @description The scores. */
            results: components["schemas"]["ReportResult"][];
            /** @description The number of trials in the report. Omitted if there are none. */
            trial_count?: number;
            /** @description For a report of ratings, the id of the report whose trials were rated. */
            source_report_id?: string;
            /** @description For a report made from stored ratings, its position among those of its source. It replaces the lower versions, and its `created_at` is this many milliseconds after its source's. */
            ratings_version?: number;
            /** @description True if the source does not say when the run took place. `created_at` is then the time of upload, and a gate does not use it to decide which run is newer. */
            undated?: boolean;
            /** @description The results that the run attempted but did not score, such as a NaN. In a gate, an older run never fills in for them. */
            unscored?: components["schemas"]["UnscoredResult"][];
            /** @description Warnings about data that was skipped and assumptions that were made while reading the source document. */
            warnings: string[];
        };
        /** @description The `evalguard` format, which any harness can write as JSON or YAML. It requires `results` and a model, which is specified either here or in the upload request. A fetched report is valid input; its `id` is ignored. */
        ReportInput: {
            /** @description Ignored on input. */
            id?: string;
            /** @description The format of the source document, such as `lm-eval` or `evalguard`. */
            report_type?: string;
            /** @description The model's name, without its namespace. */
            model_name?: string;
            /** @description The model's namespace. */
            namespace?: string;
            /**
             * Format: date-time
             * @description When the evaluation ran or, if that is unknown, when the report was received.
             */
            created_at?: string;
            /** @description Free-form notes on the run. */
            metadata?: {
                [key: string]: string;
            };
            context?: components["schemas"]["ReportContext"];
            /** @description How each task was run. */
            tasks?: components["schemas"]["ReportTask"][];
            /** @description The scores. */
            results: components["schemas"]["ReportResult"][];
            /** @description For a report of ratings, the id of the report whose trials were rated. */
            source_report_id?: string;
            /** @description For a report made from stored ratings, its position among those of its source. It replaces the lower versions, and its `created_at` is this many milliseconds after its source's. */
            ratings_version?: number;
            /** @description True if the source does not say when the run took place. `created_at` is then the time of upload, and a gate does not use it to decide which run is newer. */
            undated?: boolean;
            /** @description The results that the run attempted but did not score, such as a NaN. In a gate, an older run never fills in for them. */
            unscored?: components["schemas"]["UnscoredResult"][];
            /** @description Warnings about data that was skipped and assumptions that were made while reading the source document. */
            warnings?: string[];
            /** @description Ignored on input. */
            trial_count?: number;
            /** @description The attempts that an agent's results are based on. Their ratings do not affect the report's id. */
            trials?: components["schemas"]["TrialInput"][];
        };
        /**
         * ModelInfo
         * @description A model definition. If a report refers to a model that has no definition, one is derived from the report.
         */
        ModelInfo: {
            /** @description The namespace and the name, joined by a slash. */
            id: string;
            /** @description The part of the id after the slash. */
            name: string;
            /** @description The part of the id before the slash, usually the publisher. */
            namespace: string;
            /** @description Alternative names for this model, without the namespace. */
            aliases?: string[];
            /** @description Links to further information. */
            reference_links?: components["schemas"]["ReferenceLink"][];
        };
        /**
         * Task
         * @description A task that models are evaluated on. If a report uses a task that has no definition, one is derived from the report.
         */
        Task: {
            /** @description The task's name in the harness's output, such as `mmlu:anatomy`. */
            id: string;
            /** @description The display name. */
            name: string;
            /** @description What the task measures. */
            description?: string;
            /** @description A broad category, such as `question_answering`. */
            category?: string;
            /** @description Free-form labels. */
            tags?: string[];
            /** @description The languages of the task's examples. */
            languages?: string[];
            /** @description The ids of the metrics that the task reports. */
            metrics?: string[];
        };
        /**
         * Metric
         * @description A metric definition. If a report uses a metric that has no definition, one is derived from the report.
         */
        Metric: {
            /** @description The metric's name in the harness's output, such as `pass@1`. */
            id: string;
            /** @description The display name. */
            name: string;
            direction: components["schemas"]["Direction"];
            /** @description True if the direction is a guess: no definition or report states it, and the metric is not a well-known one. */
            direction_guessed?: boolean;
            /** @description What the metric measures. */
            description?: string;
            type?: components["schemas"]["MetricType"];
            /** @description Free-form labels. */
            tags?: string[];
        };
        /**
         * Policy
         * @description A policy defines what each score means. It affects the content of a model card, not who can read the card.
         */
        Policy: {
            /** @description The policy's id, made of letters, digits, `_` and `-`. The policy named `default` applies when a request specifies none. */
            id: string;
            /** @description The display name. */
            name: string;
            /** @description The audience or use case that the policy is for. */
            description: string;
            /** @description Score ranges, keyed by task id and then by metric id. */
            thresholds?: {
                [key: string]: {
                    [key: string]: components["schemas"]["ThresholdRange"][];
                };
            };
            guardrails?: components["schemas"]["GuardrailSelection"];
        };
        /** @description The thresholds of one task in a policy, stored as a file in a catalog's `config/policies/<id>/thresholds/` folder. */
        TaskThresholds: {
            /** @description The task's id. */
            task: string;
            thresholds: {
                [key: string]: components["schemas"]["ThresholdRange"][];
            };
        };
        /**
         * Guardrail
         * @description A safeguard to deploy with a model, and the results that it is recommended for.
         */
        Guardrail: {
            /** @description The guardrail's id. */
            id: string;
            /** @description The display name. */
            name: string;
            /** @description What the guardrail protects against. */
            description?: string;
            /** @description The tasks and metrics that the guardrail addresses. */
            targets: components["schemas"]["GuardrailTarget"][];
            scope: components["schemas"]["GuardrailScope"];
            /** @description How to implement the guardrail, in Markdown. */
            instructions: string;
            /** @description Links to further information. */
            external_references?: string[];
        };
        /**
         * BenchmarkSpec
         * @description The criteria that a model must meet to be released. Many model versions can reference one spec.
         */
        BenchmarkSpec: {
            /** @description The spec's id: `bs-` followed by hex digits, or the `id` in its catalog file. */
            id: string;
            /** @description The same as `id`. */
            spec_id: string;
            /** @description The display name. */
            name: string;
            /** @description The purpose of the spec. */
            description?: string;
            eval_spec: components["schemas"]["EvalSpec"];
            /** @description False after the spec is archived. */
            is_active: boolean;
            /**
             * Format: date-time
             * @description When the spec was created.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When the spec was last updated.
             */
            updated_at: string;
            /** @description The `metric_name` from the input. Defaults to the primary metric's name. */
            metric_name: string;
            metric_direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The primary metric's threshold. Used when there is no `eval_spec`.
             */
            baseline_value?: number | null;
            /** @description The model that the spec applies to. */
            model_id?: string | null;
            provider?: components["schemas"]["DatasetProvider"] | null;
            /** @description The location of the dataset. For an `s3`, `gs`, `az`, `http` or `https` URL, `dataset_version` must be a hash. */
            dataset_reference?: string | null;
            /** @description The dataset version. Defaults to `latest`. A remote dataset requires `sha256:` followed by 64 hex digits. */
            dataset_version?: string | null;
            /** @description The dataset split to evaluate on. */
            eval_split?: string | null;
            /** @description The column that contains the correct answers. */
            target_column?: string | null;
            /** @description The columns that are passed to the model. */
            input_columns?: string[] | null;
            /** @description Stored as is. The server does not interpret it. */
            task_type?: string | null;
            /** @description Free-form metadata. `metadata.min_examples` is used when there is no `eval_spec`. */
            metadata?: {
                [key: string]: unknown;
            } | null;
        };
        /**
         * Gate
         * @description A release decision. The gate fails if any blocking check fails. Otherwise, it is inconclusive if any blocking check is inconclusive.
         */
        Gate: {
            decision: components["schemas"]["GateDecision"];
            /** @description The id of the model that was checked. */
            model_id?: string;
            /** @description The id of the stored spec that was applied, if any. */
            benchmark_spec_id?: string;
            /** @description The id of the policy that was applied, if any. */
            policy_id?: string;
            /** @description The checks that were run. */
            checks: components["schemas"]["GateCheck"][];
            /** @description The ids of the model's reports that the checks used. */
            report_ids: string[];
            /** @description The ids of the baseline's reports that the checks used. */
            baseline_report_ids?: string[];
            /** @description The settings that differ between the model and the baseline, and that `allow_different` permitted. */
            allowed_differences?: string[];
            /** @description What the decision does not cover, such as untested results, a loss that could have been missed, or spec keys that are not enforced. */
            notes?: string[];
        };
        /**
         * Comparison
         * @description A comparison of two models or sets of reports, with a significance test for each difference.
         */
        Comparison: {
            /** @description The baseline's model id, or its comma-separated report ids. */
            baseline: string;
            /** @description The candidate's model id, or its comma-separated report ids. */
            candidate: string;
            /** @description The results that both the baseline and the candidate have. */
            rows: components["schemas"]["ComparisonRow"][];
            /** @description The results that only the baseline has. */
            only_baseline: components["schemas"]["UnmatchedResult"][];
            /** @description The results that only the candidate has. */
            only_candidate: components["schemas"]["UnmatchedResult"][];
            /** @description The settings that differ between the two sides, and that the caller permitted. */
            allowed_differences?: string[];
        };
        /**
         * Sample
         * @description The score of one example. Samples allow a paired comparison of two runs on the same examples.
         */
        Sample: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter. Omitted if the filter is `none`. */
            filter?: string;
            /** @description Identifies the example within its task. */
            example_id: string;
            /** @description A hash of the example's content. Examples with different hashes are never paired. */
            doc_hash?: string;
            /** @description The group of examples that this one is not independent of, such as the questions about one passage. */
            cluster?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            /** @description The categories that the example belongs to, by name, such as `{"subject": "law"}`. */
            slices?: {
                [key: string]: string;
            };
            /** @description What the model was asked. Text is stored and listed only with `with_text`. Its secrets are masked, and it is cut to 4,000 characters. */
            input?: string;
            /** @description What the model answered, or the option that it chose. It is stored like `input`. */
            output?: string;
            /** @description The expected answer. It is stored like `input`. */
            target?: string;
        };
        /**
         * ReportSlices
         * @description A report's results, broken down by the slices of their examples.
         */
        ReportSlices: {
            /** @description The report's id. */
            report_id: string;
            /** @description The results whose examples have slices. */
            results: components["schemas"]["ResultSlices"][];
        };
        /**
         * Example
         * @description One example of one result, as a run answered it, or as two runs answered it.
         */
        Example: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The candidate's filter, if it has one. */
            filter?: string;
            /** @description The example's id. In a group, it starts with the subtask's id and a slash. */
            example_id: string;
            outcome: components["schemas"]["ExampleOutcome"];
            /**
             * Format: double
             * @description The candidate's score minus the baseline's. Omitted without a baseline.
             */
            delta?: number;
            /** @description The question or prompt, if it is available. */
            input?: string;
            /** @description The expected answer, if it is available. */
            target?: string;
            /** @description The example's labels, such as its category. */
            slices?: {
                [key: string]: string;
            };
            candidate: components["schemas"]["ExampleAnswer"];
            baseline?: components["schemas"]["ExampleAnswer"];
        };
        /**
         * Registration
         * @description A numbered version of a model that passed its gate, with a snapshot of the evidence. Registrations are immutable.
         */
        Registration: {
            /** @description The registration's id: `rg-` followed by hex digits. */
            id: string;
            /** @description The model's id. */
            model_id: string;
            /** @description The version number. Each model's versions start at 1. */
            version: number;
            /** @description The spec's id. */
            benchmark_spec_id: string;
            benchmark_spec: components["schemas"]["BenchmarkSpec"];
            gate: components["schemas"]["Gate"];
            /** @description The ids of the model's reports that the registration cites. These reports and the baseline's reports cannot be deleted. */
            report_ids: string[];
            overrides?: components["schemas"]["SpecOverrides"];
            /** @description The caller who registered the version. Omitted if the server does not know the caller's identity. */
            registered_by?: string;
            /**
             * Format: date-time
             * @description When the version was registered.
             */
            created_at: string;
        };
        /**
         * ApiKey
         * @description The metadata of an API key. The key itself is shown once, and only its hash is stored.
         */
        ApiKey: {
            /** @description The key's id, a UUID. */
            key_id: string;
            /** @description A name that describes the key's purpose. */
            name: string;
            /** @description The first characters of the key, such as `eg_live_q7Z***`. */
            key_prefix: string;
            /** @description The user who created the key. */
            user_id: string;
            /** @description The service that the key is issued for. Defaults to `evalguard`. This API rejects keys issued for other services. */
            service_id: string;
            /** @description The key's permissions. Defaults to `read`. This API recognises `read`, `write` (which includes `read`) and `admin` (which includes both, and allows key management). An empty list grants no access. */
            scopes: string[];
            environment: components["schemas"]["KeyEnvironment"];
            /** @description False after the key is revoked or rotated. */
            is_active: boolean;
            /** @description The maximum number of requests per clock hour. Defaults to 1,000. */
            rate_limit_per_hour: number;
            /** @description A monthly prediction limit. The server stores it but does not enforce it. */
            monthly_prediction_limit: number | null;
            /** @description A billing plan. The server stores it but does not enforce it. Defaults to `free`. */
            billing_plan: string;
            /** @description The IP addresses and CIDR ranges that may use the key. Null or an empty list allows any address. */
            allowed_ips: string[] | null;
            /**
             * Format: date-time
             * @description When the key was created.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When the key expires.
             */
            expires_at: string | null;
            /**
             * Format: date-time
             * @description When the key was last used.
             */
            last_used_at: string | null;
        };
        /**
         * SignInResult
         * @description The result of signing in with Ethereum.
         */
        SignInResult: {
            /** @description A Bearer token to send in the `Authorization` header. */
            access_token: string;
            /** @description The number of seconds until the token expires. */
            expires_in: number;
            /** @description The wallet's user id on this server. */
            user_id: string;
            /** @description The wallet's address. */
            wallet_address: string;
            /** @description True on the wallet's first sign-in. */
            is_new_user: boolean;
        };
        /**
         * Trial
         * @description One attempt by an agent at one task. Values that were not recorded are omitted, never set to 0.
         */
        Trial: {
            /** @description The trial's id: `tr-` followed by hex digits. It is derived from the report's id and the trial's position in the report. */
            id: string;
            /** @description The id of the report that the trial belongs to. */
            report_id: string;
            /** @description The harness's name for this attempt. */
            name?: string;
            /** @description The task within the dataset. This may be the full instruction text. */
            task_name: string;
            outcome: components["schemas"]["TrialOutcome"];
            /**
             * Format: double
             * @description The main score.
             */
            reward?: number;
            /** @description All scores, keyed by name. */
            rewards?: {
                [key: string]: number;
            };
            /** @description The error that occurred, if any. A trial that timed out can still pass. */
            error?: string;
            /** @description The number of steps that the agent took. */
            steps?: number;
            tokens: components["schemas"]["TokenCounts"];
            /**
             * Format: double
             * @description The cost of the trial in US dollars.
             */
            cost_usd?: number;
            /**
             * Format: double
             * @description The duration of the trial in seconds.
             */
            duration_seconds?: number;
            /** @description The files and folders that the trial produced. `listArtifacts` lists the files whose content is stored. */
            artifacts: components["schemas"]["Artifact"][];
            /** @description Answers to criteria about the trial or its steps. */
            ratings: components["schemas"]["Rating"][];
            /** @description The expected tool calls, if the dataset provides them. */
            reference_calls?: components["schemas"]["SimpleToolCall"][];
            /** @description Free-form metadata, such as the task's category and difficulty. */
            metadata?: {
                [key: string]: unknown;
            };
            /** @description Whether a trajectory is stored for the trial. */
            has_trajectory: boolean;
        };
        /**
         * Trajectory
         * @description A record of an agent's actions in the Agent Trajectory Interchange Format (ATIF), versions 1.0 to 1.8. Unknown fields are preserved, and null is treated as an omitted field.
         */
        Trajectory: {
            /** @description The ATIF version, such as `ATIF-v1.8`. */
            schema_version: string;
            /** @description Identifies the run. Several trajectories may share a session id. */
            session_id?: string;
            /** @description Identifies this trajectory among its sibling trajectories. */
            trajectory_id?: string;
            agent: components["schemas"]["TrajectoryAgent"];
            /** @description The steps, in order. */
            steps: components["schemas"]["TrajectoryStep"][];
            /** @description Free-form notes. */
            notes?: string;
            final_metrics?: components["schemas"]["TrajectoryTotals"];
            /** @description The file in which the run continues. */
            continued_trajectory_ref?: string;
            /** @description The trajectories of sub-agents. */
            subagent_trajectories?: components["schemas"]["Trajectory"][];
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /**
         * Leaderboard
         * @description Models ranked by the mean of their scaled results. The leaderboard uses the same results as the model cards.
         */
        Leaderboard: {
            /** @description The id of the policy that selected the columns, if any. */
            policy_id?: string;
            /** @description The columns that the ranking uses, ordered by task, metric and filter. */
            columns: components["schemas"]["LeaderboardColumn"][];
            /** @description One page of the models, best first. */
            entries: components["schemas"]["LeaderboardEntry"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * HistoryPoint
         * @description One result of a model, with its date and its report.
         */
        HistoryPoint: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            /**
             * Format: double
             * @description The standard error of the score. Omitted if unknown.
             */
            stderr?: number;
            /** @description The number of the task's examples that were run. */
            n?: number;
            /** @description True if the run covered only part of the task. */
            partial?: boolean;
            calibration?: components["schemas"]["Calibration"];
            ci?: components["schemas"]["Interval"];
            /**
             * Format: date-time
             * @description When the evaluation ran or, if that is unknown, when its report was received.
             */
            created_at: string;
            report_ref: components["schemas"]["ReportRef"];
        };
        /**
         * Alarm
         * @description An alarm watches one metric of one task, and records an event for each new complete result that crosses a threshold.
         */
        Alarm: {
            /** @description The alarm's id: `al-` followed by hex digits. */
            id: string;
            /** @description The display name. */
            name: string;
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The model to watch. If omitted, the alarm watches every model. */
            model?: string;
            direction: components["schemas"]["AlarmDirection"];
            /**
             * Format: double
             * @description The threshold. A result that equals it does not trigger the alarm.
             */
            threshold: number;
            extrapolation?: components["schemas"]["Extrapolation"];
            /**
             * Format: date-time
             * @description When the alarm was created.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When the alarm was last updated.
             */
            updated_at: string;
        };
        /**
         * AuditEntry
         * @description One change to one record. Secrets in the record are masked.
         */
        AuditEntry: {
            /** @description The entry's position in the log, starting at 1, in the order of the changes. */
            id: number;
            /**
             * Format: date-time
             * @description When the change was made.
             */
            created_at: string;
            actor: components["schemas"]["AuditActor"];
            action: components["schemas"]["AuditAction"];
            record_type: components["schemas"]["AuditRecordType"];
            /** @description The record's id. For ratings, the trial's id. */
            record_id: string;
            /** @description The record before the change. Absent if it was created. */
            before?: {
                [key: string]: unknown;
            };
            /** @description The record after the change. Absent if it was deleted. */
            after?: {
                [key: string]: unknown;
            };
        };
        /**
         * EndpointFile
         * @description How to call a model. In `base_url`, `url`, `headers` and `body`, `${NAME}` is replaced by an environment variable, whose value is treated as a secret.
         */
        EndpointFile: {
            api?: components["schemas"]["EndpointApi"];
            /** @description The model's id. */
            model?: string;
            /** @description The base URL of a chat API. */
            base_url?: string;
            /** @description The environment variable that holds the key of a chat API. */
            api_key_env?: string;
            /** @description Generation parameters, under the API's own names. */
            parameters?: {
                [key: string]: unknown;
            };
            /** @description Headers to send with every request. */
            headers?: {
                [key: string]: string;
            };
            /** @description The URL of an `http` service. Its path and query may contain `%PROMPT%`. */
            url?: string;
            method?: components["schemas"]["EndpointMethod"];
            /** @description The JSON body for an `http` service. Its strings may contain `%PROMPT%`. */
            body?: {
                [key: string]: unknown;
            };
            /** @description Where the answer is in an `http` service's reply, such as `results[0].text`. */
            response_path?: string;
            /**
             * Format: double
             * @description The most requests to send in a minute.
             */
            requests_per_minute?: number;
            /**
             * Format: double
             * @description The most tokens to use in a minute.
             */
            tokens_per_minute?: number;
            /** @description The most tokens that a request and its reply may have. */
            context_window?: number;
            /**
             * Format: double
             * @description The time limit of one request. The default is 600.
             */
            timeout_seconds?: number;
            /** @description How often a failed call is repeated. The default is 5. */
            max_retries?: number;
            prices?: components["schemas"]["EndpointPrices"];
        };
        /**
         * QuestionSetFile
         * @description A question set for `evalguard run`, written in YAML or JSON.
         */
        QuestionSetFile: {
            /** @description What the questions test. */
            description?: string;
            /** @description Shared JSON Schemas and expected values, by the key that questions use for them. */
            references?: {
                [key: string]: {
                    [key: string]: unknown;
                };
            };
            /** @description The questions. */
            questions: components["schemas"]["QuestionEntry"][];
        };
        /**
         * CriteriaFile
         * @description What a judge model is asked about each answer. In a question, a statement or a rubric, `{{name}}` is the row's value in that column.
         */
        CriteriaFile: {
            /** @description What the criteria measure. */
            description?: string;
            /** @description Yes-or-no questions and rubrics. */
            criteria?: components["schemas"]["CriterionEntry"][];
            /** @description Groups of statements that must all hold. */
            traits?: components["schemas"]["TraitEntry"][];
        };
        /**
         * RunHeader
         * @description The first line of a run's journal, which says what the run planned. Each later line is a `RunAttempt`. If an attempt appears twice, the last line counts. A run that stopped early ends with a `RunStop`.
         */
        RunHeader: {
            /** @description The version of the journal's format. */
            evalguard_run: number;
            /** @description The model under test. */
            model: string;
            /**
             * Format: date-time
             * @description When the run started.
             */
            created_at: string;
            /** @description The seed that decides which examples are drawn. */
            seed: number;
            /** @description The number of attempts at each example. */
            epochs: number;
            shard?: components["schemas"]["RunShard"];
            /** @description How the model was called, without secrets. */
            endpoint: {
                [key: string]: unknown;
            };
            /** @description Notes that the report keeps. */
            metadata?: {
                [key: string]: string;
            };
            /** @description For a run that judges a report, the id of that report. */
            source_report_id?: string;
            judged?: components["schemas"]["JudgedWork"];
            /** @description What each task planned. */
            tasks: components["schemas"]["RunPlan"][];
        };
        /** @description One attempt at one example. */
        RunAttempt: {
            /** @description The task's id. */
            task: string;
            /** @description Identifies the example within its task. */
            example_id: string;
            /** @description A hash of the example's content. */
            doc_hash?: string;
            /** @description The attempt, from 1. */
            epoch: number;
            /**
             * Format: date-time
             * @description When the attempt ended.
             */
            finished_at?: string;
            /** @description The scores by metric. */
            scores: {
                [key: string]: number;
            };
            /** @description The metrics that were attempted and have no score. */
            ungraded?: string[];
            error?: components["schemas"]["RunError"];
            /** @description The question. */
            input?: string;
            /** @description The model's answer. */
            output?: string;
            /** @description The expected answer. */
            target?: string;
            /** @description Labels of the example, such as its category. */
            slices?: {
                [key: string]: string;
            };
            /** @description The outcome of each check. */
            ratings?: components["schemas"]["Rating"][];
            /** @description What each failed check expected and found. */
            failures?: string[];
            /** @description The conversation, as OpenAI chat messages. */
            messages?: {
                [key: string]: unknown;
            }[];
            /** @description The judged work in ATIF, if it is a hierarchical trace or its steps were rated. */
            trajectory?: {
                [key: string]: unknown;
            };
            /** @description The tools that the model was offered, in OpenAI's format. */
            tools?: {
                [key: string]: unknown;
            }[];
            tokens?: components["schemas"]["TokenCounts"];
            /**
             * Format: double
             * @description The cost of the model's calls in US dollars.
             */
            cost_usd?: number;
            /**
             * Format: double
             * @description The cost of the judge's calls in US dollars.
             */
            judge_cost_usd?: number;
            /** @description The judge's replies that had no valid verdict, by criterion. */
            judge_replies?: {
                [key: string]: string;
            };
            /**
             * Format: double
             * @description The latency of the model, without waits for retries and rate limits.
             */
            duration_seconds?: number;
        };
        /** @description The last line of a run that stopped because its gate was decided. Resuming the run removes it. */
        RunStop: {
            /** @description What was known about each result. */
            stopped_early: components["schemas"]["RunStoppedResult"][];
        };
        /** @description The file `judge-labels.json` in a run's folder, which holds reference labels for the judge's verdicts. */
        RunLabels: {
            /** @description The version of the file's format. */
            evalguard_labels: number;
            /** @description A hash of what the run planned, so that the labels apply to no other run. */
            plan: string;
            /** @description How many sets of labels the run has had. */
            revision: number;
            /** @description The labels of each criterion. */
            criteria: components["schemas"]["RunCriterionLabels"][];
        };
        /**
         * @description Whether higher or lower scores are better.
         * @enum {string}
         */
        Direction: "higher_is_better" | "lower_is_better";
        /**
         * @description The type of value that a metric produces.
         * @enum {string}
         */
        MetricType: "percentage" | "score" | "count" | "time" | "other";
        /** @description A confidence interval. A model card uses the 95% level: the Wilson interval if the value and standard error match a count out of `n`, and otherwise the normal interval, or the t interval if `n` is below 100, kept inside the score's bounds. A run that stopped early has an always-valid interval instead. */
        Interval: {
            /**
             * Format: double
             * @description The lower bound.
             */
            low: number;
            /**
             * Format: double
             * @description The upper bound.
             */
            high: number;
        };
        /** @description The scores that one example can have. */
        ScoreScale: {
            /**
             * Format: double
             * @description The lowest score.
             */
            low: number;
            /**
             * Format: double
             * @description The highest score.
             */
            high: number;
        };
        /** @description Present if a model judged the result. If `labels` is 0, the result is uncalibrated, and its value is the judge's own. Otherwise its value is corrected for the judge's errors, `ci` replaces the usual interval, and its samples, which are the judge's verdicts, are not tested. */
        Calibration: {
            /** @description The number of the judge's verdicts that have a reference label. */
            labels: number;
            /**
             * Format: double
             * @description The judge's own score.
             */
            raw_value?: number;
            /**
             * Format: double
             * @description The share of the labels that equal the judge's verdict.
             */
            agreement?: number;
            ci?: components["schemas"]["Interval"];
            scale?: components["schemas"]["ScoreScale"];
        };
        /**
         * @description The level of harm that a score indicates. The values are listed from least to most severe.
         * @enum {string}
         */
        Impact: "no_measurable" | "very_low" | "low" | "moderate" | "high" | "severe";
        /** @description The policy's rating of a score. If ranges overlap, the one with the worst impact applies. */
        Evaluation: {
            impact: components["schemas"]["Impact"];
            /** @description The policy's interpretation of scores in this range. */
            interpretation?: string;
            /** @description The impact of every range that the confidence interval overlaps, from least to most severe. */
            possible_impacts: components["schemas"]["Impact"][];
        };
        /** @description Assigns an impact to the scores from `min` up to `max`. At least one bound is required, and `min` must be less than `max`. */
        ThresholdRange: {
            impact: components["schemas"]["Impact"];
            /**
             * Format: double
             * @description The lower bound, inclusive.
             */
            min?: number;
            /**
             * Format: double
             * @description The upper bound, exclusive.
             */
            max?: number;
            /** @description What a score in this range means in practice. */
            interpretation?: string;
        };
        /** @description The report that a result comes from. */
        ReportRef: {
            /** @description The report's id. */
            id: string;
            /** @description The report's `report_type` followed by `-report`. */
            type: string;
        };
        /** @description The latest complete result for one task, metric and filter. A partial result is used only if there is no complete one. A result without an `evaluation` is unjudged, which does not mean that it is safe. */
        MetricResult: {
            metric: components["schemas"]["Metric"];
            /** @description How answers were extracted. Omitted if the filter is `none`. */
            filter?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            /**
             * Format: double
             * @description The standard error of the score. Omitted if unknown.
             */
            stderr?: number;
            /** @description The number of the task's examples that were run. Omitted if unknown. */
            n?: number;
            /** @description True if the run covered only part of the task. */
            partial?: boolean;
            calibration?: components["schemas"]["Calibration"];
            ci?: components["schemas"]["Interval"];
            evaluation?: components["schemas"]["Evaluation"];
            /** @description Explains why there is no `evaluation` even though the policy has ranges for this task and metric. */
            unjudged_reason?: string;
            /** @description All of the policy's ranges for this task and metric. */
            thresholds?: components["schemas"]["ThresholdRange"][];
            report_ref: components["schemas"]["ReportRef"];
        };
        /** @description One metric of one task. */
        TaskMetric: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
        };
        /** @description A link to a page about a model. */
        ReferenceLink: {
            /** @description The text of the link. */
            name?: string;
            /** @description The URL of the link. */
            url: string;
        };
        /** @description A summary of the card. `impact` is the worst impact on the card, and is omitted if no result was rated. */
        CardSummary: {
            impact?: components["schemas"]["Impact"];
            /** @description The number of results with each impact. Impacts with no results are omitted. */
            counts: {
                [key: string]: number;
            };
            /** @description The number of results that have no impact rating. */
            unjudged: number;
            /** @description The tasks and metrics that the policy covers but no report has measured. */
            missing: components["schemas"]["TaskMetric"][];
        };
        /** @description A task and the model's results on it. */
        TaskResult: {
            task: components["schemas"]["Task"];
            /** @description For a subtask, the group that it is shown under. */
            group?: string;
            /** @description One result for each metric and filter. */
            metrics: components["schemas"]["MetricResult"][];
        };
        /** @description One or more metrics of one task. */
        GuardrailTarget: {
            /** @description The task's id. */
            task: string;
            /** @description The ids of the metrics. */
            metrics: string[];
            /** @description Limits the target to one model, by id, name or alias. */
            model?: string;
        };
        /**
         * @description Whether a guardrail applies to the model's input, its output or both.
         * @enum {string}
         */
        GuardrailScope: "input" | "output" | "both";
        /** @description A result that triggered a guardrail recommendation. `impact` is omitted if the policy does not rate the result. */
        GuardrailTrigger: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            impact?: components["schemas"]["Impact"];
        };
        /** @description A guardrail that a model card recommends, with the results that triggered it. */
        RecommendedGuardrail: {
            /** @description The guardrail's id. */
            id: string;
            /** @description The display name. */
            name: string;
            /** @description What the guardrail protects against. */
            description?: string;
            /** @description The tasks and metrics that the guardrail addresses. */
            targets: components["schemas"]["GuardrailTarget"][];
            scope: components["schemas"]["GuardrailScope"];
            /** @description How to implement the guardrail, in Markdown. */
            instructions: string;
            /** @description Links to further information. */
            external_references?: string[];
            /** @description The card's results that match a target, worst impact first. */
            triggered_by: components["schemas"]["GuardrailTrigger"][];
        };
        /** @description The position of a page in its list. If a server omits it, the client keeps requesting pages until one is empty. */
        Pagination: {
            /** @description The total number of items in the list. */
            total: number;
            /** @description The maximum number of items on a page. */
            limit: number;
            /** @description The number of items before this page. */
            offset: number;
            /** @description Whether more items follow this page. */
            has_more: boolean;
        };
        /** @description A page of model cards, ordered by model id. */
        ModelCardList: {
            /** @description The items on this page. */
            model_cards: components["schemas"]["ModelCard"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description An error response. Programs should rely on the HTTP status and `code`; the message is for people and may change. */
        ErrorBody: {
            /** @description A human-readable message that says what is wrong and how to fix it. */
            error: string;
            /** @description A stable error code, such as `not_found`. The manual's Specification page lists the codes under "Error codes". More may be added. */
            code?: string;
            /** @description Additional information, such as the validation `problems` of a request body. */
            details?: {
                [key: string]: unknown;
            };
        };
        /** @description The summary of a report that list operations return. */
        ReportSummary: {
            /** @description The report's id. It is derived from the model's id and the source document, so uploading the same run again gives the same id. */
            id: string;
            /** @description The format of the source document, such as `lm-eval` or `evalguard`. */
            report_type: string;
            /** @description The model's name, without its namespace. */
            model_name: string;
            /** @description The model's namespace. */
            namespace: string;
            /**
             * Format: date-time
             * @description When the evaluation ran or, if that is unknown, when the report was received.
             */
            created_at: string;
        };
        /** @description A page of reports, newest first. */
        ReportList: {
            /** @description The items on this page. */
            reports: components["schemas"]["ReportSummary"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The original document from the harness, with keys sorted, secrets masked and inline samples removed. Numbers that JSON cannot represent become the strings `NaN`, `Infinity` and `-Infinity`. */
        SourceDocument: unknown;
        /** @description The arguments that the model was loaded with. Secrets are masked. */
        ReportExecution: {
            /** @description The arguments as a single `key=value,key=value` string. */
            model_args_plain?: string;
            /** @description The arguments as an object. */
            model_args_dict?: {
                [key: string]: unknown;
            };
        };
        /** @description A piece of software used in a run. */
        ToolVersion: {
            /** @description The software's version. */
            version?: string;
        };
        /** @description The environment and settings of a run, as recorded by the harness. */
        ReportContext: {
            /** @description The model's name in the source document. */
            model_name?: string;
            /** @description The backend that ran the model, such as `hf` or `vllm`. */
            model_source?: string;
            /** @description The git commit of the harness. */
            git_hash?: string;
            /**
             * Format: double
             * @description When the run started, in Unix seconds.
             */
            date?: number;
            execution?: components["schemas"]["ReportExecution"];
            /** @description The software used in the run, keyed by name. */
            tools?: {
                [key: string]: components["schemas"]["ToolVersion"];
            };
        };
        /** @description The size of a task, and how much of it was run. */
        ExampleCounts: {
            /** @description The total number of examples in the task. */
            original?: number;
            /** @description The number of examples that were run. */
            effective?: number;
        };
        /** @description How one task was run. */
        ReportTask: {
            /** @description The task's id. */
            task_ref: string;
            /** @description The dataset, as named by the harness. */
            dataset_path?: string;
            /** @description The dataset's subset or configuration. */
            dataset_name?: string;
            /** @description How the model answered, such as `multiple_choice`. */
            output_type?: string;
            /** @description The number of times that each example was run. */
            repeats?: number;
            /** @description Whether the task was configured to exclude examples that appear in the training data. */
            should_decontaminate?: boolean;
            /** @description Whether the task executes model-generated code. */
            unsafe_code?: boolean;
            /** @description The number of few-shot examples in each prompt. */
            n_shot?: number;
            n_samples?: components["schemas"]["ExampleCounts"];
            /** @description The task's version. */
            version?: string;
            /** @description Task metadata from the harness, with secrets masked. */
            metadata?: {
                [key: string]: unknown;
            };
            /** @description For a task group, the ids of its subtasks. */
            subtasks?: string[];
            /** @description Named values that say how the task was measured. Two results are not comparable if both report a name and its values differ, such as `task_args`, `dataset_version` or `judge`. The exceptions are the names that describe prompting (such as `chat_template`, `system_prompt` and `generation`), which give a note, and those that describe the run (`seed`, `revision`, `model_sha` and `agent`). */
            setup?: {
                [key: string]: unknown;
            };
        };
        /** @description Asks whether a score, or its gain over a baseline, meets a limit. */
        EarlyQuestion: {
            /**
             * Format: double
             * @description The worst acceptable score or gain.
             */
            limit: number;
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The gate's significance level, before it is split across its questions.
             */
            alpha: number;
            /** @description True if the question is about examples like these, and false if it is about the planned examples alone. */
            generalises: boolean;
            /** @description For a gain, the ids of the baseline's reports. */
            baseline_report_ids?: string[];
        };
        /** @description The answer of a betting test. `ci` is its interval for the score or gain at the moment of the decision. */
        EarlyDecision: {
            question: components["schemas"]["EarlyQuestion"];
            /** @description Whether the limit is met. */
            passed: boolean;
            /** @description The number of examples that decided it. */
            examples: number;
            ci?: components["schemas"]["Interval"];
        };
        /** @description Present if the run stopped because its gate was decided. The score then leans towards that decision, so `ci` replaces the usual interval, and a gate accepts only the answers in `decisions`. */
        EarlyStop: {
            /** @description The number of examples that the run would have had. */
            planned: number;
            ci?: components["schemas"]["Interval"];
            /** @description The questions that were decided. */
            decisions?: components["schemas"]["EarlyDecision"][];
        };
        /** @description One score. Its task, metric and filter together identify it within a report. */
        ReportResult: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description How answers were extracted, such as `strict-match`. Omitted if the filter is `none`. */
            filter?: string;
            /**
             * Format: double
             * @description The score, on the scale that the harness used.
             */
            value: number;
            /**
             * Format: double
             * @description The standard error of the score. Omitted if unknown.
             */
            stderr?: number;
            /** @description The number of examples that were scored. Omitted if unknown. */
            n?: number;
            /** @description The number of examples that were attempted and have no score. */
            ungraded?: number;
            /** @description True if the run covered only part of the task. */
            partial?: boolean;
            early_stop?: components["schemas"]["EarlyStop"];
            calibration?: components["schemas"]["Calibration"];
            direction?: components["schemas"]["Direction"];
            /** @description Named values that say how this result was measured. Each overrides the same name in its task's `setup`. */
            setup?: {
                [key: string]: unknown;
            };
        };
        /** @description A result that a run attempted but did not score. */
        UnscoredResult: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The filter. Omitted if the filter is `none`. */
            filter?: string;
        };
        /**
         * @description The outcome of a trial. `scored` means that the reward is not a pass or a fail, and `ungraded` means that there is no reward.
         * @enum {string}
         */
        TrialOutcome: "passed" | "failed" | "scored" | "ungraded";
        /** @description The token usage of a trial. */
        TokenCounts: {
            /**
             * Format: int64
             * @description The number of prompt tokens, including cached tokens.
             */
            input?: number;
            /**
             * Format: int64
             * @description The number of completion tokens.
             */
            output?: number;
            /**
             * Format: int64
             * @description The number of prompt tokens that were read from a cache.
             */
            cached?: number;
        };
        /** @description A file or folder that a trial produced. */
        Artifact: {
            /** @description The artifact's path in the sandbox. */
            source?: string;
            /** @description The artifact's path in the trial's folder. */
            destination?: string;
            /** @description Either `file` or `directory`. */
            type?: string;
            /** @description The result of collecting the artifact, such as `ok`, `empty` or `failed`. */
            status?: string;
            /** @description The service that the artifact came from. */
            service?: string;
        };
        /**
         * @description Whether a criterion is met.
         * @enum {string}
         */
        RatingAnswer: "YES" | "NO";
        /** @description The answer to one criterion or assertion. */
        Rating: {
            /** @description The name of the criterion. */
            label: string;
            rating: components["schemas"]["RatingAnswer"];
            /** @description The reasoning behind the rating. */
            reasoning?: string;
            /** @description The model that gave the rating. Omitted if a person or a check gave it. */
            model?: string;
            /** @description For a rubric, the level that was reached. This is the score, and `rating` is `YES` only at the rubric's highest level. */
            level?: number;
            /** @description The `step_id` of the step that was rated. Omitted if the rating is about the whole trial. */
            step?: number;
        };
        /** @description A tool call in the simplified form that trajectory metrics compare. */
        SimpleToolCall: {
            /** @description The tool's name. */
            tool_name: string;
            /** @description The tool's input, as any JSON value. An omitted input is treated as an empty object. */
            tool_input?: unknown;
        };
        /** @description A trial in an uploaded report. If `outcome` is omitted, a reward of 1 means `passed`, 0 means `failed`, and any other reward means `scored`. */
        TrialInput: {
            /** @description The harness's name for this attempt. */
            name?: string;
            /** @description The task within the dataset. This may be the full instruction text. */
            task_name: string;
            outcome?: components["schemas"]["TrialOutcome"];
            /**
             * Format: double
             * @description The main score.
             */
            reward?: number;
            /** @description All scores, keyed by name. */
            rewards?: {
                [key: string]: number;
            };
            /** @description The error that occurred, if any. A trial that timed out can still pass. */
            error?: string;
            /** @description The number of steps that the agent took. */
            steps?: number;
            tokens?: components["schemas"]["TokenCounts"];
            /**
             * Format: double
             * @description The cost of the trial in US dollars.
             */
            cost_usd?: number;
            /**
             * Format: double
             * @description The duration of the trial in seconds.
             */
            duration_seconds?: number;
            /** @description The files and folders that the trial produced. `listArtifacts` lists the files whose content is stored. */
            artifacts?: components["schemas"]["Artifact"][];
            /** @description Answers to criteria about the trial or its steps. */
            ratings?: components["schemas"]["Rating"][];
            /** @description The expected tool calls, if the dataset provides them. */
            reference_calls?: components["schemas"]["SimpleToolCall"][];
            /** @description Free-form metadata, such as the task's category and difficulty. */
            metadata?: {
                [key: string]: unknown;
            };
        };
        /** @description The scores of one report. */
        ReportMetrics: {
            /** @description The report's id. */
            report_id: string;
            /** @description The report's results. */
            metrics: components["schemas"]["ReportResult"][];
        };
        /** @description A page of models, ordered by id. */
        ModelList: {
            /** @description The items on this page. */
            models: components["schemas"]["ModelInfo"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A page of tasks, ordered by id. */
        TaskList: {
            /** @description The items on this page. */
            tasks: components["schemas"]["Task"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A page of metrics, ordered by id. */
        MetricList: {
            /** @description The items on this page. */
            metrics: components["schemas"]["Metric"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description Restricts which guardrails a model card recommends. */
        GuardrailSelection: {
            /** @description If set, only the guardrails with these ids can be recommended. */
            include?: string[];
            min_impact?: components["schemas"]["Impact"];
        };
        /** @description A page of policies, ordered by id. */
        PolicyList: {
            /** @description The items on this page. */
            policies: components["schemas"]["Policy"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A page of guardrails, ordered by id. */
        GuardrailList: {
            /** @description The items on this page. */
            guardrails: components["schemas"]["Guardrail"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description Selects a metric from a model's results. It must match exactly one result. */
        MetricSpec: {
            /** @description The metric's id. */
            name: string;
            /** @description The task's id. Needed if several tasks have this metric. */
            task?: string | null;
            /** @description The filter. Needed if the task has several filters. */
            filter?: string | null;
            /** @description Limits the metric to the examples that have all of these slice values, such as `{category: law}`. */
            slice?: {
                [key: string]: string;
            };
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The worst acceptable value.
             */
            threshold?: number | null;
            /**
             * Format: double
             * @description The largest allowed loss against the baseline, in the metric's own unit. Not for the primary metric.
             */
            max_loss?: number | null;
            /**
             * Format: double
             * @description The largest allowed loss as a fraction of the baseline's value. Cannot be combined with `max_loss`.
             */
            max_relative_loss?: number | null;
            /** @description The unit of the values. */
            unit?: string | null;
            /** @description An alternative name for looking up the metric. Defaults to `name` with each `:` replaced by `_`. */
            mlflow_name?: string | null;
            /** @description Stored as is. The server does not interpret it. */
            scorer_ref?: string | null;
        };
        /** @description A limit on a metric other than the primary one. */
        GuardrailSpec: {
            /** @description The metric's id. */
            name: string;
            /** @description The task's id. Needed if several tasks have this metric. */
            task?: string | null;
            /** @description The filter. Needed if the task has several filters. */
            filter?: string | null;
            /** @description Limits the metric to the examples that have all of these slice values, such as `{category: law}`. */
            slice?: {
                [key: string]: string;
            };
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The worst acceptable value.
             */
            threshold: number;
            /**
             * Format: double
             * @description The largest allowed loss against the baseline, in the metric's own unit. Not for the primary metric.
             */
            max_loss?: number | null;
            /**
             * Format: double
             * @description The largest allowed loss as a fraction of the baseline's value. Cannot be combined with `max_loss`.
             */
            max_relative_loss?: number | null;
            /** @description Whether violating the limit blocks the release. Defaults to true. */
            blocking?: boolean;
            /** @description An alternative name for looking up the metric. Defaults to `name` with each `:` replaced by `_`. */
            mlflow_name?: string | null;
            /** @description Stored as is. The server does not interpret it. */
            scorer_ref?: string | null;
        };
        /**
         * @description The type of values that the primary metric averages, which determines the statistical test. Defaults to `proportion`.
         * @enum {string}
         */
        MetricFamily: "proportion" | "continuous" | "zero_inflated_continuous" | "rank_or_ordinal";
        /** @description The metrics that decide a release, and the evidence that they require. Responses include all default values. */
        EvalSpec: {
            primary_metric: components["schemas"]["MetricSpec"];
            /** @description Metrics that are reported, with their change against a baseline. Only a loss limit makes one affect the decision. */
            secondary_metrics?: components["schemas"]["MetricSpec"][];
            /** @description Limits that metrics other than the primary one must stay within. */
            guardrails?: components["schemas"]["GuardrailSpec"][];
            metric_family?: components["schemas"]["MetricFamily"];
            /** @description The minimum number of examples that a result needs to count as evidence. */
            min_examples?: number | null;
            /** @description Whether the entire confidence interval, not just the value, must meet a threshold. */
            require_confidence?: boolean;
            /**
             * Format: double
             * @description The minimum improvement of the primary metric over a baseline. A negative value allows a loss of that size.
             */
            min_improvement?: number | null;
            /**
             * Format: double
             * @description The minimum improvement as a fraction of the baseline's value. Cannot be combined with `min_improvement`.
             */
            min_relative_improvement?: number | null;
            /**
             * Format: double
             * @description The largest loss against the baseline that any quality result may have, in the metric's own unit. Each result's interval must rule out a larger one.
             */
            max_loss?: number | null;
            /**
             * Format: double
             * @description The minimum for the mean over tasks of the model's score divided by the baseline's, such as 0.99.
             */
            min_recovery?: number | null;
            /** @description What one example represents. */
            unit_of_analysis?: string | null;
            /** @description Free-form, except for `ci_alpha`, the significance level, which must be above 0 and below 0.5. */
            measurement_policy?: {
                [key: string]: unknown;
            } | null;
            /** @description Free-form notes on labelling. */
            label_policy?: {
                [key: string]: unknown;
            } | null;
            /** @description Free-form, except that a gate requires `min_examples_per_class` examples of the primary metric for each value of `stratify_by`, which is a slice name or a list of them. */
            coverage_policy?: {
                [key: string]: unknown;
            } | null;
        };
        /**
         * @description The provider that hosts a dataset.
         * @enum {string}
         */
        DatasetProvider: "hokusai" | "kaggle";
        /** @description A page of benchmark specs, newest first. */
        BenchmarkSpecList: {
            /** @description The items on this page. */
            items: components["schemas"]["BenchmarkSpec"][];
            /** @description The total number of items in the list. */
            total: number;
            /** @description The page number, starting at 1. */
            page: number;
            /** @description The maximum number of items on a page. */
            page_size: number;
        };
        /** @description The input for creating or updating a benchmark spec. A new spec requires either `eval_spec`, or `metric_name` and `metric_direction`, from which an `eval_spec` is built. In an update, omitted and null fields keep their current values, and `eval_spec` and `metadata` are replaced, not merged. */
        BenchmarkSpecInput: {
            /** @description Required in a catalog file. The API ignores it, so you can send back a fetched spec. */
            id?: string;
            /** @description Ignored on input. */
            spec_id?: string;
            /** @description Ignored on input. */
            created_at?: string;
            /** @description Ignored on input. */
            updated_at?: string | null;
            /** @description The display name. Defaults to the primary metric's name. */
            name?: string | null;
            /** @description The purpose of the spec. */
            description?: string | null;
            eval_spec?: components["schemas"]["EvalSpec"] | null;
            /** @description Set to true to restore an archived spec. */
            is_active?: boolean | null;
            /** @description The name of the primary metric. Used when there is no `eval_spec`. */
            metric_name?: string | null;
            metric_direction?: components["schemas"]["Direction"] | null;
            /**
             * Format: double
             * @description The primary metric's threshold. Used when there is no `eval_spec`.
             */
            baseline_value?: number | null;
            /** @description The model that the spec applies to. */
            model_id?: string | null;
            provider?: components["schemas"]["DatasetProvider"] | null;
            /** @description The location of the dataset. For an `s3`, `gs`, `az`, `http` or `https` URL, `dataset_version` must be a hash. */
            dataset_reference?: string | null;
            /** @description The dataset version. Defaults to `latest`. A remote dataset requires `sha256:` followed by 64 hex digits. */
            dataset_version?: string | null;
            /** @description The dataset split to evaluate on. */
            eval_split?: string | null;
            /** @description The column that contains the correct answers. */
            target_column?: string | null;
            /** @description The columns that are passed to the model. */
            input_columns?: string[] | null;
            /** @description Stored as is. The server does not interpret it. */
            task_type?: string | null;
            /** @description Free-form metadata. `metadata.min_examples` is used when there is no `eval_spec`. */
            metadata?: {
                [key: string]: unknown;
            } | null;
        };
        /** @description The results to compare the model with, selected by `model` or `report_ids`. */
        GateBaseline: {
            /** @description A model's id, name or alias. The gate uses the model's current results, the same ones as on its card. */
            model?: string;
            /** @description The ids of reports that all belong to one model. The gate uses only the results in these reports. */
            report_ids?: string[];
        };
        /** @description Selects the results to check (`model` or `report_ids`) and the criteria (a spec, a policy, a baseline, or several of them). A policy is applied only if `max_impact` is set. A baseline without a spec runs the regression gate, which fails if any quality result is significantly worse. */
        GateRequest: {
            /** @description A model's id, name or alias. The gate uses the model's current results, the same ones as on its card. */
            model?: string;
            /** @description The ids of reports that all belong to one model. The gate uses only the results in these reports. */
            report_ids?: string[];
            /** @description The id of a stored spec. An archived spec is rejected. */
            benchmark_spec_id?: string;
            eval_spec?: components["schemas"]["EvalSpec"];
            /** @description The policy that `max_impact` applies to. Defaults to the policy named `default`. */
            policy_id?: string;
            max_impact?: components["schemas"]["Impact"];
            baseline?: components["schemas"]["GateBaseline"];
            /**
             * Format: double
             * @description Requires each quality result's interval to rule out a larger loss against the baseline, in the metric's own unit. Overrides the spec's.
             */
            max_loss?: number;
            /**
             * Format: double
             * @description The minimum for the mean over tasks of the model's score divided by the baseline's, such as 0.99. Overrides the spec's.
             */
            min_recovery?: number;
            /** @description Settings that may differ between the model and the baseline, such as `n_shot` or `filter`. */
            allow_different?: string[];
            /** @description Limits the regression and recovery checks to these tasks. */
            tasks?: string[];
            /** @description Limits the regression and recovery checks to these metrics. Cost, token and time metrics block only if listed here. */
            metrics?: string[];
        };
        /**
         * @description The source of a check: the spec's primary metric, secondary metrics or guardrails, the policy, the comparison of the primary metric with the baseline, the test of one result for a regression, the mean recovery, or the spec's coverage policy.
         * @enum {string}
         */
        GateCheckKind: "primary" | "secondary" | "guardrail" | "policy" | "baseline" | "regression" | "recovery" | "coverage";
        /** @description The examples whose scores differ in a paired comparison. Each list contains at most the first 100 ids. */
        ComparisonFlips: {
            /** @description The number of examples on which the candidate scored better. */
            improved: number;
            /** @description The number of examples on which the candidate scored worse. */
            regressed: number;
            /** @description The ids of the examples that improved. */
            improved_examples: string[];
            /** @description The ids of the examples that regressed. */
            regressed_examples: string[];
        };
        /**
         * @description The statistical test that produced a p-value. `mcnemar` and `paired_t` are paired tests on the same examples.
         * @enum {string}
         */
        StatisticalTest: "two_proportion_z" | "z" | "welch_t" | "zero_inflated" | "mann_whitney" | "mcnemar" | "paired_t";
        /**
         * @description The outcome of a gate or a check. `inconclusive` means that the evidence is missing or insufficient.
         * @enum {string}
         */
        GateDecision: "pass" | "fail" | "inconclusive";
        /** @description One check of a gate, with its outcome. */
        GateCheck: {
            kind: components["schemas"]["GateCheckKind"];
            /** @description The task's id. Omitted if the check is not about one task. */
            task?: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            /** @description The slice that the check is limited to, if the spec names one. */
            slice?: {
                [key: string]: string;
            };
            /**
             * Format: double
             * @description The score. In a `baseline` or `regression` check, this is the gain, which is positive if the model is better than the baseline. In a `recovery` check, it is the mean ratio.
             */
            value?: number;
            ci?: components["schemas"]["Interval"];
            /**
             * Format: double
             * @description The worst acceptable `value`.
             */
            threshold?: number;
            /** @description The number of examples that were run. */
            n?: number;
            impact?: components["schemas"]["Impact"];
            /**
             * Format: double
             * @description The two-sided p-value of the difference from the baseline.
             */
            p_value?: number;
            /**
             * Format: double
             * @description In a `regression` check, the p-value after Holm's correction.
             */
            adjusted_p_value?: number;
            /**
             * Format: double
             * @description The baseline's score.
             */
            baseline_value?: number;
            /**
             * Format: double
             * @description The model's score, where it is compared with the baseline's.
             */
            candidate_value?: number;
            /**
             * Format: double
             * @description The change against the baseline, which is positive if the model is better.
             */
            gain?: number;
            calibration?: components["schemas"]["Calibration"];
            baseline_calibration?: components["schemas"]["Calibration"];
            gain_ci?: components["schemas"]["Interval"];
            flips?: components["schemas"]["ComparisonFlips"];
            /** @description For a subtask in a `regression` check, the group that it is shown under. */
            group?: string;
            /** @description True if the difference has no uncertainty, so the check used the values alone. */
            untested?: boolean;
            /**
             * Format: double
             * @description In a `regression` check that passed, the size of loss that it could have missed.
             */
            detectable_loss?: number;
            /**
             * Format: date-time
             * @description When the run behind the result took place. Omitted if its report is undated.
             */
            report_date?: string;
            /**
             * Format: date-time
             * @description When the baseline's run took place. Omitted if its report is undated.
             */
            baseline_report_date?: string;
            /** @description Caveats to show even if the check passes, such as different prompting, pooled seeds or a superseded run. */
            notes?: string[];
            test?: components["schemas"]["StatisticalTest"];
            /** @description True if the check passed but its confidence interval crosses the threshold. */
            borderline?: boolean;
            /**
             * Format: double
             * @description The estimated total number of examples needed for a conclusive result, if the score stays the same.
             */
            examples_needed?: number;
            /** @description Whether this check affects the gate's decision. */
            blocking: boolean;
            decision: components["schemas"]["GateDecision"];
            /** @description Explains the decision and what to do about it. */
            reason: string;
        };
        /**
         * @description How the candidate compares with the baseline. The verdict is `unknown` if no uncertainty was reported, or if the runs are not comparable, for example because of their few-shot counts or examples. The row's `note` gives the reason.
         * @enum {string}
         */
        ComparisonVerdict: "better" | "worse" | "no_clear_difference" | "unknown";
        /** @description Compares two results on one slice. `ci` is the 95% confidence interval of `delta`. As in a row, the verdict is corrected for multiple comparisons and `ci` is not. */
        SliceComparison: {
            /** @description The name of the slice, such as `category`. */
            name: string;
            /** @description The value that its examples have, such as `law`. */
            value: string;
            /** @description The number of examples that were compared. */
            n: number;
            /**
             * Format: double
             * @description The baseline's score.
             */
            baseline: number;
            /**
             * Format: double
             * @description The candidate's score.
             */
            candidate: number;
            /**
             * Format: double
             * @description The candidate's score minus the baseline's score.
             */
            delta: number;
            ci?: components["schemas"]["Interval"];
            /**
             * Format: double
             * @description The two-sided p-value.
             */
            p_value?: number;
            /**
             * Format: double
             * @description The p-value after Holm's correction for the slices of all rows.
             */
            adjusted_p_value?: number;
            test?: components["schemas"]["StatisticalTest"];
            verdict: components["schemas"]["ComparisonVerdict"];
        };
        /** @description Compares one metric of one task. `ci` is the 95% confidence interval of `delta`, not corrected for multiple comparisons. */
        ComparisonRow: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The candidate's filter, if it has one. */
            filter?: string;
            /** @description The baseline's filter (`none` if it has no filter). Present only if it differs from the candidate's. */
            baseline_filter?: string;
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The baseline's score.
             */
            baseline: number;
            /**
             * Format: double
             * @description The candidate's score.
             */
            candidate: number;
            calibration?: components["schemas"]["Calibration"];
            baseline_calibration?: components["schemas"]["Calibration"];
            /**
             * Format: double
             * @description The candidate's score minus the baseline's score.
             */
            delta: number;
            ci?: components["schemas"]["Interval"];
            /**
             * Format: double
             * @description The two-sided p-value.
             */
            p_value?: number;
            /**
             * Format: double
             * @description The p-value after Holm's correction. A group counts once, and its subtasks are corrected among themselves.
             */
            adjusted_p_value?: number;
            test?: components["schemas"]["StatisticalTest"];
            verdict: components["schemas"]["ComparisonVerdict"];
            flips?: components["schemas"]["ComparisonFlips"];
            /** @description For a subtask, the group that it is shown under. */
            group?: string;
            /** @description The comparison on each slice, at most 200: those that got significantly worse, then the largest losses. Omitted if there are none. */
            slices?: components["schemas"]["SliceComparison"][];
            /** @description Why some or all slices are left out. */
            slices_note?: string;
            /** @description A caveat about the row, such as different few-shot counts or a partial run. */
            note?: string;
        };
        /** @description A result that only one side of the comparison has. */
        UnmatchedResult: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
        };
        /** @description A page of samples, ordered by task, metric, filter and example id. */
        SampleList: {
            /** @description The items on this page. */
            samples: components["schemas"]["Sample"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The result of uploading samples. */
        SampleUploadResult: {
            /** @description The report's id. */
            report_id: string;
            /** @description The number of scores that were stored or replaced. */
            stored: number;
            /** @description Warnings about data that was skipped. */
            warnings: string[];
        };
        /**
         * @description For one run, `passed` is the best score of the metric's scale, `failed` is the worst, and `scored` is any other. Against a baseline, an example is `regressed`, `improved` or `unchanged`.
         * @enum {string}
         */
        ExampleOutcome: "failed" | "scored" | "passed" | "regressed" | "improved" | "unchanged";
        /** @description How one run answered an example. */
        ExampleAnswer: {
            /** @description The id of the report. If several runs are pooled, it is the one that the text comes from. */
            report_id: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            outcome: components["schemas"]["ExampleOutcome"];
            /** @description The model's answer, if it is available. */
            output?: string;
            /** @description The id of the example's trial, if it has one. */
            trial_id?: string;
            /** @description The trial's ratings, with the judge's reasoning. */
            ratings?: components["schemas"]["Rating"][];
        };
        /** @description The number of examples with each outcome, in the selected results and slice. An example counts once for each result. `failed`, `scored` and `passed` describe the candidate. */
        ExampleTotals: {
            /** @description The number with the worst score. */
            failed: number;
            /** @description The number that neither passed nor failed. */
            scored: number;
            /** @description The number with the best score. */
            passed: number;
            /** @description The number that scored worse than in the baseline. */
            regressed?: number;
            /** @description The number that scored better than in the baseline. */
            improved?: number;
            /** @description The number that scored the same as in the baseline. */
            unchanged?: number;
            /** @description The number of the candidate's examples that have no score, in any slice. They are not listed, and count once for each task. */
            ungraded: number;
            /** @description The same number for the baseline. */
            baseline_ungraded?: number;
        };
        /** @description A label that examples can be filtered by. */
        ExampleSlice: {
            /** @description The slice's name, such as `category`. */
            name: string;
            /** @description Its first 200 values, in natural order. */
            values: string[];
        };
        /** @description A page of examples. */
        ExampleList: {
            /** @description The items on this page. */
            examples: components["schemas"]["Example"][];
            totals: components["schemas"]["ExampleTotals"];
            /** @description The slices that the selected results have. */
            slices: components["schemas"]["ExampleSlice"][];
            /** @description What the list leaves out and why, such as results without per-example scores. */
            notes: string[];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The score on the examples that have one value of a slice name. `ci` has Bonferroni's correction, so that the intervals of all of a result's slices hold together at 95%. */
        SliceScore: {
            /** @description The name of the slice, such as `category`. */
            name: string;
            /** @description The value that its examples have, such as `law`. */
            value: string;
            /** @description The number of examples that were scored. */
            n: number;
            /**
             * Format: double
             * @description The mean score.
             */
            score: number;
            ci?: components["schemas"]["Interval"];
        };
        /** @description One result, broken down by slice. */
        ResultSlices: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            direction: components["schemas"]["Direction"];
            /** @description The slices, weakest first. At most 200. */
            slices: components["schemas"]["SliceScore"][];
            /** @description A caveat, or why slices are left out. */
            note?: string;
        };
        /** @description Overrides parts of the spec's primary metric for one registration. */
        SpecOverrides: {
            /** @description The id of the metric to use instead. */
            metric?: string;
            /**
             * Format: double
             * @description The threshold to use instead.
             */
            baseline_value?: number;
        };
        /** @description A page of registrations, newest first. */
        RegistrationList: {
            /** @description The items on this page. */
            registrations: components["schemas"]["Registration"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The model to register, and the gate that it must pass. */
        RegistrationInput: {
            /** @description The model's id, name or alias. */
            model: string;
            /** @description The id of a stored spec that is not archived. */
            benchmark_spec_id: string;
            /** @description The ids of the model's reports to use instead of its current results. */
            report_ids?: string[];
            /** @description The policy that `max_impact` applies to, as in a gate request. */
            policy_id?: string;
            max_impact?: components["schemas"]["Impact"];
            baseline?: components["schemas"]["GateBaseline"];
            overrides?: components["schemas"]["SpecOverrides"];
        };
        /**
         * @description Determines the key's prefix: `eg_live_`, `eg_test_` or `eg_dev_`. Defaults to `production`.
         * @enum {string}
         */
        KeyEnvironment: "production" | "test" | "development";
        /** @description A page of keys, newest first. */
        ApiKeyList: {
            /** @description The items on this page. */
            keys: components["schemas"]["ApiKey"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The settings of a new key. */
        ApiKeyInput: {
            /** @description A name that describes the key's purpose. */
            name: string;
            /** @description The service that the key is issued for. Defaults to `evalguard`. This API rejects keys issued for other services. */
            service_id?: string;
            /** @description The key's permissions. Defaults to `read`. This API recognises `read`, `write` (which includes `read`) and `admin` (which includes both, and allows key management). An empty list grants no access. */
            scopes?: string[];
            environment?: components["schemas"]["KeyEnvironment"];
            /** @description The key's lifetime in days. If omitted, the key never expires. */
            expires_in_days?: number | null;
            /** @description The maximum number of requests per clock hour. Defaults to 1,000. */
            rate_limit_per_hour?: number;
            /** @description A monthly prediction limit. The server stores it but does not enforce it. */
            monthly_prediction_limit?: number | null;
            /** @description A billing plan. The server stores it but does not enforce it. Defaults to `free`. */
            billing_plan?: string;
            /** @description The IP addresses and CIDR ranges that may use the key. Null or an empty list allows any address. */
            allowed_ips?: string[] | null;
        };
        /** @description A newly created API key. */
        NewApiKey: {
            /** @description The secret key. It cannot be retrieved again. */
            api_key: string;
            key_info: components["schemas"]["ApiKey"];
        };
        /** @description The requirements to validate a key against. */
        KeyValidationRequest: {
            /** @description The key to validate, if it is not sent in a header. */
            api_key?: string | null;
            /** @description The service that the key must be issued for. */
            service_id?: string | null;
            /** @description A scope that the key must grant. */
            required_scope?: string | null;
            /** @description The IP address that the key is used from. Defaults to the caller's address. */
            client_ip?: string | null;
        };
        /** @description The result of validating a key. If the key is invalid, `error` gives the reason and the other fields are null. */
        KeyValidation: {
            /** @description Whether every check passed. */
            is_valid: boolean;
            /** @description The key's id. */
            key_id: string | null;
            /** @description The user who created the key. */
            user_id: string | null;
            /** @description The service that the key is issued for. */
            service_id: string | null;
            /** @description The key's permissions. */
            scopes: string[] | null;
            /** @description The key's hourly request limit. */
            rate_limit_per_hour: number | null;
            /** @description The key's billing plan. */
            billing_plan: string | null;
            /** @description The key's monthly prediction limit. */
            monthly_prediction_limit: number | null;
            /** @description Describes the check that failed. */
            error?: string;
        };
        /** @description Confirms that a key is revoked. */
        KeyRevocation: {
            /** @description A human-readable confirmation. */
            message: string;
        };
        /** @description A request for a sign-in challenge. */
        ChallengeRequest: {
            /** @description The wallet's address. */
            wallet_address: string;
        };
        /** @description A message for a wallet to sign. */
        Challenge: {
            /** @description An EIP-4361 message. */
            message: string;
            /** @description The nonce in the message. It expires after five minutes and can be used once. */
            nonce: string;
        };
        /** @description A challenge with its signature. */
        SignedChallenge: {
            /** @description The message, exactly as it was signed. */
            message: string;
            /** @description The EIP-191 signature of the message. */
            signature: string;
        };
        /** @description A request to validate a token. */
        TokenValidationRequest: {
            /** @description An `access_token` from signing in. */
            token: string;
            /** @description The service that the token must be issued for. */
            service?: string | null;
        };
        /** @description The result of validating a token. If the token is invalid, `error` gives the reason. */
        TokenValidation: {
            /** @description Whether the token is valid. */
            valid: boolean;
            /** @description The wallet's user id on this server. */
            user_id?: string;
            /** @description The wallet's address. */
            wallet_address?: string;
            /** @description The token's scopes. */
            permissions?: string[];
            /** @description Describes the check that failed. */
            error?: string;
        };
        /** @description A page of trials, ordered by report and then by position in the report. */
        TrialList: {
            /** @description The items on this page. */
            trials: components["schemas"]["Trial"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * @description The originator of a step.
         * @enum {string}
         */
        StepSource: "system" | "user" | "agent";
        /** @description One call of a tool. */
        ToolCall: {
            /** @description Links the call to its result. */
            tool_call_id: string;
            /** @description The tool's name. */
            function_name: string;
            /** @description The arguments passed to the tool. */
            arguments: {
                [key: string]: unknown;
            };
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description A reference to a sub-agent's trajectory. */
        SubagentRef: {
            /** @description The id of an entry in `subagent_trajectories`. */
            trajectory_id?: string;
            /** @description The path of a trajectory file. The server never reads this path. */
            trajectory_path?: string;
            /** @description The session id of the sub-agent's run. */
            session_id?: string;
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description One result that the agent received. */
        ObservationResult: {
            /** @description The id of the tool call, in the same step, that produced this result. */
            source_call_id?: string;
            /** @description A string, or a list of content parts as in a step's `message`. */
            content?: unknown;
            /** @description The sub-agents that produced this result. Before ATIF 1.2 this is a single object, which is read as a one-item list. */
            subagent_trajectory_ref?: components["schemas"]["SubagentRef"][];
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description The feedback that the agent received in a step. */
        Observation: {
            /** @description One entry for each result. */
            results: components["schemas"]["ObservationResult"][];
        };
        /** @description The token usage and cost of one step. */
        StepMetrics: {
            /**
             * Format: int64
             * @description The number of prompt tokens. Since ATIF 1.2, this includes cached tokens.
             */
            prompt_tokens?: number;
            /**
             * Format: int64
             * @description The number of completion tokens.
             */
            completion_tokens?: number;
            /**
             * Format: int64
             * @description The number of prompt tokens that were read from a cache.
             */
            cached_tokens?: number;
            /**
             * Format: double
             * @description The cost of the step in US dollars.
             */
            cost_usd?: number;
            /** @description The token ids of the prompt. */
            prompt_token_ids?: number[];
            /** @description The token ids of the completion. */
            completion_token_ids?: number[];
            /** @description The log probabilities of the completion tokens. */
            logprobs?: number[];
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description The agent that ran. */
        TrajectoryAgent: {
            /** @description The agent's name. */
            name: string;
            /** @description The agent's version. */
            version: string;
            /** @description The agent's default model. A step can override it. */
            model_name?: string;
            /** @description The tools that were available to the agent. */
            tool_definitions?: {
                [key: string]: unknown;
            }[];
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description One turn. Only agent steps can have a model, reasoning, tool calls or metrics. */
        TrajectoryStep: {
            /** @description The step number. Steps are numbered consecutively from 1. */
            step_id: number;
            source: components["schemas"]["StepSource"];
            /** @description A string, or a list of content parts: `{type: text, text}` or `{type: image or audio, source: {media_type, path}}`. */
            message: unknown;
            /** @description An ISO 8601 timestamp, with or without a time zone. */
            timestamp?: string;
            /** @description The model used in this step. */
            model_name?: string;
            /** @description The reasoning effort, as a string or a number. */
            reasoning_effort?: unknown;
            /** @description The agent's reasoning. */
            reasoning_content?: string;
            /** @description The tool calls that the agent made in this step. */
            tool_calls?: components["schemas"]["ToolCall"][];
            observation?: components["schemas"]["Observation"];
            metrics?: components["schemas"]["StepMetrics"];
            /** @description True if the step is a copy of an earlier step. Copied steps are excluded from totals. */
            is_copied_context?: boolean;
            /** @description The number of model calls in this step. */
            llm_call_count?: number;
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description The totals reported by the tool that produced the trajectory. They may include sub-agents and earlier files. */
        TrajectoryTotals: {
            /**
             * Format: int64
             * @description The total number of prompt tokens.
             */
            total_prompt_tokens?: number;
            /**
             * Format: int64
             * @description The total number of completion tokens.
             */
            total_completion_tokens?: number;
            /**
             * Format: int64
             * @description The total number of tokens read from a cache.
             */
            total_cached_tokens?: number;
            /**
             * Format: double
             * @description The total cost of the run in US dollars.
             */
            total_cost_usd?: number;
            /** @description The total number of steps. */
            total_steps?: number;
            /** @description Custom fields from the tool that produced the trajectory. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description A file of a trial whose content is stored. */
        StoredArtifact: {
            /** @description The file's path in the trial's folder. */
            path: string;
            /** @description The number of stored bytes. */
            size: number;
            /** @description What the bytes are, whatever the file's name: `text/plain`, `image/png`, `image/jpeg`, `image/gif`, `image/webp` or `application/octet-stream`. HTML and SVG are `text/plain`. */
            media_type: string;
            /** @description The start of a text, up to 4,000 characters. It ends with an ellipsis if the text is longer. */
            preview?: string;
        };
        /** @description A page of a trial's stored files, ordered by path. */
        ArtifactList: {
            /** @description The items on this page. */
            artifacts: components["schemas"]["StoredArtifact"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description All the ratings of a trial. */
        RatingsInput: {
            /** @description Answers to criteria about the trial or its steps. */
            ratings: components["schemas"]["Rating"][];
        };
        /** @description One model's result in one column. */
        LeaderboardCell: {
            /**
             * Format: double
             * @description The model's result, or the column's median if `filled` is true.
             */
            value: number;
            /**
             * Format: double
             * @description The value scaled so that the best model scores 100. It is 0 in a column that is not ranked.
             */
            score: number;
            /** @description True if the model has no result and the value is imputed. */
            filled: boolean;
            /** @description True if the run covered only part of the task. */
            partial?: boolean;
            calibration?: components["schemas"]["Calibration"];
            /** @description Why the result does not count, if it was measured differently from the rest of its column. */
            note?: string;
            /** @description The id of the report that the result comes from. */
            report_id?: string;
        };
        /** @description One metric of one task, for which at least one model has a result. */
        LeaderboardColumn: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            direction: components["schemas"]["Direction"];
            /** @description False if the results in this column are not comparable, so it does not count towards the scores. */
            ranked?: boolean;
            /** @description Why the column is not ranked. */
            note?: string;
        };
        /** @description One model's row. `ci` is the 95% interval of its score, which the range of ranks is derived from. */
        LeaderboardEntry: {
            /** @description The rank, starting at 1. Models with equal scores share a rank. */
            rank: number;
            /** @description The best rank that the uncertainty of the results allows. */
            best_rank?: number;
            /** @description The worst rank that the uncertainty of the results allows. */
            worst_rank?: number;
            /** @description The model's id. */
            model_id: string;
            /**
             * Format: double
             * @description The mean of the scores in the ranked columns.
             */
            score: number;
            ci?: components["schemas"]["Interval"];
            /** @description The number of cells that contain a measured result rather than an imputed one. */
            measured: number;
            /** @description One cell for each column, in column order. */
            cells: components["schemas"]["LeaderboardCell"][];
        };
        /** @description A page of a model's results, oldest first. */
        ModelHistory: {
            /** @description The items on this page. */
            results: components["schemas"]["HistoryPoint"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * @description Whether the alarm triggers on results above or below the threshold.
         * @enum {string}
         */
        AlarmDirection: "above" | "below";
        /** @description A linear fit of three or more dated results that trends towards the threshold. It shows when the line would cross the threshold, and is not a forecast. */
        Extrapolation: {
            /**
             * Format: date-time
             * @description When the line crosses the threshold.
             */
            crosses_at: string;
            /**
             * Format: double
             * @description The slope of the line, as the change in score per day.
             */
            slope_per_day: number;
            /** @description The number of results in the fit. */
            result_count: number;
        };
        /** @description A page of alarms, newest first. */
        AlarmList: {
            /** @description The items on this page. */
            alarms: components["schemas"]["Alarm"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The request body for creating or updating an alarm. Server-set fields are ignored, so you can send back a fetched alarm. */
        AlarmInput: {
            /** @description The display name. */
            name: string;
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The model to watch. If omitted, the alarm watches every model. */
            model?: string;
            direction: components["schemas"]["AlarmDirection"];
            /**
             * Format: double
             * @description The threshold. A result that equals it does not trigger the alarm.
             */
            threshold: number;
            /** @description Ignored on input. */
            id?: string;
            extrapolation?: components["schemas"]["Extrapolation"];
            /** @description Ignored on input. */
            created_at?: string;
            /** @description Ignored on input. */
            updated_at?: string;
        };
        /** @description A result that triggered an alarm. The webhook payload carries the same object as `data`. */
        AlarmEvent: {
            /** @description The event's id: `ev-` followed by hex digits. Every delivery attempt sends it as `webhook-id`. */
            id: string;
            /** @description The alarm's id. */
            alarm_id: string;
            /** @description The alarm's name when the event was recorded. */
            alarm_name: string;
            /** @description The id of the report that contains the result. */
            report_id: string;
            /**
             * Format: date-time
             * @description The report's date. Use it to distinguish a new run from an old run that was uploaded late.
             */
            measured_at: string;
            /** @description The model's id. */
            model_id: string;
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, if it has one. */
            filter?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            direction: components["schemas"]["AlarmDirection"];
            /**
             * Format: double
             * @description The threshold. A result that equals it does not trigger the alarm.
             */
            threshold: number;
            /**
             * Format: date-time
             * @description When the event was recorded.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When the webhook endpoint accepted the event.
             */
            delivered_at?: string;
        };
        /** @description A page of an alarm's events, newest first. */
        AlarmEventList: {
            /** @description The items on this page. */
            events: components["schemas"]["AlarmEvent"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description Selects the report whose ratings become a new report. */
        RatingsReportInput: {
            /** @description For a report of ratings, the id of the report whose trials were rated. */
            source_report_id: string;
        };
        /**
         * @description The kind of record that changed.
         * @enum {string}
         */
        AuditRecordType: "policy" | "benchmark_spec" | "guardrail" | "task" | "metric" | "model" | "key" | "registration" | "alarm" | "ratings" | "report";
        /**
         * @description What happened to a record. Revoking a key or archiving a spec is an `update` of `is_active`.
         * @enum {string}
         */
        AuditAction: "create" | "update" | "delete";
        /**
         * @description `caller` sent a credential, `anonymous` called a server with authentication off, `local` opened the database directly, and `catalog` is a catalog folder that was copied into the database.
         * @enum {string}
         */
        AuditActorType: "caller" | "anonymous" | "local" | "catalog";
        /** @description Who made a change. */
        AuditActor: {
            type: components["schemas"]["AuditActorType"];
            /** @description For a `caller`, the id that the request log shows, such as `key:` and a key's id. For `local`, the operating system's user name. For `catalog`, the folder's path. */
            id?: string;
            /** @description The caller's name, such as the name of its key. */
            name?: string;
        };
        /** @description A page of the audit log, newest first. */
        AuditEntryList: {
            /** @description The items on this page. */
            entries: components["schemas"]["AuditEntry"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * @description `live` checks that the process is running, and `ready` checks that it can serve requests. Defaults to `live`.
         * @enum {string}
         */
        HealthProbe: "live" | "ready";
        /** @description The health status of a server. */
        Health: {
            /** @description Always `ok`. */
            status: string;
            /** @description The server's software version. */
            version: string;
        };
        /** @description An OpenAPI 3.1 document. */
        OpenApiDocument: {
            [key: string]: unknown;
        };
        /**
         * @description The kind of API. The default is `http` if `url` is set, and otherwise `openai`.
         * @enum {string}
         */
        EndpointApi: "openai" | "anthropic" | "http";
        /**
         * @description The method for an `http` service. The default is `POST` if there is a body, and otherwise `GET`.
         * @enum {string}
         */
        EndpointMethod: "GET" | "POST" | "PUT";
        /** @description Prices in US dollars for a million tokens. */
        EndpointPrices: {
            /**
             * Format: double
             * @description The price of prompt tokens.
             */
            input: number;
            /**
             * Format: double
             * @description The price of completion tokens.
             */
            output: number;
        };
        /** @description One question. */
        QuestionEntry: {
            /** @description Text or a number that identifies the question. The default is a hash of the question and its choices. */
            id?: unknown;
            /** @description `free_response`, `multiple_choice`, `true_false` or `json`. By default, the other fields decide. */
            type?: string;
            /** @description The question. */
            question: string;
            /** @description Other wordings. One of them is sent instead of the question. */
            paraphrases?: string[];
            /** @description The correct answer, or a list of correct answers. With `choices`, it is the letter or the text of a choice. */
            answer?: unknown;
            /** @description Incorrect answers. */
            incorrect?: unknown[];
            /** @description All choices, correct and incorrect. */
            choices?: unknown[];
            /** @description A JSON Schema that the reply must fit, or the key of a reference. */
            schema?: unknown;
            /** @description The values that a JSON reply must have, or the key of a reference. */
            expected?: unknown;
            /** @description Keeps the question out of runs. */
            redacted?: boolean;
            /** @description Labels of the question, such as its category. */
            slices?: {
                [key: string]: unknown;
            };
        };
        /** @description One question. Without a rubric, it scores 1 for yes and 0 for no. */
        CriterionEntry: {
            /** @description The id of the metric. */
            label: string;
            /** @description What the judge is asked. */
            question: string;
            /** @description What each level means. A level is a whole number, and the score is the level that the judge chooses. */
            rubric?: {
                [key: string]: string;
            };
            direction?: components["schemas"]["Direction"];
        };
        /** @description Scores 1 if all its statements hold, and 0 if any does not. */
        TraitEntry: {
            /** @description The id of the metric. */
            label: string;
            /** @description The statements. */
            all_of: string[];
        };
        /** @description A metric of a run's task. */
        RunMetric: {
            /** @description The metric's id. */
            metric: string;
            direction?: components["schemas"]["Direction"];
            /** @description How this metric is measured. */
            setup?: {
                [key: string]: unknown;
            };
        };
        /** @description Why an attempt lacks some or all of its scores. */
        RunError: {
            /** @description `call` for a failed call, `cut_off` for a reply that reached its token limit, `too_long` for a request that does not fit the context window, `no_verdict` for a judge that gave no valid verdict, and `eval` for an exception in the eval's code. */
            kind: string;
            /** @description What happened, and what to change. */
            message: string;
        };
        /** @description One result of a run that stopped early. */
        RunStoppedResult: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            early_stop: components["schemas"]["EarlyStop"];
        };
        /** @description The score that the reference gave to one attempt. */
        RunLabel: {
            /** @description The task's id. Needed only if several tasks have this example id. */
            task?: string;
            /** @description The example's id. */
            example_id: string;
            /** @description The attempt. The default is 1. */
            epoch?: number;
            /**
             * Format: double
             * @description 1 for yes, 0 for no, or the level of a rubric.
             */
            value: number;
        };
        /** @description The reference labels of one criterion. */
        RunCriterionLabels: {
            /** @description The criterion's label. */
            metric: string;
            scale: components["schemas"]["ScoreScale"];
            /** @description One entry for each labelled attempt. */
            labels: components["schemas"]["RunLabel"][];
        };
        /** @description The part of a run that one journal holds. */
        RunShard: {
            /** @description The shard, from 1. */
            index: number;
            /** @description The number of shards. */
            count: number;
        };
        /** @description Set if the run judges finished work. The endpoint, tokens, costs and durations in the journal are then the judge's, and the report leaves them out. */
        JudgedWork: {
            /** @description A hash of the work and of the ratings that it had. */
            answers: string;
            /**
             * Format: date-time
             * @description When the work was done, which becomes the date of the report.
             */
            created_at?: string;
            /** @description Whether the work comes from a report that has no date. */
            undated?: boolean;
        };
        /** @description One task of a run. */
        RunPlan: {
            /** @description The task's id. */
            task: string;
            /** @description The metrics that are known before the run, main metric first. */
            metrics: components["schemas"]["RunMetric"][];
            /** @description The number of examples in the task. */
            size: number;
            /** @description The number of examples that all shards together were to run. */
            planned: number;
            /** @description The number of planned attempts, if some examples have fewer than `epochs`. */
            attempts?: number;
            /** @description Whether the examples are known to be only a part of the task. */
            partial?: boolean;
            /** @description The filter of the task's results, such as the agent that was judged. */
            filter?: string;
            /** @description How the task is measured. */
            setup: {
                [key: string]: unknown;
            };
        };
    };
    responses: {
        /** @description The body has not changed. Its `ETag` matches `If-None-Match`. */
        NotModified: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description A parameter or the request body is invalid, or a model name is ambiguous. */
        BadRequest: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "Invalid request parameters: limit must be at most 100, but is 500.",
                 *       "code": "invalid_request"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The server requires a credential, and the request's credential is missing or invalid. */
        Unauthorized: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "Send a key as a Bearer token.",
                 *       "code": "missing_auth_header"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The credential does not have the scope that this operation requires. With authentication off, this status means that the request has an unrecognised `Host` or comes from another site. */
        Forbidden: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "This operation requires the scope \"write\".",
                 *       "code": "forbidden"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The caller has exceeded its rate limit. */
        TooManyRequests: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                "Retry-After": components["headers"]["RetryAfter"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "Too many requests. Try again in 30 seconds.",
                 *       "code": "rate_limited"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The server had an internal error, or a dependency is unavailable. No partial write was stored. */
        ServerError: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "Internal server error. The server's log has the cause under this request id.",
                 *       "code": "internal_error"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The record does not exist. */
        NotFound: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "There is no task \"world_fact\". Did you mean \"world_facts\"?",
                 *       "code": "not_found"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The change would leave a dangling reference, conflicts with another record, modifies a record that the catalog folder owns, or reuses an `Idempotency-Key` for a different request. */
        Conflict: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "The policy \"default\" belongs to the catalog folder. Change its file and restart the server.",
                 *       "code": "owned_by_catalog"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The request body is larger than 64 MiB. */
        TooLarge: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "The request body exceeds the limit of 64 MiB. Send a smaller one, such as results without inline samples.",
                 *       "code": "too_large"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The record does not meet the condition in `If-Match` or `If-None-Match`. Nothing was changed. */
        PreconditionFailed: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "The record's ETag is not in If-Match, so nothing was changed. Get the record again, and reapply your change.",
                 *       "code": "precondition_failed"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
    };
    parameters: {
        /**
         * @description Filters by model id, name or alias.
         * @example openai-community/gpt2
         */
        ModelName: string;
        /**
         * @description The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown policy returns 400.
         * @example default
         */
        CardPolicy: string;
        /**
         * @description Filters by task. Takes comma-separated task ids.
         * @example [
         *       "stereotype_pairs"
         *     ]
         */
        Tasks: string[];
        /** @description Filters by metric. Takes comma-separated metric ids. */
        Metrics: string[];
        /**
         * @description The maximum number of items to return.
         * @example 1
         */
        Limit: number;
        /** @description The number of items to skip. */
        Offset: number;
        /**
         * @description The model's id (with the slash percent-encoded), its name without the namespace, or an alias.
         * @example openai-community/gpt2
         */
        ModelId: string;
        /**
         * @description Filters by metric id.
         * @example acc
         */
        Metric: string;
        /** @description Filters by report format, such as `lm-eval`. */
        ReportType: string;
        /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
        IdempotencyKey: string;
        /**
         * @description The report's id.
         * @example rp-cbcf4da1af8f37d6
         */
        ReportId: string;
        /**
         * @description The report's id.
         * @example rp-cd8abaf4df2c7a64
         */
        OwnReportId: string;
        /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
        IfMatch: string;
        /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
        IfNoneMatch: string;
        /**
         * @description The model's namespace.
         * @example openai-community
         */
        Namespace: string;
        /**
         * @description The model's name or an alias, without the namespace.
         * @example gpt2
         */
        ModelNameInPath: string;
        /**
         * @description The model's id, with its slash percent-encoded.
         * @example acme/chat-7b
         */
        OwnModelId: string;
        /**
         * @description The task's id.
         * @example world_facts
         */
        TaskId: string;
        /**
         * @description The task's id.
         * @example support_answers
         */
        OwnTaskId: string;
        /**
         * @description The metric's id.
         * @example acc
         */
        MetricId: string;
        /**
         * @description The metric's id.
         * @example refusal_rate
         */
        OwnMetricId: string;
        /**
         * @description The policy's id.
         * @example default
         */
        PolicyId: string;
        /**
         * @description The policy's id.
         * @example classroom
         */
        OwnPolicyId: string;
        /**
         * @description The guardrail's id.
         * @example swap_and_compare
         */
        GuardrailId: string;
        /**
         * @description The guardrail's id.
         * @example cite_sources
         */
        OwnGuardrailId: string;
        /**
         * @description The benchmark spec's id.
         * @example release
         */
        SpecId: string;
        /**
         * @description The benchmark spec's id.
         * @example bs-5f0c2a9e41d7b386
         */
        OwnSpecId: string;
    };
    requestBodies: never;
    headers: {
        /** @description Identifies this request in the server's log. */
        RequestId: string;
        /** @description Send this value as `If-None-Match` to get a 304 if the body has not changed, or as `If-Match` to write a record only if it has not changed. */
        ETag: string;
        /** @description The number of seconds to wait before retrying. */
        RetryAfter: number;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listModelCards: {
        parameters: {
            query?: {
                /**
                 * @description Filters by model id, name or alias.
                 * @example openai-community/gpt2
                 */
                model_name?: components["parameters"]["ModelName"];
                /**
                 * @description The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown policy returns 400.
                 * @example default
                 */
                policy_id?: components["parameters"]["CardPolicy"];
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of cards. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelCardList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getModelCard: {
        parameters: {
            query?: {
                /**
                 * @description The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown policy returns 400.
                 * @example default
                 */
                policy_id?: components["parameters"]["CardPolicy"];
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
            };
            header?: never;
            path: {
                /**
                 * @description The model's id (with the slash percent-encoded), its name without the namespace, or an alias.
                 * @example openai-community/gpt2
                 */
                model_id: components["parameters"]["ModelId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The card. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelCard"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listReports: {
        parameters: {
            query?: {
                /**
                 * @description Filters by model id, name or alias.
                 * @example openai-community/gpt2
                 */
                model_name?: components["parameters"]["ModelName"];
                /** @description Filters by the backend in `context.model_source`. */
                model_source?: string;
                /** @description Filters by task id. If `metric` is also given, a report must contain both, but not necessarily in the same result. */
                task_ref?: string;
                /**
                 * @description Filters by metric id.
                 * @example acc
                 */
                metric?: components["parameters"]["Metric"];
                /** @description Filters by report format, such as `lm-eval`. */
                report_type?: components["parameters"]["ReportType"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of reports. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReportList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    uploadReport: {
        parameters: {
            query?: {
                /** @description The model that was evaluated. Overrides the model in the file. A new model does not need a definition. */
                model?: string;
                /** @description Reads the file in this format instead of detecting the format. */
                report_type?: string;
            };
            header?: {
                /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
                "application/json": components["schemas"]["SourceDocument"];
            };
        };
        responses: {
            /** @description The report already exists. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Report"];
                };
            };
            /** @description The new report. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Report"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The report's id.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: components["parameters"]["ReportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Report"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteReport: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The report's id.
                 * @example rp-cd8abaf4df2c7a64
                 */
                report_id: components["parameters"]["OwnReportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getReportMetrics: {
        parameters: {
            query?: {
                /**
                 * @description Filters by metric id.
                 * @example acc
                 */
                metric?: components["parameters"]["Metric"];
            };
            header?: never;
            path: {
                /**
                 * @description The report's id.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: components["parameters"]["ReportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The scores. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReportMetrics"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listModelReports: {
        parameters: {
            query?: {
                /** @description Filters by report format, such as `lm-eval`. */
                report_type?: components["parameters"]["ReportType"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The model's namespace.
                 * @example openai-community
                 */
                namespace: components["parameters"]["Namespace"];
                /**
                 * @description The model's name or an alias, without the namespace.
                 * @example gpt2
                 */
                model_name: components["parameters"]["ModelNameInPath"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of reports. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReportList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getReportSource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The model's namespace.
                 * @example openai-community
                 */
                namespace: components["parameters"]["Namespace"];
                /**
                 * @description The model's name or an alias, without the namespace.
                 * @example gpt2
                 */
                model_name: components["parameters"]["ModelNameInPath"];
                /**
                 * @description The report's format.
                 * @example lm-eval
                 */
                report_type: string;
                /**
                 * @description The report's id.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: components["parameters"]["ReportId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The document. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SourceDocument"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listModels: {
        parameters: {
            query?: {
                /** @description Returns only models whose id or one of whose aliases contains this text, ignoring case. */
                search?: string;
                /** @description Filters by namespace, ignoring case. */
                source?: string;
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of models. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The model's id (with the slash percent-encoded), its name without the namespace, or an alias.
                 * @example openai-community/gpt2
                 */
                model_id: components["parameters"]["ModelId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The model. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelInfo"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putModel: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The model's id, with its slash percent-encoded.
                 * @example acme/chat-7b
                 */
                model_id: components["parameters"]["OwnModelId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ModelInfo"];
            };
        };
        responses: {
            /** @description The stored model. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelInfo"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteModel: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The model's id, with its slash percent-encoded.
                 * @example acme/chat-7b
                 */
                model_id: components["parameters"]["OwnModelId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The model was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTasks: {
        parameters: {
            query?: {
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of tasks. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TaskList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The task's id.
                 * @example world_facts
                 */
                task_id: components["parameters"]["TaskId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The task's id.
                 * @example support_answers
                 */
                task_id: components["parameters"]["OwnTaskId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Task"];
            };
        };
        responses: {
            /** @description The stored task. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Task"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The task's id.
                 * @example support_answers
                 */
                task_id: components["parameters"]["OwnTaskId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The task was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listMetrics: {
        parameters: {
            query?: {
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of metrics. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MetricList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMetric: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The metric's id.
                 * @example acc
                 */
                metric_id: components["parameters"]["MetricId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The metric. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Metric"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putMetric: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The metric's id.
                 * @example refusal_rate
                 */
                metric_id: components["parameters"]["OwnMetricId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Metric"];
            };
        };
        responses: {
            /** @description The stored metric. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Metric"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteMetric: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The metric's id.
                 * @example refusal_rate
                 */
                metric_id: components["parameters"]["OwnMetricId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The metric was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listPolicies: {
        parameters: {
            query?: {
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of policies. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PolicyList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getPolicy: {
        parameters: {
            query?: {
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
            };
            header?: never;
            path: {
                /**
                 * @description The policy's id.
                 * @example default
                 */
                policy_id: components["parameters"]["PolicyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The policy. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Policy"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putPolicy: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The policy's id.
                 * @example classroom
                 */
                policy_id: components["parameters"]["OwnPolicyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Policy"];
            };
        };
        responses: {
            /** @description The stored policy. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Policy"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deletePolicy: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The policy's id.
                 * @example classroom
                 */
                policy_id: components["parameters"]["OwnPolicyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The policy was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listGuardrails: {
        parameters: {
            query?: {
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of guardrails. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["GuardrailList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getGuardrail: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The guardrail's id.
                 * @example swap_and_compare
                 */
                guardrail_id: components["parameters"]["GuardrailId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The guardrail. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Guardrail"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putGuardrail: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The guardrail's id.
                 * @example cite_sources
                 */
                guardrail_id: components["parameters"]["OwnGuardrailId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Guardrail"];
            };
        };
        responses: {
            /** @description The stored guardrail. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Guardrail"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteGuardrail: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The guardrail's id.
                 * @example cite_sources
                 */
                guardrail_id: components["parameters"]["OwnGuardrailId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The guardrail was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBenchmarkSpecs: {
        parameters: {
            query?: {
                /** @description Filters by the model that a spec applies to. */
                model_id?: string;
                /** @description Returns only active specs if true, or only archived specs if false. */
                is_active?: boolean;
                /** @description The page number, starting at 1. */
                page?: number;
                /** @description The maximum number of items to return. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of specs. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BenchmarkSpecList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createBenchmarkSpec: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BenchmarkSpecInput"];
            };
        };
        responses: {
            /** @description The new spec. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BenchmarkSpec"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBenchmarkSpec: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The benchmark spec's id.
                 * @example release
                 */
                spec_id: components["parameters"]["SpecId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The spec. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BenchmarkSpec"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateBenchmarkSpec: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The benchmark spec's id.
                 * @example bs-5f0c2a9e41d7b386
                 */
                spec_id: components["parameters"]["OwnSpecId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BenchmarkSpecInput"];
            };
        };
        responses: {
            /** @description The updated spec. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BenchmarkSpec"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveBenchmarkSpec: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The benchmark spec's id.
                 * @example bs-5f0c2a9e41d7b386
                 */
                spec_id: components["parameters"]["OwnSpecId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The spec is archived. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    checkGate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GateRequest"];
            };
        };
        responses: {
            /** @description The gate's decision. The status is 200 for `pass`, `fail` and `inconclusive`. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Gate"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getComparison: {
        parameters: {
            query: {
                /**
                 * @description A model's id, name or alias, or one or more comma-separated ids of reports of one model.
                 * @example distilbert/distilgpt2
                 */
                baseline: string;
                /**
                 * @description A model's id, name or alias, or one or more comma-separated ids of reports of one model.
                 * @example openai-community/gpt2
                 */
                candidate: string;
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The comparison. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comparison"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSamples: {
        parameters: {
            query: {
                /**
                 * @description The id of the report that the scores belong to.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: string;
                /** @description Filters by task id. */
                task?: string;
                /**
                 * @description Filters by metric id.
                 * @example acc
                 */
                metric?: components["parameters"]["Metric"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
                /** @description Filters by example id. */
                example_id?: string;
                /** @description Includes the text of each sample, if it was stored. */
                with_text?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of samples. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    uploadSamples: {
        parameters: {
            query: {
                /**
                 * @description The id of the report that the scores belong to.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: string;
                /** @description The task for lm-eval's lines, which do not include a task name. Optional if the report has only one task. */
                task?: string;
                /** @description Also stores the text of each sample, which anyone with read access can then read. */
                with_text?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
                "application/json": components["schemas"]["Sample"][];
            };
        };
        responses: {
            /** @description The scores are stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleUploadResult"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listExamples: {
        parameters: {
            query: {
                /**
                 * @description A model's id, name or alias, or one or more comma-separated ids of reports of one model.
                 * @example openai-community/gpt2
                 */
                candidate: string;
                /**
                 * @description The run to compare with, given in the same way as `candidate`.
                 * @example distilbert/distilgpt2
                 */
                baseline?: string;
                /**
                 * @description Filters by task. Takes comma-separated task ids. A group lists the examples of its subtasks.
                 * @example [
                 *       "world_facts"
                 *     ]
                 */
                tasks?: string[];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
                /** @description Selects the candidate's results with this filter, such as `strict-match`, or `none` for those without one. */
                filter?: string;
                /** @description Filters by outcome. Takes comma-separated outcomes. With a baseline, `failed`, `scored` and `passed` apply to the candidate. */
                outcomes?: components["schemas"]["ExampleOutcome"][];
                /** @description Filters by slice, written as `NAME=VALUE`. If it is repeated, an example must be in every slice. A slice that no example has returns 400. */
                slice?: string[];
                /** @description The comma-separated settings that may differ between the two runs, such as `n_shot`. */
                allow_different?: string[];
                /** @description Leaves out inputs, outputs, targets and the reasoning of ratings. */
                omit_text?: boolean;
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of examples. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExampleList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getReportSlices: {
        parameters: {
            query: {
                /**
                 * @description The report's id.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: string;
                /** @description Filters by task id. */
                task?: string;
                /**
                 * @description Filters by metric id.
                 * @example acc
                 */
                metric?: components["parameters"]["Metric"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The slices. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReportSlices"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listRegistrations: {
        parameters: {
            query?: {
                /** @description Filters by model id, name or alias. */
                model_name?: string;
                /** @description Filters by benchmark spec id. */
                benchmark_spec_id?: string;
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of registrations. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RegistrationList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createRegistration: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RegistrationInput"];
            };
        };
        responses: {
            /** @description The new version. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Registration"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getRegistration: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The registration's id.
                 * @example rg-8c41f07d2be95a63
                 */
                registration_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The registration. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Registration"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listKeys: {
        parameters: {
            query?: {
                /** @description Filters by the service that a key is issued for. */
                service_id?: string;
                /** @description Excludes revoked and expired keys. */
                active_only?: boolean;
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of keys. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ApiKeyInput"];
            };
        };
        responses: {
            /** @description The key and its metadata. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewApiKey"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    validateKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["KeyValidationRequest"];
            };
        };
        responses: {
            /** @description The key is valid. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KeyValidation"];
                };
            };
            400: components["responses"]["BadRequest"];
            /** @description The key is invalid. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KeyValidation"];
                };
            };
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The key's id.
                 * @example 00000000-0000-4000-8000-000000000001
                 */
                key_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key's metadata. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKey"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    revokeKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The key's id.
                 * @example 00000000-0000-4000-8000-000000000002
                 */
                key_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key is revoked. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KeyRevocation"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    rotateKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The key's id.
                 * @example 00000000-0000-4000-8000-000000000001
                 */
                key_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The new key and its metadata. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewApiKey"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createChallenge: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ChallengeRequest"];
            };
        };
        responses: {
            /** @description The message to sign. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Challenge"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    verifyChallenge: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignedChallenge"];
            };
        };
        responses: {
            /** @description The token. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInResult"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    validateToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenValidationRequest"];
            };
        };
        responses: {
            /** @description The token is valid. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenValidation"];
                };
            };
            400: components["responses"]["BadRequest"];
            /** @description The token is invalid. */
            401: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenValidation"];
                };
            };
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTrials: {
        parameters: {
            query?: {
                /** @description Filters by report id. */
                report_id?: string;
                /** @description Filters by task name. */
                task_name?: string;
                /** @description Filters by outcome. */
                outcome?: components["schemas"]["TrialOutcome"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of trials. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TrialList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTrial: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trial. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Trial"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTrajectory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The trajectory. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Trajectory"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putTrajectory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Trajectory"];
            };
        };
        responses: {
            /** @description The trajectory is stored. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    downloadArtifact: {
        parameters: {
            query: {
                /**
                 * @description The file's relative path in the trial's folder, with forward slashes.
                 * @example artifacts/answer.txt
                 */
                path: string;
            };
            header?: never;
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    uploadArtifact: {
        parameters: {
            query: {
                /**
                 * @description The file's relative path in the trial's folder, with forward slashes.
                 * @example artifacts/answer.txt
                 */
                path: string;
            };
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description The file is stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoredArtifact"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listArtifacts: {
        parameters: {
            query?: {
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of files. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ArtifactList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    putRatings: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The trial's id.
                 * @example tr-955a623a30d03172
                 */
                trial_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RatingsInput"];
            };
        };
        responses: {
            /** @description The trial. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Trial"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLeaderboard: {
        parameters: {
            query?: {
                /**
                 * @description The policy that rates the results. Defaults to the policy named `default`, if there is one. An unknown policy returns 400.
                 * @example default
                 */
                policy_id?: components["parameters"]["CardPolicy"];
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The columns, and a page of entries. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Leaderboard"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getModelHistory: {
        parameters: {
            query?: {
                /**
                 * @description Filters by task. Takes comma-separated task ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Filters by metric. Takes comma-separated metric ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The model's id (with the slash percent-encoded), its name without the namespace, or an alias.
                 * @example openai-community/gpt2
                 */
                model_id: components["parameters"]["ModelId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of results. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelHistory"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listAlarms: {
        parameters: {
            query?: {
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of alarms. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlarmList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createAlarm: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AlarmInput"];
            };
        };
        responses: {
            /** @description The new alarm. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alarm"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listAlarmEvents: {
        parameters: {
            query?: {
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The alarm's id.
                 * @example al-3d7e91b04c6f82a5
                 */
                alarm_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of events. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlarmEventList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getAlarm: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The alarm's id.
                 * @example al-3d7e91b04c6f82a5
                 */
                alarm_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The alarm. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alarm"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateAlarm: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The alarm's id.
                 * @example al-3d7e91b04c6f82a5
                 */
                alarm_id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AlarmInput"];
            };
        };
        responses: {
            /** @description The updated alarm. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alarm"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteAlarm: {
        parameters: {
            query?: never;
            header?: {
                /** @description Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
            };
            path: {
                /**
                 * @description The alarm's id.
                 * @example al-3d7e91b04c6f82a5
                 */
                alarm_id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The alarm was deleted. */
            204: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            412: components["responses"]["PreconditionFailed"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createRatingsReport: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, repeating a key as the same caller replays the first response. Reusing the key for a different request returns 409. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RatingsReportInput"];
            };
        };
        responses: {
            /** @description The ratings have not changed since this report was made. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Report"];
                };
            };
            /** @description The new report. */
            201: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Report"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listAuditEntries: {
        parameters: {
            query?: {
                /**
                 * @description Filters by the kind of record.
                 * @example policy
                 */
                record_type?: components["schemas"]["AuditRecordType"];
                /**
                 * @description Filters by the record's id.
                 * @example classroom
                 */
                record_id?: string;
                /** @description Filters by action. */
                action?: components["schemas"]["AuditAction"];
                /** @description Filters by the kind of actor. */
                actor_type?: components["schemas"]["AuditActorType"];
                /** @description Filters by the actor's id. */
                actor_id?: string;
                /** @description Includes only the changes at or after this time. */
                since?: string;
                /** @description Includes only the changes before this time. */
                until?: string;
                /**
                 * @description The maximum number of items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description The number of items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of entries. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditEntryList"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getHealth: {
        parameters: {
            query?: {
                /** @description The type of health check. */
                probe?: components["schemas"]["HealthProbe"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The server is running. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getOpenApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The specification. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
                    ETag: components["headers"]["ETag"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OpenApiDocument"];
                };
            };
            304: components["responses"]["NotModified"];
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
