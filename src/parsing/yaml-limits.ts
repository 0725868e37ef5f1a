import { type Document, isAlias, isCollection, isNode, isPair } from 'yaml';
import { quote } from '../shared/text';
import { FormatError, placeAt } from './error';
import { MAX_ALIASES, MAX_DEPTH, MAX_YAML_LENGTH, tooDeep, tooManyAliases } from './limits';
import { maskText } from './secrets';

/** Measures a document as if its aliases were written out, without writing them out. */
export function enforceYamlLimits(document: Document, text: string): void {
  const anchors = new Map<string, { length: number; levels: number }>();
  let aliases = 0;
  let aliasedLength = 0;

  function levelsOf(node: unknown, depth: number): number {
    if (isPair(node)) return Math.max(levelsOf(node.key, depth), levelsOf(node.value, depth));
    if (!isNode(node)) return 0;
    const [start, end] = node.range ?? [0, 0];
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) {
        const reason = `The YAML alias ${quote(maskText(node.source))} has no anchor before it. Add one, or put the text in quotes.`;
        throw new FormatError(reason, { place: placeAt(text, start) });
      }
      aliases += 1;
      aliasedLength += target.length;
      if (depth + target.levels > MAX_DEPTH) throw tooDeep(placeAt(text, start));
      if (aliases > MAX_ALIASES || aliasedLength > MAX_YAML_LENGTH)
        throw tooManyAliases(placeAt(text, start));
      return target.levels;
    }
    // An alias inside its own anchor nests without end.
    const extent = { length: 0, levels: Number.POSITIVE_INFINITY };
    if (node.anchor) anchors.set(node.anchor, extent);
    const aliasedBefore = aliasedLength;
    let levels = 0;
    if (isCollection(node)) {
      if (depth >= MAX_DEPTH) throw tooDeep(placeAt(text, start));
      for (const item of node.items) levels = Math.max(levels, levelsOf(item, depth + 1));
      levels += 1;
    }
    extent.length = end - start + aliasedLength - aliasedBefore;
    extent.levels = levels;
    return levels;
  }

  levelsOf(document.contents, 0);
}
