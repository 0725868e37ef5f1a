/** Recognises files that are often mistaken for results, and builds a helpful error for each. */
import { FormatError, otherKindError } from '../parsing/error';
import { leadingText, rejectPlaceholder } from '../parsing/placeholder';
import { asArray, valueAt } from '../shared/values';

/** Returns the timestamp in the names of a run's results and samples files. lm-eval appends it; lmms-eval prepends it. */
export const parseRunTimestamp = (path: string) =>
  /_(\d{4}-\d\d-\d\dT[\d.-]+)\.jsonl?(?:\.gz)?$/i.exec(path)?.[1]?.toUpperCase() ??
  /(?:^|\/)(\d{8}_\d{6})_(?:results\.json|samples_[^/]+\.jsonl)(?:\.gz)?$/i.exec(path)?.[1];

/** Extracts the task and timestamp from the name of an lm-eval or lmms-eval samples file. */
export function parseSamplesFileName(path: string): { task: string; stamp: string } | undefined {
  const stamp = parseRunTimestamp(path);
  if (!stamp) return undefined;
  const task =
    /(?:^|\/)samples_([^/]+)_[^_/]+$/i.exec(path)?.[1] ??
    /(?:^|\/)\d{8}_\d{6}_samples_([^/]+)\.jsonl(?:\.gz)?$/i.exec(path)?.[1];
  return task ? { task, stamp } : undefined;
}

/** Extracts the task's key from the name of a lighteval details file. */
export const parseDetailsFileName = (path: string) =>
  /(?:^|\/)details_([^/]+)_\d{4}-\d\d-\d\dT[\d.-]+\.parquet$/.exec(path)?.[1];

/** Extracts the UUID from the name of an Every Eval Ever record or instance file. */
export const parseEeeFileName = (path: string) =>
  /(?:^|[\\/])([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:\.json|_samples\.jsonl)$/i.exec(path)?.[1];

/** Whether a file has per-example scores that are read together with a results file. */
export const isSamplesFile = (path: string) =>
  Boolean(
    parseSamplesFileName(path) ??
      parseDetailsFileName(path) ??
      (path.endsWith('.jsonl') && parseEeeFileName(path)),
  );

/** Whether the name is that of a JSON file other than a `samples_*` file. */
export const isNonSampleJson = (name: string) => /^(?!samples_)[^/]*\.json(?:\.gz)?$/i.test(name);

/** Whether a file found in a folder could be a result. `._*` files are macOS metadata. */
export const mayBeResult = (path: string) =>
  /\.(?:jsonl?|ndjson|ya?ml|md|eval|csv|tsv|xlsx|parquet|xml)(?:\.gz)?$/i.test(path) &&
  !/(?:^|\/)\._[^/]*$/.test(path) &&
  !isSamplesFile(path);

/** Whether a skipped file is worth naming: it holds data, and is not a well-known file of a model or a project. */
export const looksLikeResult = (path: string) =>
  /\.(?:jsonl?|ndjson|csv|tsv|xlsx?|ods|parquet|xml|eval|zip)(?:\.gz)?$|(?:result|score)[^/]*\.(?:ya?ml|txt|pkl)$/i.test(
    path,
  ) &&
  !/(?:^|\/)(?:\._|package|tokenizer|vocab|special_tokens|added_tokens)[^/]*$|(?:config|\.index)\.json$/i.test(
    path,
  );

export const noModelIndexError = () =>
  otherKindError(
    'This README or model card has no model-index results in its front matter. Pass a results file instead.',
  );

function samplesFileError(path = ''): FormatError {
  const stamp = parseRunTimestamp(path) ?? '*';
  return otherKindError(
    `This is a samples file, which is read together with its run's results. Pass the results_${stamp}.json in the same folder instead.`,
  );
}

export function rejectZip(content: Uint8Array | string): void {
  const start =
    typeof content === 'string' ? content.slice(0, 4) : String.fromCharCode(...content.subarray(0, 4));
  if (start !== 'PK\x03\x04') return;
  throw new FormatError('This is a zip archive, but not an Inspect .eval log. Extract it.');
}

/** Rejects files that can be recognised from their first characters: placeholders and samples files. */
export function rejectByLeadingText(text: string, path: string | undefined): void {
  rejectPlaceholder(text);
  if (/^(?:\[\s*)?\{\s*"doc_id"\s*:/.test(leadingText(text))) throw samplesFileError(path);
}

const NON_RESULT_KINDS: [kind: string, ...fields: string[]][] = [
  ['an EvalGuard policy', 'id', 'thresholds'],
  ['an EvalGuard guardrail', 'id', 'targets'],
  ['a task config', 'task', 'dataset_path'],
  ['a task config', 'task', 'include'],
  ['a task config', 'task', 'group'],
  ['a task config', 'doc_to_text'],
];

/** The error for a file that parses, but that no reader recognises. */
export const unknownFormatError = (knownTypes: string) =>
  otherKindError(
    `The file is well-formed, but it is not a results file in a known format (${knownTypes}). Save the scores as a table, such as a CSV with the columns model, task, metric and value, or in EvalGuard's own format: {"model_name": "acme/chat", "results": [{"task": "quiz", "metric": "acc", "value": 0.8}]}.`,
  );

/** Builds the error for a well-formed document that matches no format. */
export function notAResultError(
  document: unknown,
  path: string | undefined,
  knownTypes: string,
): FormatError {
  const has = (field: string) => valueAt(document, field) !== undefined;
  const hint = "Pass the file that contains the run's scores.";
  if (valueAt(asArray(document)[0] ?? document, 'doc_id') !== undefined) return samplesFileError(path);
  if (has('adapter_spec') && has('scenario_spec')) {
    return otherKindError(
      "This is a HELM run spec, which contains no scores. Pass the run's folder, including its stats.json.",
    );
  }
  const [kind] = NON_RESULT_KINDS.find(([, ...fields]) => fields.every(has)) ?? [];
  if (kind) return otherKindError(`This is ${kind}, not a results file. ${hint}`);
  if (path === undefined && typeof document === 'string' && mayBeResult(document))
    return new FormatError('The content is a file name. Read the file and pass its contents instead.');
  // A failed download can save the server's error text, such as "Entry not found", under the requested name.
  const isFailedDownload = typeof document === 'string' && /\.json$/i.test(path ?? '');
  const isCorrupt =
    isFailedDownload ||
    (has('model_name') && /(?:^|\/)results[^/]*$/i.test(path ?? '')) ||
    has('evaluation_results') ||
    (has('results') && ['config_general', 'configs', 'versions', 'model_name', 'eval'].some(has));
  if (isCorrupt || typeof document !== 'object')
    return new FormatError(`This is not a results file in a known format (${knownTypes}). ${hint}`, {
      isOtherKind: !isCorrupt,
    });
  return unknownFormatError(knownTypes);
}
