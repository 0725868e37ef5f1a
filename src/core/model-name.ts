import type { ModelInfo } from '../../api-models/typescript/axios/models';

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
