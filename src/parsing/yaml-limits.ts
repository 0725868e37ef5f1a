import { type Document, isAlias, isCollection, isNode, isPair } from 'yaml';
import { quote } from '../shared/text';
import { FormatError, positionAt } from './error';
import { MAX_ALIASES, MAX_DEPTH, MAX_YAML_LENGTH, tooDeepError, tooManyAliasesError } from './limits';
import { maskText } from './secrets';

/** Checks the size and depth that the document would have with its aliases expanded, without expanding them. */
export function enforceYamlLimits(document: Document, text: string): void {
  const anchors = new Map<string, { length: number; levels: number }>();
  let aliases = 0;
  let aliasedLength = 0;

  function measureDepth(node: unknown, depth: number): number {
    if (isPair(node)) return Math.max(measureDepth(node.key, depth), measureDepth(node.value, depth));
    if (!isNode(node)) return 0;
    const [start, end] = node.range ?? [0, 0];
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) {
        const reason = `The YAML alias ${quote(maskText(node.source))} has no anchor before it. Add the anchor, or quote the value if it is plain text.`;
        throw new FormatError(reason, { place: positionAt(text, start) });
      }
      aliases += 1;
      aliasedLength += target.length;
      if (depth + target.levels > MAX_DEPTH) throw tooDeepError(positionAt(text, start));
      if (aliases > MAX_ALIASES || aliasedLength > MAX_YAML_LENGTH)
        throw tooManyAliasesError(positionAt(text, start));
      return target.levels;
    }
    // An alias inside its own anchor would nest infinitely.
    const extent = { length: 0, levels: Number.POSITIVE_INFINITY };
    if (node.anchor) anchors.set(node.anchor, extent);
    const aliasedBefore = aliasedLength;
    let levels = 0;
    if (isCollection(node)) {
      if (depth >= MAX_DEPTH) throw tooDeepError(positionAt(text, start));
      for (const item of node.items) levels = Math.max(levels, measureDepth(item, depth + 1));
      levels += 1;
    }
    extent.length = end - start + aliasedLength - aliasedBefore;
    extent.levels = levels;
    return levels;
  }

  measureDepth(document.contents, 0);
}
