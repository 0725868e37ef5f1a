import type { ModelInfo, ReportSummary } from '../../api-models/typescript/axios/models';
import { quote } from '../shared/text';

/** Every name that a model answers to, in lower case. */
export const namesOf = ({ id, name, namespace, aliases = [] }: ModelInfo): string[] => [
  ...new Set(
    [id, name, ...aliases.flatMap((alias) => [alias, `${namespace}/${alias}`])].map((text) =>
      text.toLowerCase(),
    ),
  ),
];

/** A new model from `namespace/name`, or from a bare name, which gets the namespace `local`. */
export function modelFromName(reference: string): ModelInfo | undefined {
  const parts = reference.split('/').map((part) => part.trim());
  const [namespace, name] = parts.length === 1 ? ['local', ...parts] : parts;
  // A dot segment could never be asked for in a URL.
  if (parts.length > 2 || !namespace || !name || parts.some((part) => /^\.\.?$/.test(part))) return undefined;
  const id = `${namespace}/${name}`;
  return id.length <= 512 ? { id, name, namespace } : undefined;
}

// A drive, a leading slash or dot, a backslash, three parts, or a folder that no hub has as a namespace.
const PATH = /^(?:[a-z]:[\\/]|[/~]|\.\.?\/|(?:models|checkpoints|outputs?)\/)|\\|\/.*\//i;

/** Folder names that every training run uses, and that so do not identify a model. */
const GENERIC_FOLDER =
  /^(?:(?:checkpoints?|ckpts?|(?:global[_-]?)?steps?|epoch|iter|final|best|last|latest|merged|hf|huggingface|actor|model|adapter|\d+)(?:[_=-]|(?=\d+(?:[_-]|$))|$))+$/i;
const MAX_FOLDER_LENGTH = 40;
const isGenericFolder = (name: string) => name.length <= MAX_FOLDER_LENGTH && GENERIC_FOLDER.test(name);

/** The repository and commit of a snapshot in the Hugging Face cache. */
export function parseHubCachePath(path: string): { id: string; revision: string } | undefined {
  const [, repository, revision] =
    /(?:^|[\\/])models--([^\\/]+)[\\/]snapshots[\\/]([^\\/]+)[\\/]?$/.exec(path) ?? [];
  return repository && revision ? { id: repository.replace('--', '/'), revision } : undefined;
}

/** A path's last part, with as many of its parents as it takes to name the run: `run-a-checkpoint-500`. */
function nameOfPath(path: string): string {
  const parts = path.split(/[\\/]/).filter((part) => !/^(?:\.{0,2}|~|[a-z]:)$/i.test(part));
  let start = parts.length - 1;
  while (start > 0 && isGenericFolder(parts[start] ?? '')) start -= 1;
  return parts.slice(start).join('-');
}

/**
 * The new model that a file's id, bare name or path stands for. `released` is the model that 0.1.0 named after a
 * path's last part, if that is another one. Report ids hash it.
 */
export function modelNamed(text: string): { model?: ModelInfo; released?: ModelInfo; isPath: boolean } {
  const given = text.trim().replace(/[\\/]+$/, '');
  if (!PATH.test(given)) return { model: modelFromName(given), isPath: false };
  const last = modelFromName(given.split(/[\\/]/).at(-1) ?? '');
  const model = last && (modelFromName(parseHubCachePath(given)?.id ?? nameOfPath(given)) ?? last);
  return { model, released: model?.id === last?.id ? undefined : last, isPath: true };
}

/** Returns a function that gives a warning for each further path whose report goes to the same model. */
export function createPathCollisionCheck(): (nameInFile: string | undefined, modelId: string) => string[] {
  const pathsByModel = new Map<string, Set<string>>();
  return (nameInFile = '', modelId) => {
    const path = nameInFile.trim().replace(/[\\/]+$/, '');
    const paths = pathsByModel.get(modelId) ?? new Set();
    if (!PATH.test(path) || paths.has(path)) return [];
    const [first] = paths;
    pathsByModel.set(modelId, paths.add(path));
    if (first === undefined) return [];
    return [
      `The paths ${quote(first)} and ${quote(path)} both name the model ${quote(modelId)}, so their results are merged. If they are different checkpoints, give each its own model id.`,
    ];
  };
}

/** The id of a report's model. */
export const modelOf = ({ namespace, model_name }: ReportSummary) => `${namespace}/${model_name}`;
