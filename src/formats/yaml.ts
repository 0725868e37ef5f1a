import { type Document, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import type { Path } from '../core/problems';
import { FormatError, type Place, placeAt } from './error';

/** A parsed YAML file, which can say where each of its values stands. */
export interface YamlFile {
  value: unknown;
  /** The place of the value at `path`, or of the nearest one above it. */
  locate(path: Path): Place;
}

function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? node.range?.[0] : 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    node = pair ? pair.value : isSeq(node) ? node.get(step, true) : undefined;
    const marked = pair ? pair.key : node;
    if (!isNode(marked)) break;
    offset = marked.range?.[0];
  }
  return offset ?? 0;
}

export function parseYaml(text: string): YamlFile {
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: 'error' });
  const [error] = document.errors;
  if (error)
    throw new FormatError(`It is not valid YAML: ${error.message}.`, { place: placeAt(text, error.pos[0]) });
  try {
    return { value: document.toJS(), locate: (path) => placeAt(text, offsetOf(document, path)) };
  } catch {
    throw new FormatError('Its YAML aliases are undefined or expand too far. Write the values out.');
  }
}
