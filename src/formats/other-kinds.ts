/** Files that people take for results, and what to tell them. */
import { FormatError, otherKind } from '../parsing/error';
import { asList, at } from '../shared/values';

/** The timestamp that lm-eval ends the names of one run's results and samples with. */
export const runStamp = (path: string) =>
  /_(\d{4}-\d\d-\d\dT[\d.-]+)\.jsonl?(?:\.gz)?$/i.exec(path)?.[1]?.toUpperCase();

/** What the name of one of lm-eval's samples files says. */
export function samplesName(path: string): { task: string; stamp: string } | undefined {
  const stamp = runStamp(path);
  const task = stamp && /(?:^|\/)samples_([^/]+)_[^_/]+$/i.exec(path)?.[1];
  return stamp && task ? { task, stamp } : undefined;
}

/** Whether a file in a folder is worth opening. `._*` files are macOS's notes on their neighbours. */
export const mayBeResult = (path: string) =>
  /\.(?:json|ya?ml|md|eval)(?:\.gz)?$/i.test(path) && !/(?:^|\/)\._[^/]*$/.test(path) && !samplesName(path);

export const noModelIndex = () =>
  otherKind(
    'It is a README or model card with no model-index results in its front matter. Give a results file.',
  );

function samplesFile(path = ''): FormatError {
  const stamp = runStamp(path) ?? '*';
  return otherKind(
    `It is a samples file, which is read along with its run's results. Give the results_${stamp}.json beside it.`,
  );
}

export function refuseZip(content: Uint8Array | string): void {
  const start =
    typeof content === 'string' ? content.slice(0, 4) : String.fromCharCode(...content.subarray(0, 4));
  if (start !== 'PK\x03\x04') return;
  throw new FormatError(
    'It is a zip archive, such as an Inspect .eval log. Convert a log with `inspect log convert --to json --output-dir DIR FILE`; unpack any other.',
  );
}

const openingOf = (text: string) => text.slice(0, 1000).trimStart();

/** Refuses what a download leaves in place of the file. */
export function refuseStandIn(text: string): void {
  const opening = openingOf(text);
  if (opening.startsWith('version https://git-lfs.')) {
    throw new FormatError(
      'It is a Git LFS pointer, not the file itself. Fetch the file with `git lfs pull`.',
    );
  }
  if (/^<(?:!doctype html|html|head|body)\b/i.test(opening)) {
    throw new FormatError('It is an HTML page, not the file that the page shows. Download the raw file.');
  }
}

/** Refuses what the start of a text gives away. */
export function refuseByOpening(text: string, path: string | undefined): void {
  refuseStandIn(text);
  if (/^(?:\[\s*)?\{\s*"doc_id"\s*:/.test(openingOf(text))) throw samplesFile(path);
}

const KINDS: [kind: string, ...fields: string[]][] = [
  ['an EvalGuard policy', 'id', 'thresholds'],
  ['an EvalGuard guardrail', 'id', 'targets'],
  ['a task config', 'task', 'dataset_path'],
  ['a task config', 'task', 'include'],
  ['a task config', 'task', 'group'],
  ['a task config', 'doc_to_text'],
];

/** The error for a well-formed document that no format reads. */
export function notAResult(document: unknown, path: string | undefined, knownTypes: string): FormatError {
  const has = (field: string) => at(document, field) !== undefined;
  const cure = "Give the file that holds a run's scores.";
  if (at(asList(document)[0] ?? document, 'doc_id') !== undefined) return samplesFile(path);
  if (has('adapter_spec') && has('scenario_spec')) {
    return otherKind(
      "It is a HELM run spec, which holds no scores. Give the run's folder, with its stats.json.",
    );
  }
  const [kind] = KINDS.find(([, ...fields]) => fields.every(has)) ?? [];
  if (kind) return otherKind(`It is ${kind}, not a results file. ${cure}`);
  if (path === undefined && typeof document === 'string' && mayBeResult(document))
    return new FormatError("It is a file's name. Read the file, and give its content.");
  // A server's "Entry not found", saved under the name that was asked for.
  const isFailedDownload = typeof document === 'string' && /\.json$/i.test(path ?? '');
  const isDamaged =
    isFailedDownload ||
    (has('model_name') && /(?:^|\/)results[^/]*$/i.test(path ?? '')) ||
    has('evaluation_results') ||
    (has('results') && ['config_general', 'configs', 'versions', 'model_name', 'eval'].some(has));
  return new FormatError(`It is not a results file in a known format (${knownTypes}). ${cure}`, {
    isOtherKind: !isDamaged,
  });
}
