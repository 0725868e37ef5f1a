import type { ModelInfo, ReportSummary } from '../../api-models/typescript/axios/models';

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

/** The new model that a file's id, bare name or path stands for. A path gives its last part. */
export function modelNamed(text: string): { model?: ModelInfo; isPath: boolean } {
  const given = text.trim().replace(/[\\/]+$/, '');
  const isPath = PATH.test(given);
  return { model: modelFromName(isPath ? (given.split(/[\\/]/).at(-1) ?? '') : given), isPath };
}

/** The id of a report's model. */
export const modelOf = ({ namespace, model_name }: ReportSummary) => `${namespace}/${model_name}`;
