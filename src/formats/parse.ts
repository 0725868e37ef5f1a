import { decodeText, withLineFeeds } from '../parsing/decode';
import { FormatError, placeAt } from '../parsing/error';
import { parseJson } from '../parsing/json';
import { parseYaml } from '../parsing/yaml';
import { noModelIndex, refuseByOpening, refuseZip } from './other-kinds';

const MODEL_INDEX = /^["']?model-index["']?[ \t]*:/m;

/** A Markdown file up to the fence that closes its front matter, so that places stay true. */
function frontMatter(text: string): string | undefined {
  const opening = /^\s*---[ \t]*\r?\n/.exec(text)?.[0];
  const length = opening ? text.slice(opening.length).search(/^---[ \t]*\r?$/m) : -1;
  return opening && length !== -1 ? text.slice(0, opening.length + length) : undefined;
}

/** The document in a JSON or YAML file, or in the front matter of a model card. */
export function parseFile(content: Uint8Array | string, name: string | undefined): unknown {
  refuseZip(content);
  const text = withLineFeeds(decodeText(content));
  const front = frontMatter(text);
  if (front && MODEL_INDEX.test(front)) return parseYaml(front).value;
  if (/\.md(?:\.gz)?$/i.test(name ?? '')) {
    if (front || !/^\s*---/.test(text) || !MODEL_INDEX.test(text)) throw noModelIndex();
    throw new FormatError('Its front matter has no closing ---, like a cut-off download. Fetch or mend it.');
  }
  if (front && !/^(?:results|- dataset):/m.test(text)) throw noModelIndex();
  if (!text.trim()) throw new FormatError('It is empty. Give the results file of a finished run.');
  refuseByOpening(text, name);
  // A brace before a bare word opens YAML's flow style.
  if (/^\s*(?:\[|\{(?!\s*[a-z_]+: ))/.test(text)) return parseJson(text);
  try {
    return parseYaml(text).value;
  } catch (error) {
    const start = text.search(/\n(?:\[\s*)?\{\s*"/);
    if (start === -1) throw error;
    throw new FormatError('Other text stands before the JSON, which begins here. Remove it.', {
      place: placeAt(text, start + 1),
    });
  }
}
