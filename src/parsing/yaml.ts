import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { DocumentPath } from '../shared/problems';
import { quote } from '../shared/text';
import { type FilePosition, FormatError, positionAt } from './error';
import { MAX_YAML_LENGTH, tooDeepError, yamlTooLargeError } from './limits';
import { maskText } from './secrets';
import { enforceYamlLimits } from './yaml-limits';
import { rejectOddWhitespace } from './yaml-whitespace';

/** A parsed YAML file that can look up the position of each value. */
export interface YamlFile {
  value: unknown;
  /** Returns the position of the value at `path`, or of its nearest existing ancestor. */
  locate(path: DocumentPath): FilePosition;
}

function findOffset(document: Document, path: DocumentPath): number {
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

// The library's own duplicate check takes quadratic time.
function rejectDuplicateYamlKeys(document: Document, text: string): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue;
        const name = String(key.value);
        if (seen.has(name)) {
          const place = positionAt(text, key.range?.[0] ?? 0);
          throw new FormatError(`Duplicate key ${quote(name)}. Remove one of them.`, { place });
        }
        seen.add(name);
      }
    },
  });
}

export function parseYaml(text: string): YamlFile {
  if (text.length > MAX_YAML_LENGTH) throw yamlTooLargeError();
  let document: Document;
  try {
    document = parseDocument(text, {
      prettyErrors: false,
      merge: true,
      uniqueKeys: false,
      logLevel: 'error',
    });
    rejectOddWhitespace(document, text);
    rejectDuplicateYamlKeys(document, text);
  } catch (error) {
    throw error instanceof RangeError ? tooDeepError() : error;
  }
  const [error] = document.errors;
  if (error) {
    const place = positionAt(text, error.pos[0]);
    if (error.code === 'RESOURCE_EXHAUSTION') throw tooDeepError(place);
    const reason =
      error.code === 'MULTIPLE_DOCS'
        ? 'The file contains several YAML documents. Put each in its own file.'
        : `Invalid YAML: ${maskText(error.message)}.`;
    throw new FormatError(reason, { place });
  }
  enforceYamlLimits(document, text);
  try {
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    return { value, locate: (path) => positionAt(text, findOffset(document, path)) };
  } catch {
    throw new FormatError('A YAML merge key (<<) or tag has an invalid value. Replace it with plain values.');
  }
}
