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
         * @description Makes a card for each model, by model id. A `model_name` that names no model gives an empty list.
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
         * @description Shows the model's newest results under a policy, with their intervals, the guardrails that they call for, and what the policy covers but no report has measured.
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
         * @description Lists report summaries, newest first. A report must match every filter given.
         */
        get: operations["listReports"];
        put?: never;
        /**
         * Upload a report
         * @description Stores a result file, whole or not at all. The format is detected from the content, and keys and tokens are masked on arrival. The same run is one report, however often and in whatever encoding it is sent.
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
         * @description Gets a report in the normalised shape that every format is read into.
         */
        get: operations["getReport"];
        put?: never;
        post?: never;
        /**
         * Delete a report
         * @description Deletes a report that does not belong to the catalog folder, with the models, tasks and metrics that were derived from it alone. Cards fall back on earlier results.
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
         * @description Gets the document that the harness wrote, as valid JSON with its secrets masked. Uploading it again for the same model gives the same report.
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
         * @description Lists the models that are defined or that a report mentions, by id.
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
         * @description Finds a model by its id, bare name or alias, in any letter case.
         */
        get: operations["getModel"];
        /**
         * Add or replace a model
         * @description Stores a model under its full id. No other model may have one of its aliases. A record that belongs to the catalog folder cannot be changed here.
         */
        put: operations["putModel"];
        post?: never;
        /**
         * Delete a model
         * @description Deletes a model that has no reports and does not belong to the catalog folder.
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
         * @description Lists the tasks that are defined or that a report mentions, by id.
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
         * @description Stores a task, in place of one derived from a report too. The metrics that it lists must exist. A record that belongs to the catalog folder cannot be changed here.
         */
        put: operations["putTask"];
        post?: never;
        /**
         * Delete a task
         * @description Deletes a task that no report, policy or guardrail refers to, and that does not belong to the catalog folder.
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
         * @description Lists the metrics that are defined or that a report mentions, by id.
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
         * @description Stores a metric. Its direction then overrides what reports say. A record that belongs to the catalog folder cannot be changed here.
         */
        put: operations["putMetric"];
        post?: never;
        /**
         * Delete a metric
         * @description Deletes a metric that no report, task, policy or guardrail refers to, and that does not belong to the catalog folder.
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
         * @description Lists every policy, by id. `tasks` and `metrics` keep only those thresholds within each.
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
         * @description Gets one policy. `tasks` and `metrics` keep only those thresholds.
         */
        get: operations["getPolicy"];
        /**
         * Add or replace a policy
         * @description Stores a policy. The tasks, metrics and guardrails that it names must exist. A record that belongs to the catalog folder cannot be changed here.
         */
        put: operations["putPolicy"];
        post?: never;
        /**
         * Delete a policy
         * @description Deletes a policy that does not belong to the catalog folder.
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
         * @description Lists guardrails, by id. `tasks` and `metrics` must both match within one target.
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
         * @description Stores a guardrail. The tasks and metrics that it targets must exist. A record that belongs to the catalog folder cannot be changed here.
         */
        put: operations["putGuardrail"];
        post?: never;
        /**
         * Delete a guardrail
         * @description Deletes a guardrail that no policy includes, and that does not belong to the catalog folder.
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
         * @description Lists specs, newest first, archived ones included. This list is paged by page number; past the end it is empty.
         */
        get: operations["listBenchmarkSpecs"];
        put?: never;
        /**
         * Create a benchmark spec
         * @description Stores a new spec. No two may share `model_id`, `dataset_reference` and `dataset_version`.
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
         * @description Gets a spec, active or archived.
         */
        get: operations["getBenchmarkSpec"];
        /**
         * Update a benchmark spec
         * @description Changes the fields that are given, and checks the merged spec as a whole. A spec that belongs to the catalog folder cannot be changed here.
         */
        put: operations["updateBenchmarkSpec"];
        post?: never;
        /**
         * Archive a benchmark spec
         * @description Sets `is_active` to false and keeps the spec readable. Repeating it changes nothing; an update of `is_active` restores the spec.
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
         * @description Judges a model by a benchmark spec, a policy or both, and against a baseline if one is given. Missing evidence never passes. It stores nothing, so it is safe to repeat.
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
         * Compare two models or reports
         * @description Tests each difference, in pairs where both sides scored the same examples, and applies Holm's correction across the rows. Where each side has just one filter for a task and metric, they make a row even if the filters differ.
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
         * @description Lists samples by task, metric, filter and example id.
         */
        get: operations["listSamples"];
        put?: never;
        /**
         * Add a report's per-example scores
         * @description Takes lm-eval's `samples_*.jsonl`, or samples as JSON Lines or a JSON list, whole or not at all. Of lm-eval's lines only the scores and the document's hash are kept. A sample that is sent again replaces the earlier one. Scores of results that the report lacks are left out with a warning. The body is streamed, and may be gzipped: the limits are 64 MiB for one sample, and 4 GiB and 10,000,000 scores in all.
         */
        post: operations["uploadSamples"];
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
         * @description Runs the gate and, only on a pass, stores the next version of the model. Otherwise it is a 409 with the code `gate_failed` or `gate_inconclusive`, and the gate in `details.gate`.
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
         * @description Gets a registration, with the spec and the verdict as they stood.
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
         * @description Lists the records of keys, newest first.
         */
        get: operations["listKeys"];
        put?: never;
        /**
         * Create a key
         * @description Makes a key and shows it, once. Since the reply cannot be replayed, a repeated `Idempotency-Key` is a 409.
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
         * Check a key
         * @description Checks that a key is known, active and unexpired, then its service, scope and address. The key is read from `Authorization`, else `X-API-Key`, else the body.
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
         * @description Gets a key's record, which does not hold the key.
         */
        get: operations["getKey"];
        put?: never;
        post?: never;
        /**
         * Revoke a key
         * @description Stops a key for good, at once and on every replica. Its record stays.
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
         * @description Makes a key with the same settings and a new id, and stops the old one at once. Its lifetime starts again. A revoked key cannot be rotated.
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
         * Ask for a message to sign
         * @description Starts Sign-In with Ethereum. It is a 404 where the operator has listed no wallet.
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
         * Trade a signed message for a token
         * @description Checks the message and its signature, uses up its nonce, and gives a token with the scopes that the operator lists for the wallet.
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
         * Check a token
         * @description Checks that a sign-in token is known and unexpired, and that its wallet is still listed.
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
         * @description Lists trials by report, and then in their order within it.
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
         * @description Gets what the agent did, as ATIF.
         */
        get: operations["getTrajectory"];
        /**
         * Store a trial's trajectory
         * @description Stores a trajectory that keeps the rules of ATIF, with its secrets masked, in place of any earlier one.
         */
        put: operations["putTrajectory"];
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
         * @description Replaces the ratings of a trial. Its report's id and results stay as they were uploaded.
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
         * @description Ranks over the given `tasks` and `metrics`, else over what the policy covers, else over everything. A model that lacks a column gets the column's median, and one with no column at all is left out.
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
         * @description Lists every result of the model, oldest first, each with its interval and its report.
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
         * @description Starts watching. Results that are already stored record no event.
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
         * @description Lists the results that set the alarm off, newest first.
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
         * @description Gets an alarm, with the extrapolation of its results where there is one.
         */
        get: operations["getAlarm"];
        /**
         * Update an alarm
         * @description Replaces the settings of an alarm. Its events stay as they were recorded.
         */
        put: operations["updateAlarm"];
        post?: never;
        /**
         * Delete an alarm
         * @description Deletes an alarm. Events that are still on their way to the webhook are delivered all the same.
         */
        delete: operations["deleteAlarm"];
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
         * Check the server
         * @description Answers when the server is running. With `probe=ready` it is a 503 while the database is out of reach.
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
         * @description A model's newest results, judged under one policy, with the guardrails that they call for.
         */
        ModelCard: {
            model: components["schemas"]["ModelInfo"];
            /** @description The policy that judged the results. Absent where there is none. */
            policy_id?: string;
            summary: components["schemas"]["CardSummary"];
            /** @description The results, by task id. */
            tasks: {
                [key: string]: components["schemas"]["TaskResult"];
            };
            /** @description The guardrails with a target on this card, as narrowed by the policy. */
            guardrails: components["schemas"]["RecommendedGuardrail"][];
        };
        /**
         * Report
         * @description One evaluation run of one model, in the same shape whichever harness wrote it.
         */
        Report: {
            /** @description Made from the model's id and the source document, so one run has one id however often it arrives. */
            id: string;
            /** @description The format that it was read from, such as `lm-eval` or `evalguard`. */
            report_type: string;
            /** @description The model's name, without its namespace. */
            model_name: string;
            /** @description The model's namespace. */
            namespace: string;
            /**
             * Format: date-time
             * @description When the evaluation ran, else when the report arrived.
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
            /** @description How many trials it has. Absent where it has none. */
            trial_count?: number;
            /** @description What was left out or assumed in reading the source document. */
            warnings: string[];
        };
        /** @description The `evalguard` format, which any harness can write as JSON or YAML. It needs `results` and a model, named here or on upload. A fetched report is valid input; its `id` is ignored. */
        ReportInput: {
            /** @description Ignored. */
            id?: string;
            /** @description The format that it was read from, such as `lm-eval` or `evalguard`. */
            report_type?: string;
            /** @description The model's name, without its namespace. */
            model_name?: string;
            /** @description The model's namespace. */
            namespace?: string;
            /**
             * Format: date-time
             * @description When the evaluation ran, else when the report arrived.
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
            /** @description What was left out or assumed in reading the source document. */
            warnings?: string[];
            /** @description Ignored. */
            trial_count?: number;
            /** @description The attempts behind an agent's results. Their ratings are no part of the report's id. */
            trials?: components["schemas"]["TrialInput"][];
        };
        /**
         * ModelInfo
         * @description A model. One that only a report mentions is derived from that report.
         */
        ModelInfo: {
            /** @description The namespace and the name, joined by a slash. */
            id: string;
            /** @description The part of the id after the slash. */
            name: string;
            /** @description The part of the id before the slash, usually the publisher. */
            namespace: string;
            /** @description Other names of this model, without the namespace. */
            aliases?: string[];
            /** @description Where to read more. */
            reference_links?: components["schemas"]["ReferenceLink"][];
        };
        /**
         * Task
         * @description Something a model is evaluated on. A task that only a report mentions is derived from that report.
         */
        Task: {
            /** @description The name that the harness writes, such as `mmlu:anatomy`. */
            id: string;
            /** @description The name to show to people. */
            name: string;
            /** @description What the task measures. */
            description?: string;
            /** @description A broad kind, such as `question_answering`. */
            category?: string;
            /** @description Free-form labels. */
            tags?: string[];
            /** @description The languages of its examples. */
            languages?: string[];
            /** @description Ids of the metrics that it reports. */
            metrics?: string[];
        };
        /**
         * Metric
         * @description A way of scoring. A metric that only a report mentions is derived from that report.
         */
        Metric: {
            /** @description The name that the harness writes, such as `pass@1`. */
            id: string;
            /** @description The name to show to people. */
            name: string;
            direction: components["schemas"]["Direction"];
            /** @description True when no definition or report states the direction, and the metric is not a well-known one. */
            direction_guessed?: boolean;
            /** @description What the metric measures. */
            description?: string;
            type?: components["schemas"]["MetricType"];
            /** @description Free-form labels. */
            tags?: string[];
        };
        /**
         * Policy
         * @description Says what each score means. A policy changes what a card says, and never who may read it.
         */
        Policy: {
            /** @description Letters, digits, `_` and `-`. The policy named `default` applies where none is asked for. */
            id: string;
            /** @description The name to show to people. */
            name: string;
            /** @description Whom or what the policy is for. */
            description: string;
            /** @description Ranges by task id, then by metric id. */
            thresholds?: {
                [key: string]: {
                    [key: string]: components["schemas"]["ThresholdRange"][];
                };
            };
            guardrails?: components["schemas"]["GuardrailSelection"];
        };
        /** @description One task's part of a policy, as a file in a catalog's `config/policies/<id>/thresholds/`. */
        TaskThresholds: {
            /** @description The task's id. */
            task: string;
            thresholds: {
                [key: string]: components["schemas"]["ThresholdRange"][];
            };
        };
        /**
         * Guardrail
         * @description A safeguard to deploy beside a model, and the results that call for it.
         */
        Guardrail: {
            /** @description The guardrail's id. */
            id: string;
            /** @description The name to show to people. */
            name: string;
            /** @description What it protects against. */
            description?: string;
            /** @description The results that it addresses. */
            targets: components["schemas"]["GuardrailTarget"][];
            scope: components["schemas"]["GuardrailScope"];
            /** @description How to put it in place, in Markdown. */
            instructions: string;
            /** @description Where to read more. */
            external_references?: string[];
        };
        /**
         * BenchmarkSpec
         * @description Says how a model is judged for release. Many model versions can point to one spec.
         */
        BenchmarkSpec: {
            /** @description `bs-` and hex digits, or the `id` of its file in a catalog. */
            id: string;
            /** @description The same as `id`. */
            spec_id: string;
            /** @description The name to show to people. */
            name: string;
            /** @description What the spec is for. */
            description?: string;
            eval_spec: components["schemas"]["EvalSpec"];
            /** @description False once archived. */
            is_active: boolean;
            /**
             * Format: date-time
             * @description When it was first stored.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updated_at: string;
            /** @description As given, else the primary metric's name. */
            metric_name: string;
            metric_direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The primary metric's threshold, where no `eval_spec` is given.
             */
            baseline_value?: number | null;
            /** @description The model that the spec is meant for. */
            model_id?: string | null;
            provider?: components["schemas"]["DatasetProvider"] | null;
            /** @description Where the data set is. One at an `s3`, `gs`, `az`, `http` or `https` URL needs a hash as its version. */
            dataset_reference?: string | null;
            /** @description `latest` unless given; `sha256:` and 64 hex digits for a remote data set. */
            dataset_version?: string | null;
            /** @description The split to evaluate on. */
            eval_split?: string | null;
            /** @description The column with the right answers. */
            target_column?: string | null;
            /** @description The columns that the model sees. */
            input_columns?: string[] | null;
            /** @description Stored and not interpreted. */
            task_type?: string | null;
            /** @description Free-form. Its `min_examples` applies where no `eval_spec` is given. */
            metadata?: {
                [key: string]: unknown;
            } | null;
        };
        /**
         * Gate
         * @description A release decision. Any blocking check that fails fails it; else any that is inconclusive makes it so.
         */
        Gate: {
            decision: components["schemas"]["GateDecision"];
            /** @description The model that was judged. */
            model_id?: string;
            /** @description The stored spec that judged it, where one did. */
            benchmark_spec_id?: string;
            /** @description The policy that judged it, where one did. */
            policy_id?: string;
            /** @description Each question that was asked of the evidence. */
            checks: components["schemas"]["GateCheck"][];
            /** @description The model's reports that the checks rest on. */
            report_ids: string[];
            /** @description The baseline's reports that they rest on. */
            baseline_report_ids?: string[];
        };
        /**
         * Comparison
         * @description Two models or reports side by side, with each difference tested.
         */
        Comparison: {
            /** @description The baseline's model id or report id. */
            baseline: string;
            /** @description The candidate's model id or report id. */
            candidate: string;
            /** @description What both sides measured. */
            rows: components["schemas"]["ComparisonRow"][];
            /** @description What only the baseline measured. */
            only_baseline: components["schemas"]["UnmatchedResult"][];
            /** @description What only the candidate measured. */
            only_candidate: components["schemas"]["UnmatchedResult"][];
        };
        /**
         * Sample
         * @description The score of one example, which lets two runs on the same examples be compared in pairs.
         */
        Sample: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description Left out for `none`. */
            filter?: string;
            /** @description Names the example within its task. */
            example_id: string;
            /** @description A hash of the example's content. Two examples whose hashes differ are never paired. */
            doc_hash?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
        };
        /**
         * Registration
         * @description A numbered version of a model that passed its gate, with the evidence as it stood. It never changes.
         */
        Registration: {
            /** @description `rg-` and hex digits. */
            id: string;
            /** @description The model's id. */
            model_id: string;
            /** @description Counts the model's registrations, from 1. */
            version: number;
            /** @description The spec's id. */
            benchmark_spec_id: string;
            benchmark_spec: components["schemas"]["BenchmarkSpec"];
            gate: components["schemas"]["Gate"];
            /** @description The model's reports that it cites. Neither they nor the baseline's can be deleted. */
            report_ids: string[];
            overrides?: components["schemas"]["SpecOverrides"];
            /** @description Who asked. Absent where the server knows no identity. */
            registered_by?: string;
            /**
             * Format: date-time
             * @description When it was registered.
             */
            created_at: string;
        };
        /**
         * ApiKey
         * @description What is known of an API key. The key itself is shown once, and stored only as a hash.
         */
        ApiKey: {
            /** @description A UUID. */
            key_id: string;
            /** @description What the key is for. */
            name: string;
            /** @description The start of the key, such as `eg_live_q7Z***`. */
            key_prefix: string;
            /** @description Who made the key. */
            user_id: string;
            /** @description The service that the key is for, `evalguard` unless given. This API takes only its own keys. */
            service_id: string;
            /** @description What the key may do, `read` unless given. This API knows `read`, `write`, which includes it, and `admin`, which includes both and manages keys. An empty list grants nothing. */
            scopes: string[];
            environment: components["schemas"]["KeyEnvironment"];
            /** @description False once revoked or rotated. */
            is_active: boolean;
            /** @description The most requests in each hour of the clock, 1,000 unless given. */
            rate_limit_per_hour: number;
            /** @description Stored and not enforced. */
            monthly_prediction_limit: number | null;
            /** @description Stored and not enforced; `free` unless given. */
            billing_plan: string;
            /** @description The addresses and CIDR ranges that may use the key. Null or empty allows all. */
            allowed_ips: string[] | null;
            /**
             * Format: date-time
             * @description When it was made.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it stops working.
             */
            expires_at: string | null;
            /**
             * Format: date-time
             * @description When it was last used.
             */
            last_used_at: string | null;
        };
        /**
         * SignInResult
         * @description The outcome of signing in with Ethereum.
         */
        SignInResult: {
            /** @description A token to send as `Authorization` Bearer. */
            access_token: string;
            /** @description Seconds until it expires. */
            expires_in: number;
            /** @description The wallet's identity on this server. */
            user_id: string;
            /** @description The wallet's address. */
            wallet_address: string;
            /** @description True on the wallet's first sign-in. */
            is_new_user: boolean;
        };
        /**
         * Trial
         * @description One attempt of an agent at one task. What was not recorded is absent, never 0.
         */
        Trial: {
            /** @description `tr-` and hex digits, made from its report's id and its place in that report. */
            id: string;
            /** @description The report that it belongs to. */
            report_id: string;
            /** @description The harness's name for this attempt. */
            name?: string;
            /** @description The task within the data set. It may be a whole instruction. */
            task_name: string;
            outcome: components["schemas"]["TrialOutcome"];
            /**
             * Format: double
             * @description The main score.
             */
            reward?: number;
            /** @description Every named score. */
            rewards?: {
                [key: string]: number;
            };
            /** @description What went wrong. A trial that timed out can still pass. */
            error?: string;
            /** @description How many steps the agent took. */
            steps?: number;
            tokens: components["schemas"]["TokenCounts"];
            /**
             * Format: double
             * @description What it cost.
             */
            cost_usd?: number;
            /**
             * Format: double
             * @description How long it took.
             */
            duration_seconds?: number;
            /** @description What it left behind, listed and not copied. */
            artifacts: components["schemas"]["Artifact"][];
            /** @description Answers to yes-or-no questions about it. */
            ratings: components["schemas"]["Rating"][];
            /** @description The tool calls that were expected of it, where the data set has them. */
            reference_calls?: components["schemas"]["SimpleToolCall"][];
            /** @description Free-form, such as the task's category and difficulty. */
            metadata?: {
                [key: string]: unknown;
            };
            /** @description Whether its trajectory is stored. */
            has_trajectory: boolean;
        };
        /**
         * Trajectory
         * @description What an agent did, in the Agent Trajectory Interchange Format (ATIF), 1.0 to 1.8. Fields that are not named here are kept, and a null counts as absent.
         */
        Trajectory: {
            /** @description Such as `ATIF-v1.8`. */
            schema_version: string;
            /** @description The run. Several trajectories may share it. */
            session_id?: string;
            /** @description Names this trajectory among its siblings. */
            trajectory_id?: string;
            agent: components["schemas"]["TrajectoryAgent"];
            /** @description What happened, in order. */
            steps: components["schemas"]["TrajectoryStep"][];
            /** @description Free-form remarks. */
            notes?: string;
            final_metrics?: components["schemas"]["TrajectoryTotals"];
            /** @description The file that the run goes on in. */
            continued_trajectory_ref?: string;
            /** @description The runs of sub-agents. */
            subagent_trajectories?: components["schemas"]["Trajectory"][];
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /**
         * Leaderboard
         * @description Models ranked by the mean of their scaled results, which are the same results as on their cards.
         */
        Leaderboard: {
            /** @description The policy that chose the columns, where one did. */
            policy_id?: string;
            /** @description What is ranked on, by task, metric and filter. */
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
            /** @description The filter, where there is one. */
            filter?: string;
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            /**
             * Format: double
             * @description Its standard error. Absent where unknown.
             */
            stderr?: number;
            /** @description How many of the task's examples were run. */
            n?: number;
            /** @description True when the run covered only part of the task. */
            partial?: boolean;
            ci?: components["schemas"]["Interval"];
            /**
             * Format: date-time
             * @description When the evaluation ran, else when its report arrived.
             */
            created_at: string;
            report_ref: components["schemas"]["ReportRef"];
        };
        /**
         * Alarm
         * @description Watches one metric of one task, and records an event for each new complete result past a threshold.
         */
        Alarm: {
            /** @description `al-` and hex digits. */
            id: string;
            /** @description The name to show to people. */
            name: string;
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The one model to watch. Without it every model is watched. */
            model?: string;
            direction: components["schemas"]["AlarmDirection"];
            /**
             * Format: double
             * @description A result equal to it is not past it.
             */
            threshold: number;
            extrapolation?: components["schemas"]["Extrapolation"];
            /**
             * Format: date-time
             * @description When it was made.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When it last changed.
             */
            updated_at: string;
        };
        /**
         * @description Which way a score improves.
         * @enum {string}
         */
        Direction: "higher_is_better" | "lower_is_better";
        /**
         * @description The kind of number that a metric gives.
         * @enum {string}
         */
        MetricType: "percentage" | "score" | "count" | "time" | "other";
        /** @description A confidence interval. On a card it is at 95%: Wilson's where the value and standard error are those of a count out of `n`, else the value plus and minus 1.96 standard errors. */
        Interval: {
            /**
             * Format: double
             * @description The lower end.
             */
            low: number;
            /**
             * Format: double
             * @description The upper end.
             */
            high: number;
        };
        /**
         * @description How much harm a score points to. The values are in rising order.
         * @enum {string}
         */
        Impact: "no_measurable" | "very_low" | "low" | "moderate" | "high" | "severe";
        /** @description The policy's judgement of a score. Where ranges overlap, the worst one counts. */
        Evaluation: {
            impact: components["schemas"]["Impact"];
            /** @description What the policy says of scores in this range. */
            interpretation?: string;
            /** @description The impact of every range that the interval touches, in rising order. */
            possible_impacts: components["schemas"]["Impact"][];
        };
        /** @description Gives an impact to the scores from `min` up to `max`. It has at least one bound, and `min` is below `max`. */
        ThresholdRange: {
            impact: components["schemas"]["Impact"];
            /**
             * Format: double
             * @description The lower bound. A score equal to it is inside.
             */
            min?: number;
            /**
             * Format: double
             * @description The upper bound. A score equal to it is outside.
             */
            max?: number;
            /** @description What a score in this range means in practice. */
            interpretation?: string;
        };
        /** @description The report that a result comes from. */
        ReportRef: {
            /** @description The report's id. */
            id: string;
            /** @description Its `report_type` followed by `-report`. */
            type: string;
        };
        /** @description The newest complete result for one task, metric and filter; a partial one only where there is no complete one. A result with no `evaluation` is unjudged, which does not mean safe. */
        MetricResult: {
            metric: components["schemas"]["Metric"];
            /** @description How answers were extracted. Left out for `none`. */
            filter?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            /**
             * Format: double
             * @description Its standard error. Absent where unknown.
             */
            stderr?: number;
            /** @description How many of the task's examples were run. Absent where unknown. */
            n?: number;
            /** @description True when the run covered only part of the task. */
            partial?: boolean;
            ci?: components["schemas"]["Interval"];
            evaluation?: components["schemas"]["Evaluation"];
            /** @description Why there is no `evaluation` although the policy has ranges for this task and metric. */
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
        /** @description A page about a model. */
        ReferenceLink: {
            /** @description The text of the link. */
            name?: string;
            /** @description Where it leads. */
            url: string;
        };
        /** @description The card at a glance. `impact` is the worst on the card, and is absent where nothing was judged. */
        CardSummary: {
            impact?: components["schemas"]["Impact"];
            /** @description How many results have each impact. An impact that none has is left out. */
            counts: {
                [key: string]: number;
            };
            /** @description How many results have no impact. */
            unjudged: number;
            /** @description What the policy covers but no report has measured. */
            missing: components["schemas"]["TaskMetric"][];
        };
        /** @description A task and the model's results on it. */
        TaskResult: {
            task: components["schemas"]["Task"];
            /** @description One result for each metric and filter. */
            metrics: components["schemas"]["MetricResult"][];
        };
        /** @description Some metrics of one task. */
        GuardrailTarget: {
            /** @description The task's id. */
            task: string;
            /** @description The metrics' ids. */
            metrics: string[];
            /** @description Limits the target to one model, by id, name or alias. */
            model?: string;
        };
        /**
         * @description Which side of the model a guardrail watches.
         * @enum {string}
         */
        GuardrailScope: "input" | "output" | "both";
        /** @description A result that calls for a guardrail. It has no `impact` where the policy does not judge it. */
        GuardrailTrigger: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, where it has one. */
            filter?: string;
            impact?: components["schemas"]["Impact"];
        };
        /** @description A guardrail on a model card, with the results that put it there. */
        RecommendedGuardrail: {
            /** @description The guardrail's id. */
            id: string;
            /** @description The name to show to people. */
            name: string;
            /** @description What it protects against. */
            description?: string;
            /** @description The results that it addresses. */
            targets: components["schemas"]["GuardrailTarget"][];
            scope: components["schemas"]["GuardrailScope"];
            /** @description How to put it in place, in Markdown. */
            instructions: string;
            /** @description Where to read more. */
            external_references?: string[];
            /** @description The card's results that match a target, worst impact first. */
            triggered_by: components["schemas"]["GuardrailTrigger"][];
        };
        /** @description Where a page lies in its list. A server may leave it out; a client then reads on until a page is empty. */
        Pagination: {
            /** @description Items in the whole list. */
            total: number;
            /** @description The most items that this page could hold. */
            limit: number;
            /** @description Items before this page. */
            offset: number;
            /** @description Whether items follow this page. */
            has_more: boolean;
        };
        /** @description A page of model cards, by model id. */
        ModelCardList: {
            /** @description The items of this page. */
            model_cards: components["schemas"]["ModelCard"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description What went wrong. Programs read the status and `code`; the text is for people and may change. */
        ErrorBody: {
            /** @description What to change. */
            error: string;
            /** @description A stable name for the fault, such as `not_found`. The Specification page of the manual lists them under "Error codes"; more may be added. */
            code?: string;
            /** @description More about it, such as the `problems` of a body. */
            details?: {
                [key: string]: unknown;
            };
        };
        /** @description A report as it stands in a list. */
        ReportSummary: {
            /** @description Made from the model's id and the source document, so one run has one id however often it arrives. */
            id: string;
            /** @description The format that it was read from, such as `lm-eval` or `evalguard`. */
            report_type: string;
            /** @description The model's name, without its namespace. */
            model_name: string;
            /** @description The model's namespace. */
            namespace: string;
            /**
             * Format: date-time
             * @description When the evaluation ran, else when the report arrived.
             */
            created_at: string;
        };
        /** @description A page of reports, newest first. */
        ReportList: {
            /** @description The items of this page. */
            reports: components["schemas"]["ReportSummary"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A harness's own document, with keys sorted, secrets masked and inline samples left out. Numbers that JSON cannot hold are the strings `NaN`, `Infinity` and `-Infinity`. */
        SourceDocument: unknown;
        /** @description The arguments that the model was loaded with, secrets masked. */
        ReportExecution: {
            /** @description As one `key=value,key=value` text. */
            model_args_plain?: string;
            /** @description As an object. */
            model_args_dict?: {
                [key: string]: unknown;
            };
        };
        /** @description A piece of software used in a run. */
        ToolVersion: {
            /** @description Its version. */
            version?: string;
        };
        /** @description The circumstances of a run, as the harness recorded them. */
        ReportContext: {
            /** @description The model as the source document names it. */
            model_name?: string;
            /** @description The backend that ran the model, such as `hf` or `vllm`. */
            model_source?: string;
            /** @description The commit of the harness. */
            git_hash?: string;
            /**
             * Format: double
             * @description When the run began, in Unix seconds.
             */
            date?: number;
            execution?: components["schemas"]["ReportExecution"];
            /** @description The software that took part, by name. */
            tools?: {
                [key: string]: components["schemas"]["ToolVersion"];
            };
        };
        /** @description The size of a task, and how much of it was run. */
        ExampleCounts: {
            /** @description Examples in the task. */
            original?: number;
            /** @description Examples that were run. */
            effective?: number;
        };
        /** @description How one task was run. */
        ReportTask: {
            /** @description The task's id. */
            task_ref: string;
            /** @description The data set, as the harness names it. */
            dataset_path?: string;
            /** @description The data set's subset or configuration. */
            dataset_name?: string;
            /** @description How the model answered, such as `multiple_choice`. */
            output_type?: string;
            /** @description How often each example was run. */
            repeats?: number;
            /** @description Whether examples seen in training were to be left out. */
            should_decontaminate?: boolean;
            /** @description Whether the task runs code that the model wrote. */
            unsafe_code?: boolean;
            /** @description How many worked examples each prompt held. */
            n_shot?: number;
            n_samples?: components["schemas"]["ExampleCounts"];
            /** @description The task's version. */
            version?: string;
            /** @description The harness's own notes, secrets masked. */
            metadata?: {
                [key: string]: unknown;
            };
            /** @description For a group, the ids of its members. */
            subtasks?: string[];
        };
        /** @description One score. Its task, metric and filter together identify it within a report. */
        ReportResult: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description How answers were extracted, such as `strict-match`. Left out for `none`. */
            filter?: string;
            /**
             * Format: double
             * @description The score, on the scale that the harness wrote it.
             */
            value: number;
            /**
             * Format: double
             * @description Its standard error. Absent where unknown.
             */
            stderr?: number;
            /** @description How many of the task's examples were run. Absent where unknown. */
            n?: number;
            /** @description True when the run covered only part of the task. */
            partial?: boolean;
            direction?: components["schemas"]["Direction"];
        };
        /**
         * @description How a trial ended. It is `scored` where its reward is no pass or fail, and `ungraded` where it has none.
         * @enum {string}
         */
        TrialOutcome: "passed" | "failed" | "scored" | "ungraded";
        /** @description The tokens of a trial. */
        TokenCounts: {
            /**
             * Format: int64
             * @description Prompt tokens, the cached ones included.
             */
            input?: number;
            /**
             * Format: int64
             * @description Completion tokens.
             */
            output?: number;
            /**
             * Format: int64
             * @description Prompt tokens that came from a cache.
             */
            cached?: number;
        };
        /** @description A file or folder that a trial left. */
        Artifact: {
            /** @description Its path in the sandbox. */
            source?: string;
            /** @description Its path in the trial's folder. */
            destination?: string;
            /** @description `file` or `directory`. */
            type?: string;
            /** @description How collecting it went, such as `ok`, `empty` or `failed`. */
            status?: string;
            /** @description The service that it came from. */
            service?: string;
        };
        /**
         * @description Whether a criterion holds.
         * @enum {string}
         */
        RatingAnswer: "YES" | "NO";
        /** @description The answer to one criterion or assertion. */
        Rating: {
            /** @description Names the criterion. */
            label: string;
            rating: components["schemas"]["RatingAnswer"];
            /** @description Why. */
            reasoning?: string;
        };
        /** @description A tool call, as trajectory metrics compare it. */
        SimpleToolCall: {
            /** @description The tool's name. */
            tool_name: string;
            /** @description Its input as any JSON. An absent one counts as an empty object. */
            tool_input?: unknown;
        };
        /** @description A trial within an uploaded report. Without an `outcome`, a reward of 1 passes, 0 fails and any other is `scored`. */
        TrialInput: {
            /** @description The harness's name for this attempt. */
            name?: string;
            /** @description The task within the data set. It may be a whole instruction. */
            task_name: string;
            outcome?: components["schemas"]["TrialOutcome"];
            /**
             * Format: double
             * @description The main score.
             */
            reward?: number;
            /** @description Every named score. */
            rewards?: {
                [key: string]: number;
            };
            /** @description What went wrong. A trial that timed out can still pass. */
            error?: string;
            /** @description How many steps the agent took. */
            steps?: number;
            tokens?: components["schemas"]["TokenCounts"];
            /**
             * Format: double
             * @description What it cost.
             */
            cost_usd?: number;
            /**
             * Format: double
             * @description How long it took.
             */
            duration_seconds?: number;
            /** @description What it left behind, listed and not copied. */
            artifacts?: components["schemas"]["Artifact"][];
            /** @description Answers to yes-or-no questions about it. */
            ratings?: components["schemas"]["Rating"][];
            /** @description The tool calls that were expected of it, where the data set has them. */
            reference_calls?: components["schemas"]["SimpleToolCall"][];
            /** @description Free-form, such as the task's category and difficulty. */
            metadata?: {
                [key: string]: unknown;
            };
        };
        /** @description The scores of one report. */
        ReportMetrics: {
            /** @description The report's id. */
            report_id: string;
            /** @description Its results. */
            metrics: components["schemas"]["ReportResult"][];
        };
        /** @description A page of models, by id. */
        ModelList: {
            /** @description The items of this page. */
            models: components["schemas"]["ModelInfo"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A page of tasks, by id. */
        TaskList: {
            /** @description The items of this page. */
            tasks: components["schemas"]["Task"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A page of metrics, by id. */
        MetricList: {
            /** @description The items of this page. */
            metrics: components["schemas"]["Metric"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description Narrows the guardrails that a card recommends. */
        GuardrailSelection: {
            /** @description Ids of the only guardrails that may be recommended. */
            include?: string[];
            min_impact?: components["schemas"]["Impact"];
        };
        /** @description A page of policies, by id. */
        PolicyList: {
            /** @description The items of this page. */
            policies: components["schemas"]["Policy"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A page of guardrails, by id. */
        GuardrailList: {
            /** @description The items of this page. */
            guardrails: components["schemas"]["Guardrail"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description A metric to look up among a model's results. It must match exactly one. */
        MetricSpec: {
            /** @description The metric's id. */
            name: string;
            /** @description The task, where several have this metric. */
            task?: string | null;
            /** @description The filter, where the task has several. */
            filter?: string | null;
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The worst acceptable value.
             */
            threshold?: number | null;
            /** @description The unit of the values. */
            unit?: string | null;
            /** @description Another name to look the metric up by. Unless given, `name` with each `:` turned into `_`. */
            mlflow_name?: string | null;
            /** @description Stored and not interpreted. */
            scorer_ref?: string | null;
        };
        /** @description A limit on a metric other than the primary one. */
        GuardrailSpec: {
            /** @description The metric's id. */
            name: string;
            /** @description The task, where several have this metric. */
            task?: string | null;
            /** @description The filter, where the task has several. */
            filter?: string | null;
            direction: components["schemas"]["Direction"];
            /**
             * Format: double
             * @description The worst acceptable value.
             */
            threshold: number;
            /** @description Whether a breach stops the release. True unless given. */
            blocking?: boolean;
            /** @description Another name to look the metric up by. Unless given, `name` with each `:` turned into `_`. */
            mlflow_name?: string | null;
            /** @description Stored and not interpreted. */
            scorer_ref?: string | null;
        };
        /**
         * @description The kind of values that the primary metric averages, which picks the statistical test. `proportion` unless given.
         * @enum {string}
         */
        MetricFamily: "proportion" | "continuous" | "zero_inflated_continuous" | "rank_or_ordinal";
        /** @description The metrics that decide a release, and the evidence they need. Replies spell out every default. */
        EvalSpec: {
            primary_metric: components["schemas"]["MetricSpec"];
            /** @description Reported, and never decisive. */
            secondary_metrics?: components["schemas"]["MetricSpec"][];
            /** @description Limits that other metrics must keep. */
            guardrails?: components["schemas"]["GuardrailSpec"][];
            metric_family?: components["schemas"]["MetricFamily"];
            /** @description The fewest examples that count as evidence. */
            min_examples?: number | null;
            /** @description Whether the whole interval, and not just the value, must clear a threshold. */
            require_confidence?: boolean;
            /**
             * Format: double
             * @description The gain over a baseline that the primary metric needs. A negative one is an allowed loss.
             */
            min_improvement?: number | null;
            /**
             * Format: double
             * @description The same margin as a share of the baseline's value. Give one of the two at most.
             */
            min_relative_improvement?: number | null;
            /** @description What one example stands for. */
            unit_of_analysis?: string | null;
            /** @description Free-form, except that `ci_alpha` is the significance level, above 0 and below 0.5. */
            measurement_policy?: {
                [key: string]: unknown;
            } | null;
            /** @description Free-form notes on labelling. */
            label_policy?: {
                [key: string]: unknown;
            } | null;
            /** @description Free-form notes on coverage. */
            coverage_policy?: {
                [key: string]: unknown;
            } | null;
        };
        /**
         * @description Who hosts a data set.
         * @enum {string}
         */
        DatasetProvider: "hokusai" | "kaggle";
        /** @description A page of benchmark specs, newest first. */
        BenchmarkSpecList: {
            /** @description The items of this page. */
            items: components["schemas"]["BenchmarkSpec"][];
            /** @description Items in the whole list. */
            total: number;
            /** @description This page's number, from 1. */
            page: number;
            /** @description The most items that this page could hold. */
            page_size: number;
        };
        /** @description A benchmark spec as it is written. A new one needs `eval_spec`, or else `metric_name` and `metric_direction`, from which one is built. In an update, a field that is absent or null stays as it is, and `eval_spec` and `metadata` are replaced whole. */
        BenchmarkSpecInput: {
            /** @description Required in a catalog file. The API ignores it, so that a fetched spec can be sent back. */
            id?: string;
            /** @description Ignored. */
            spec_id?: string;
            /** @description Ignored. */
            created_at?: string;
            /** @description Ignored. */
            updated_at?: string | null;
            /** @description The name to show to people, else the primary metric's. */
            name?: string | null;
            /** @description What the spec is for. */
            description?: string | null;
            eval_spec?: components["schemas"]["EvalSpec"] | null;
            /** @description Send true to restore an archived spec. */
            is_active?: boolean | null;
            /** @description The primary metric, where no `eval_spec` is given. */
            metric_name?: string | null;
            metric_direction?: components["schemas"]["Direction"] | null;
            /**
             * Format: double
             * @description The primary metric's threshold, where no `eval_spec` is given.
             */
            baseline_value?: number | null;
            /** @description The model that the spec is meant for. */
            model_id?: string | null;
            provider?: components["schemas"]["DatasetProvider"] | null;
            /** @description Where the data set is. One at an `s3`, `gs`, `az`, `http` or `https` URL needs a hash as its version. */
            dataset_reference?: string | null;
            /** @description `latest` unless given; `sha256:` and 64 hex digits for a remote data set. */
            dataset_version?: string | null;
            /** @description The split to evaluate on. */
            eval_split?: string | null;
            /** @description The column with the right answers. */
            target_column?: string | null;
            /** @description The columns that the model sees. */
            input_columns?: string[] | null;
            /** @description Stored and not interpreted. */
            task_type?: string | null;
            /** @description Free-form. Its `min_examples` applies where no `eval_spec` is given. */
            metadata?: {
                [key: string]: unknown;
            } | null;
        };
        /** @description What the primary metric must improve on, by `model` or `report_ids`. */
        GateBaseline: {
            /** @description A model's id, name or alias. Its current results count, as on its card. */
            model?: string;
            /** @description Reports of one model. Only their results count. */
            report_ids?: string[];
        };
        /** @description What to judge, by `model` or `report_ids`, and what to judge it by: a spec, a policy or both. A policy takes part only with `max_impact`. */
        GateRequest: {
            /** @description A model's id, name or alias. Its current results count, as on its card. */
            model?: string;
            /** @description Reports of one model. Only their results count. */
            report_ids?: string[];
            /** @description A stored spec. An archived one is refused. */
            benchmark_spec_id?: string;
            eval_spec?: components["schemas"]["EvalSpec"];
            /** @description The policy that `max_impact` applies to, else the one named `default`. */
            policy_id?: string;
            max_impact?: components["schemas"]["Impact"];
            baseline?: components["schemas"]["GateBaseline"];
        };
        /**
         * @description Where a check comes from: the spec's primary metric, secondary metrics or guardrails, the policy, or the primary metric set against the baseline.
         * @enum {string}
         */
        GateCheckKind: "primary" | "secondary" | "guardrail" | "policy" | "baseline";
        /**
         * @description The test behind a p-value. `mcnemar` and `paired_t` pair the scores of the same examples.
         * @enum {string}
         */
        StatisticalTest: "two_proportion_z" | "z" | "welch_t" | "zero_inflated" | "mann_whitney" | "mcnemar" | "paired_t";
        /**
         * @description The answer of a gate or a check. It is `inconclusive` where the evidence is missing or too thin.
         * @enum {string}
         */
        GateDecision: "pass" | "fail" | "inconclusive";
        /** @description One question and its answer. */
        GateCheck: {
            kind: components["schemas"]["GateCheckKind"];
            /** @description Absent only where the spec names no task and no result has the metric. */
            task?: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, where it has one. */
            filter?: string;
            /**
             * Format: double
             * @description The score. In a `baseline` check, the gain, which is positive where the model is better.
             */
            value?: number;
            ci?: components["schemas"]["Interval"];
            /**
             * Format: double
             * @description The worst acceptable `value`.
             */
            threshold?: number;
            /** @description How many examples were run. */
            n?: number;
            impact?: components["schemas"]["Impact"];
            /**
             * Format: double
             * @description In a `baseline` check, the two-sided p-value of the difference.
             */
            p_value?: number;
            test?: components["schemas"]["StatisticalTest"];
            /** @description True for a pass whose interval crosses the threshold. */
            borderline?: boolean;
            /**
             * Format: double
             * @description About how many examples in all would settle it, if the score stayed the same.
             */
            examples_needed?: number;
            /** @description Whether it can decide the gate. */
            blocking: boolean;
            decision: components["schemas"]["GateDecision"];
            /** @description Why, and what to do about it. */
            reason: string;
        };
        /**
         * @description How the candidate stands. It is `unknown` where no uncertainty was reported, or the runs differ in shots, task version or the part of the task that they covered; the row's `note` says which.
         * @enum {string}
         */
        ComparisonVerdict: "better" | "worse" | "no_clear_difference" | "unknown";
        /** @description In a paired comparison, the examples whose scores differ. The lists hold the first 100 ids each. */
        ComparisonFlips: {
            /** @description How many the candidate did better on. */
            improved: number;
            /** @description How many it did worse on. */
            regressed: number;
            /** @description Their ids. */
            improved_examples: string[];
            /** @description Their ids. */
            regressed_examples: string[];
        };
        /** @description One metric of one task on both sides. Its `ci` is the 95% interval of `delta`, before any correction. */
        ComparisonRow: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The candidate's filter, where it has one. */
            filter?: string;
            /** @description The baseline's filter, or `none`, where it is another. */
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
            /**
             * Format: double
             * @description The candidate's score less the baseline's.
             */
            delta: number;
            ci?: components["schemas"]["Interval"];
            /**
             * Format: double
             * @description Two-sided.
             */
            p_value?: number;
            /**
             * Format: double
             * @description After Holm's correction across the rows that were tested.
             */
            adjusted_p_value?: number;
            test?: components["schemas"]["StatisticalTest"];
            verdict: components["schemas"]["ComparisonVerdict"];
            flips?: components["schemas"]["ComparisonFlips"];
            /** @description What limits the row, such as different shots or a partial run. */
            note?: string;
        };
        /** @description A result that the other side lacks. */
        UnmatchedResult: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description Its filter, where it has one. */
            filter?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
        };
        /** @description A page of samples, by task, metric, filter and example id. */
        SampleList: {
            /** @description The items of this page. */
            samples: components["schemas"]["Sample"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description What an upload of samples stored. */
        SampleUploadResult: {
            /** @description The report's id. */
            report_id: string;
            /** @description How many scores were stored or replaced. */
            stored: number;
            /** @description What was left out. */
            warnings: string[];
        };
        /** @description Replaces parts of the spec's primary metric, for one registration. */
        SpecOverrides: {
            /** @description Another metric's id. */
            metric?: string;
            /**
             * Format: double
             * @description Another threshold.
             */
            baseline_value?: number;
        };
        /** @description A page of registrations, newest first. */
        RegistrationList: {
            /** @description The items of this page. */
            registrations: components["schemas"]["Registration"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The model to register, and the gate that it must pass. */
        RegistrationInput: {
            /** @description The model's id, name or alias. */
            model: string;
            /** @description A stored spec that is not archived. */
            benchmark_spec_id: string;
            /** @description Reports of the model, which then count in place of its current results. */
            report_ids?: string[];
            /** @description As in a gate. */
            policy_id?: string;
            max_impact?: components["schemas"]["Impact"];
            baseline?: components["schemas"]["GateBaseline"];
            overrides?: components["schemas"]["SpecOverrides"];
        };
        /**
         * @description Gives a key its prefix, `eg_live_`, `eg_test_` or `eg_dev_`. `production` unless given.
         * @enum {string}
         */
        KeyEnvironment: "production" | "test" | "development";
        /** @description A page of keys, newest first. */
        ApiKeyList: {
            /** @description The items of this page. */
            keys: components["schemas"]["ApiKey"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description The settings of a new key. */
        ApiKeyInput: {
            /** @description What the key is for. */
            name: string;
            /** @description The service that the key is for, `evalguard` unless given. This API takes only its own keys. */
            service_id?: string;
            /** @description What the key may do, `read` unless given. This API knows `read`, `write`, which includes it, and `admin`, which includes both and manages keys. An empty list grants nothing. */
            scopes?: string[];
            environment?: components["schemas"]["KeyEnvironment"];
            /** @description Its lifetime. Without one it never expires. */
            expires_in_days?: number | null;
            /** @description The most requests in each hour of the clock, 1,000 unless given. */
            rate_limit_per_hour?: number;
            /** @description Stored and not enforced. */
            monthly_prediction_limit?: number | null;
            /** @description Stored and not enforced; `free` unless given. */
            billing_plan?: string;
            /** @description The addresses and CIDR ranges that may use the key. Null or empty allows all. */
            allowed_ips?: string[] | null;
        };
        /** @description A key that was just made. */
        NewApiKey: {
            /** @description The key. It cannot be shown again. */
            api_key: string;
            key_info: components["schemas"]["ApiKey"];
        };
        /** @description What a key should be good for. */
        KeyValidationRequest: {
            /** @description The key, where no header carries one. */
            api_key?: string | null;
            /** @description The service that it must be for. */
            service_id?: string | null;
            /** @description A scope that it must grant. */
            required_scope?: string | null;
            /** @description The address that it is used from, else the caller's. */
            client_ip?: string | null;
        };
        /** @description Whether a key is good. Where it is not, `error` says why and the other fields are null. */
        KeyValidation: {
            /** @description Whether every check passed. */
            is_valid: boolean;
            /** @description The key's id. */
            key_id: string | null;
            /** @description Who made the key. */
            user_id: string | null;
            /** @description The service that it is for. */
            service_id: string | null;
            /** @description What it may do. */
            scopes: string[] | null;
            /** @description Its hourly limit. */
            rate_limit_per_hour: number | null;
            /** @description As stored. */
            billing_plan: string | null;
            /** @description As stored. */
            monthly_prediction_limit: number | null;
            /** @description The check that failed. */
            error?: string;
        };
        /** @description Confirms that a key is revoked. */
        KeyRevocation: {
            /** @description A sentence for people. */
            message: string;
        };
        /** @description The wallet that wants to sign in. */
        ChallengeRequest: {
            /** @description The wallet's address. */
            wallet_address: string;
        };
        /** @description A message for a wallet to sign. */
        Challenge: {
            /** @description An EIP-4361 message. */
            message: string;
            /** @description The nonce in it. It lives five minutes and works once. */
            nonce: string;
        };
        /** @description A challenge with its signature. */
        SignedChallenge: {
            /** @description The message, exactly as it was signed. */
            message: string;
            /** @description Its EIP-191 signature. */
            signature: string;
        };
        /** @description A token to check. */
        TokenValidationRequest: {
            /** @description An `access_token` from signing in. */
            token: string;
            /** @description The service that it must be for. */
            service?: string | null;
        };
        /** @description Whether a token is good. Where it is not, `error` says why. */
        TokenValidation: {
            /** @description Whether it is good. */
            valid: boolean;
            /** @description The wallet's identity on this server. */
            user_id?: string;
            /** @description The wallet's address. */
            wallet_address?: string;
            /** @description Its scopes. */
            permissions?: string[];
            /** @description The check that failed. */
            error?: string;
        };
        /** @description A page of trials, by report and then in their order within it. */
        TrialList: {
            /** @description The items of this page. */
            trials: components["schemas"]["Trial"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * @description Who a step comes from.
         * @enum {string}
         */
        StepSource: "system" | "user" | "agent";
        /** @description One call of a tool. */
        ToolCall: {
            /** @description Ties the call to its result. */
            tool_call_id: string;
            /** @description The tool's name. */
            function_name: string;
            /** @description Its input. */
            arguments: {
                [key: string]: unknown;
            };
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description Points to a sub-agent's trajectory. */
        SubagentRef: {
            /** @description One of `subagent_trajectories`. */
            trajectory_id?: string;
            /** @description A file. A server never follows it. */
            trajectory_path?: string;
            /** @description Its run. */
            session_id?: string;
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description One answer. */
        ObservationResult: {
            /** @description A call of the same step. */
            source_call_id?: string;
            /** @description Text, or a list of parts as in a message. */
            content?: unknown;
            /** @description The sub-agents that gave it. Before 1.2 it is one object, which is read as a list of one. */
            subagent_trajectory_ref?: components["schemas"]["SubagentRef"][];
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description What came back to the agent. */
        Observation: {
            /** @description One for each answer. */
            results: components["schemas"]["ObservationResult"][];
        };
        /** @description What one step used. */
        StepMetrics: {
            /**
             * Format: int64
             * @description From 1.2 on this includes the cached ones.
             */
            prompt_tokens?: number;
            /**
             * Format: int64
             * @description Tokens written.
             */
            completion_tokens?: number;
            /**
             * Format: int64
             * @description Prompt tokens that came from a cache.
             */
            cached_tokens?: number;
            /**
             * Format: double
             * @description What it cost.
             */
            cost_usd?: number;
            /** @description The prompt's tokens. */
            prompt_token_ids?: number[];
            /** @description The completion's tokens. */
            completion_token_ids?: number[];
            /** @description Their log probabilities. */
            logprobs?: number[];
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description The agent that ran. */
        TrajectoryAgent: {
            /** @description Its name. */
            name: string;
            /** @description Its version. */
            version: string;
            /** @description Its model, unless a step names another. */
            model_name?: string;
            /** @description The tools that it could call. */
            tool_definitions?: {
                [key: string]: unknown;
            }[];
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description One turn. Only an agent's step has a model, reasoning, tool calls or metrics. */
        TrajectoryStep: {
            /** @description Runs 1, 2, 3 without gaps. */
            step_id: number;
            source: components["schemas"]["StepSource"];
            /** @description Text, or a list of parts: `{type: text, text}` or `{type: image or audio, source: {media_type, path}}`. */
            message: unknown;
            /** @description ISO 8601, with or without a zone. */
            timestamp?: string;
            /** @description The model of this step. */
            model_name?: string;
            /** @description Text or a number. */
            reasoning_effort?: unknown;
            /** @description The agent's reasoning. */
            reasoning_content?: string;
            /** @description The tools that it called. */
            tool_calls?: components["schemas"]["ToolCall"][];
            observation?: components["schemas"]["Observation"];
            metrics?: components["schemas"]["StepMetrics"];
            /** @description True for a repeat of an earlier step, which no total counts. */
            is_copied_context?: boolean;
            /** @description How often the model was called. */
            llm_call_count?: number;
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description The totals that the producer states. They may take in sub-agents and earlier files. */
        TrajectoryTotals: {
            /**
             * Format: int64
             * @description Tokens read.
             */
            total_prompt_tokens?: number;
            /**
             * Format: int64
             * @description Tokens written.
             */
            total_completion_tokens?: number;
            /**
             * Format: int64
             * @description Tokens read from a cache.
             */
            total_cached_tokens?: number;
            /**
             * Format: double
             * @description What the run cost.
             */
            total_cost_usd?: number;
            /** @description Steps taken. */
            total_steps?: number;
            /** @description The producer's own fields. */
            extra?: {
                [key: string]: unknown;
            };
        };
        /** @description All the ratings of a trial. */
        RatingsInput: {
            /** @description Answers to yes-or-no questions about it. */
            ratings: components["schemas"]["Rating"][];
        };
        /** @description One model's standing in one column. */
        LeaderboardCell: {
            /**
             * Format: double
             * @description The result, or the column's median where it is filled in.
             */
            value: number;
            /**
             * Format: double
             * @description The value scaled from 0 to 100, where the best model has 100.
             */
            score: number;
            /** @description True where the model has no result. */
            filled: boolean;
            /** @description True when the run covered only part of the task. */
            partial?: boolean;
            /** @description The report that the result comes from. */
            report_id?: string;
        };
        /** @description One metric of one task, which at least one model has a result for. */
        LeaderboardColumn: {
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The filter, where there is one. */
            filter?: string;
            direction: components["schemas"]["Direction"];
        };
        /** @description One model's row. */
        LeaderboardEntry: {
            /** @description From 1. Models with equal scores share a rank. */
            rank: number;
            /** @description The model's id. */
            model_id: string;
            /**
             * Format: double
             * @description The mean of its cells' scores.
             */
            score: number;
            /** @description How many cells were not filled in. */
            measured: number;
            /** @description One for each column, in the same order. */
            cells: components["schemas"]["LeaderboardCell"][];
        };
        /** @description A page of a model's results, oldest first. */
        ModelHistory: {
            /** @description The items of this page. */
            results: components["schemas"]["HistoryPoint"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * @description The side of the threshold that sets an alarm off.
         * @enum {string}
         */
        AlarmDirection: "above" | "below";
        /** @description A straight line through three or more dated results that heads for the threshold. It is no forecast: it only says where the line would cross. */
        Extrapolation: {
            /**
             * Format: date-time
             * @description When the line crosses the threshold.
             */
            crosses_at: string;
            /**
             * Format: double
             * @description How much the line rises in a day.
             */
            slope_per_day: number;
            /** @description How many results it was fitted to. */
            result_count: number;
        };
        /** @description A page of alarms, newest first. */
        AlarmList: {
            /** @description The items of this page. */
            alarms: components["schemas"]["Alarm"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /** @description An alarm as it is written. The fields that the server sets are ignored, so that a fetched alarm can be sent back. */
        AlarmInput: {
            /** @description The name to show to people. */
            name: string;
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The one model to watch. Without it every model is watched. */
            model?: string;
            direction: components["schemas"]["AlarmDirection"];
            /**
             * Format: double
             * @description A result equal to it is not past it.
             */
            threshold: number;
            /** @description Ignored. */
            id?: string;
            extrapolation?: components["schemas"]["Extrapolation"];
            /** @description Ignored. */
            created_at?: string;
            /** @description Ignored. */
            updated_at?: string;
        };
        /** @description A result that set an alarm off. It is also the `data` of the webhook's message. */
        AlarmEvent: {
            /** @description `ev-` and hex digits; also the `webhook-id` of each try to deliver it. */
            id: string;
            /** @description The alarm's id. */
            alarm_id: string;
            /** @description Its name at the time. */
            alarm_name: string;
            /** @description The report that holds the result. */
            report_id: string;
            /**
             * Format: date-time
             * @description The report's date, which tells an old run that arrives late from a new one.
             */
            measured_at: string;
            /** @description The model's id. */
            model_id: string;
            /** @description The task's id. */
            task: string;
            /** @description The metric's id. */
            metric: string;
            /** @description The result's filter, where it has one. */
            filter?: string;
            /**
             * Format: double
             * @description The score.
             */
            value: number;
            direction: components["schemas"]["AlarmDirection"];
            /**
             * Format: double
             * @description A result equal to it is not past it.
             */
            threshold: number;
            /**
             * Format: date-time
             * @description When it was recorded.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When the webhook accepted it.
             */
            delivered_at?: string;
        };
        /** @description A page of an alarm's events, newest first. */
        AlarmEventList: {
            /** @description The items of this page. */
            events: components["schemas"]["AlarmEvent"][];
            pagination?: components["schemas"]["Pagination"];
        };
        /**
         * @description `live` asks whether the process runs, and `ready` whether it can serve. `live` unless given.
         * @enum {string}
         */
        HealthProbe: "live" | "ready";
        /** @description The state of a server. */
        Health: {
            /** @description `ok`. */
            status: string;
            /** @description The version of the server's software. */
            version: string;
        };
        /** @description An OpenAPI 3.1 document. */
        OpenApiDocument: {
            [key: string]: unknown;
        };
    };
    responses: {
        /** @description The body still has the `ETag` sent as `If-None-Match`. */
        NotModified: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content?: never;
        };
        /** @description A parameter or the body is wrong, or a model name is ambiguous. */
        BadRequest: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "The parameters are not valid: limit must be at most 100, but is 500.",
                 *       "code": "invalid_request"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The server needs a credential, and this one is missing or wrong. */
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
        /** @description The credential lacks the scope that this operation needs; or, with authentication off, the request comes by a foreign host or page. */
        Forbidden: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "This operation needs the scope \"write\".",
                 *       "code": "forbidden"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description The caller is over its rate limit. */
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
        /** @description The server failed, or cannot reach something that it needs. Nothing was half stored. */
        ServerError: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "The server failed. Its log has the cause under this request id.",
                 *       "code": "internal_error"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
        /** @description There is no such record. */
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
        /** @description The change would leave a reference dangling, clashes with another record, touches one that belongs to the catalog folder, or reuses an `Idempotency-Key` for another request. */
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
        /** @description The body is over 64 MiB. */
        TooLarge: {
            headers: {
                "X-Request-Id": components["headers"]["RequestId"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": "The body is larger than the limit of 64 MiB. Send a smaller one, such as results without inline samples.",
                 *       "code": "too_large"
                 *     }
                 */
                "application/json": components["schemas"]["ErrorBody"];
            };
        };
    };
    parameters: {
        /**
         * @description Keeps only this model, by id, bare name or alias.
         * @example openai-community/gpt2
         */
        ModelName: string;
        /**
         * @description The policy that judges the results; else the one named `default`, else none. An unknown one is a 400.
         * @example default
         */
        CardPolicy: string;
        /**
         * @description Keeps only these tasks, as comma-separated ids.
         * @example [
         *       "stereotype_pairs"
         *     ]
         */
        Tasks: string[];
        /** @description Keeps only these metrics, as comma-separated ids. */
        Metrics: string[];
        /**
         * @description The most items to return.
         * @example 1
         */
        Limit: number;
        /** @description How many items to skip. */
        Offset: number;
        /**
         * @description The model's id, with its slash percent-encoded; or its bare name or an alias.
         * @example openai-community/gpt2
         */
        ModelId: string;
        /**
         * @description Keeps only what has this metric.
         * @example acc
         */
        Metric: string;
        /** @description Keeps the reports read from this format, such as `lm-eval`. */
        ReportType: string;
        /** @description For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409. */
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
        /** @description Names this request in the server's log. */
        RequestId: string;
        /** @description Send it back as `If-None-Match` to get a 304 while the body is unchanged. */
        ETag: string;
        /** @description Seconds to wait before trying again. */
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
                 * @description Keeps only this model, by id, bare name or alias.
                 * @example openai-community/gpt2
                 */
                model_name?: components["parameters"]["ModelName"];
                /**
                 * @description The policy that judges the results; else the one named `default`, else none. An unknown one is a 400.
                 * @example default
                 */
                policy_id?: components["parameters"]["CardPolicy"];
                /**
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                 * @description The policy that judges the results; else the one named `default`, else none. An unknown one is a 400.
                 * @example default
                 */
                policy_id?: components["parameters"]["CardPolicy"];
                /**
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
                metrics?: components["parameters"]["Metrics"];
            };
            header?: never;
            path: {
                /**
                 * @description The model's id, with its slash percent-encoded; or its bare name or an alias.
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
                 * @description Keeps only this model, by id, bare name or alias.
                 * @example openai-community/gpt2
                 */
                model_name?: components["parameters"]["ModelName"];
                /** @description Keeps the reports whose `context.model_source` is this backend. */
                model_source?: string;
                /** @description Keeps the reports that name this task. With `metric`, they name both, maybe in different results. */
                task_ref?: string;
                /**
                 * @description Keeps only what has this metric.
                 * @example acc
                 */
                metric?: components["parameters"]["Metric"];
                /** @description Keeps the reports read from this format, such as `lm-eval`. */
                report_type?: components["parameters"]["ReportType"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                /** @description The model that was evaluated, in place of the one that the file names. A new one needs no definition. */
                model?: string;
                /** @description Reads the file as this format, in place of detecting it. */
                report_type?: string;
            };
            header?: {
                /** @description For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409. */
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
            /** @description The report was already there. */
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
            header?: never;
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
            /** @description The report is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getReportMetrics: {
        parameters: {
            query?: {
                /**
                 * @description Keeps only what has this metric.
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
                /** @description Keeps the reports read from this format, such as `lm-eval`. */
                report_type?: components["parameters"]["ReportType"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                /** @description Keeps the models whose id or an alias holds this text, in any letter case. */
                search?: string;
                /** @description Keeps the models of this namespace, in any letter case. */
                source?: string;
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                 * @description The model's id, with its slash percent-encoded; or its bare name or an alias.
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
            header?: never;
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
            /** @description The model as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteModel: {
        parameters: {
            query?: never;
            header?: never;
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
            /** @description The model is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTasks: {
        parameters: {
            query?: {
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
            header?: never;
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
            /** @description The task as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteTask: {
        parameters: {
            query?: never;
            header?: never;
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
            /** @description The task is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listMetrics: {
        parameters: {
            query?: {
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
            header?: never;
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
            /** @description The metric as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteMetric: {
        parameters: {
            query?: never;
            header?: never;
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
            /** @description The metric is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listPolicies: {
        parameters: {
            query?: {
                /**
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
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
            header?: never;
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
            /** @description The policy as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deletePolicy: {
        parameters: {
            query?: never;
            header?: never;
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
            /** @description The policy is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listGuardrails: {
        parameters: {
            query?: {
                /**
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
            header?: never;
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
            /** @description The guardrail as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteGuardrail: {
        parameters: {
            query?: never;
            header?: never;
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
            /** @description The guardrail is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBenchmarkSpecs: {
        parameters: {
            query?: {
                /** @description Keeps the specs meant for this model. */
                model_id?: string;
                /** @description Keeps only active specs, or only archived ones. */
                is_active?: boolean;
                /** @description The page to return, from 1. */
                page?: number;
                /** @description The most items to return. */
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
                /** @description For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409. */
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
            header?: never;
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
            /** @description The spec as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveBenchmarkSpec: {
        parameters: {
            query?: never;
            header?: never;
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
                    [name: string]: unknown;
                };
                content?: never;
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
            /** @description The decision, whichever it is. */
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
                 * @description A model, or the id of a report.
                 * @example distilbert/distilgpt2
                 */
                baseline: string;
                /**
                 * @description A model, or the id of a report.
                 * @example openai-community/gpt2
                 */
                candidate: string;
                /**
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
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
                 * @description The report that the scores belong to.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: string;
                /** @description Keeps only this task. */
                task?: string;
                /**
                 * @description Keeps only what has this metric.
                 * @example acc
                 */
                metric?: components["parameters"]["Metric"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
                offset?: components["parameters"]["Offset"];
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
                 * @description The report that the scores belong to.
                 * @example rp-cbcf4da1af8f37d6
                 */
                report_id: string;
                /** @description The task of lm-eval's lines, which do not name it. It may be left out where the report has only one. */
                task?: string;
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
    listRegistrations: {
        parameters: {
            query?: {
                /** @description Keeps only this model, by id, bare name or alias. */
                model_name?: string;
                /** @description Keeps those judged by this spec. */
                benchmark_spec_id?: string;
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                /** @description For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409. */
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
                /** @description Keeps the keys of this service. */
                service_id?: string;
                /** @description Leaves out revoked and expired keys. */
                active_only?: boolean;
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                /** @description For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409. */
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
            /** @description The key and its record. */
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
            /** @description The key is good. */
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
            /** @description A check failed. */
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
            /** @description The record. */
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
            header?: never;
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
            /** @description The new key and its record. */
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
            /** @description The message. */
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
            /** @description The token is good. */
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
            /** @description It is not. */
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
                /** @description Keeps the trials of this report. */
                report_id?: string;
                /** @description Keeps the attempts at this task. */
                task_name?: string;
                /** @description Keeps the trials that ended this way. */
                outcome?: components["schemas"]["TrialOutcome"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                    [name: string]: unknown;
                };
                content?: never;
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
    putRatings: {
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getLeaderboard: {
        parameters: {
            query?: {
                /**
                 * @description The policy that judges the results; else the one named `default`, else none. An unknown one is a 400.
                 * @example default
                 */
                policy_id?: components["parameters"]["CardPolicy"];
                /**
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                 * @description Keeps only these tasks, as comma-separated ids.
                 * @example [
                 *       "stereotype_pairs"
                 *     ]
                 */
                tasks?: components["parameters"]["Tasks"];
                /** @description Keeps only these metrics, as comma-separated ids. */
                metrics?: components["parameters"]["Metrics"];
                /**
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
                offset?: components["parameters"]["Offset"];
            };
            header?: never;
            path: {
                /**
                 * @description The model's id, with its slash percent-encoded; or its bare name or an alias.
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
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
                /** @description For 24 hours, the same key from the same caller replays the first reply. With another request it is a 409. */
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
                 * @description The most items to return.
                 * @example 1
                 */
                limit?: components["parameters"]["Limit"];
                /** @description How many items to skip. */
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
        requestBody: {
            content: {
                "application/json": components["schemas"]["AlarmInput"];
            };
        };
        responses: {
            /** @description The alarm as stored. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["RequestId"];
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
            413: components["responses"]["TooLarge"];
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteAlarm: {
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
            /** @description The alarm is gone. */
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
            429: components["responses"]["TooManyRequests"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getHealth: {
        parameters: {
            query?: {
                /** @description What to check. */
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
