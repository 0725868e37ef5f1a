import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { DocumentPath } from '../shared/problems';
import { quote } from '../shared/text';
import { type FilePosition, FormatError, placeAt } from './error';
import { MAX_YAML_LENGTH, tooDeep, tooMuchYaml } from './limits';
import { maskText } from './secrets';
import { enforceYamlLimits } from './yaml-limits';

/** A parsed YAML file, which can say where each of its values stands. */
export interface YamlFile {
  value: unknown;
  /** The place of the value at `path`, or of the nearest one above it. */
  locate(path: DocumentPath): FilePosition;
}

function offsetOf(document: Document, path: DocumentPath): number {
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

// The library's own check compares every key with every other.
function refuseRepeatedKeys(document: Document, text: string): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue;
        const name = String(key.value);
        if (seen.has(name)) {
          const place = placeAt(text, key.range?.[0] ?? 0);
          throw new FormatError(`The key ${quote(name)} is there twice. Keep one of the two.`, { place });
        }
        seen.add(name);
      }
    },
  });
}

export function parseYaml(text: string): YamlFile {
  if (text.length > MAX_YAML_LENGTH) throw tooMuchYaml();
  let document: Document;
  try {
    document = parseDocument(text, {
      prettyErrors: false,
      merge: true,
      uniqueKeys: false,
      logLevel: 'error',
    });
    refuseRepeatedKeys(document, text);
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
  const [error] = document.errors;
  if (error) {
    const place = placeAt(text, error.pos[0]);
    if (error.code === 'RESOURCE_EXHAUSTION') throw tooDeep(place);
    const reason =
      error.code === 'MULTIPLE_DOCS'
        ? 'It holds several YAML documents. Give each its own file.'
        : `It is not valid YAML (${maskText(error.message)}). Mend it at this place.`;
    throw new FormatError(reason, { place });
  }
  enforceYamlLimits(document, text);
  try {
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    return { value, locate: (path) => placeAt(text, offsetOf(document, path)) };
  } catch {
    throw new FormatError(
      'A YAML merge key (<<) or tag has a value that does not suit it. Write the values out.',
    );
  }
}
