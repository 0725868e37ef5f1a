import { decodeText, normaliseLineBreaks } from '../parsing/decode';
import { FormatError, positionAt } from '../parsing/error';
import { parseJson } from '../parsing/json';
import { parseYaml } from '../parsing/yaml';
import { noModelIndexError, rejectByLeadingText, rejectZip } from './other-kinds';

const MODEL_INDEX = /^["']?model-index["']?[ \t]*:/m;

/** Returns a Markdown file's front matter. The opening `---` is included so that line numbers stay correct. */
function frontMatter(text: string): string | undefined {
  const opening = /^\s*---[ \t]*\r?\n/.exec(text)?.[0];
  const length = opening ? text.slice(opening.length).search(/^---[ \t]*\r?$/m) : -1;
  return opening && length !== -1 ? text.slice(0, opening.length + length) : undefined;
}

/** Parses a JSON file, a YAML file, or the front matter of a model card. */
export function parseFile(content: Uint8Array | string, name: string | undefined): unknown {
  rejectZip(content);
  const text = normaliseLineBreaks(decodeText(content));
  const front = frontMatter(text);
  if (front && MODEL_INDEX.test(front)) return parseYaml(front).value;
  if (/\.md(?:\.gz)?$/i.test(name ?? '')) {
    if (front || !/^\s*---/.test(text) || !MODEL_INDEX.test(text)) throw noModelIndexError();
    throw new FormatError(
      'The front matter has no closing ---, so the file may be truncated. Download it again, or add the closing line.',
    );
  }
  if (front && !/^(?:results|- dataset):/m.test(text)) throw noModelIndexError();
  if (!text.trim()) throw new FormatError('The file is empty. Pass the results file of a finished run.');
  rejectByLeadingText(text, name);
  // A brace followed by an unquoted key is flow-style YAML, not JSON.
  if (/^\s*(?:\[|\{(?!\s*[a-z_]+: ))/.test(text)) return parseJson(text);
  try {
    return parseYaml(text).value;
  } catch (error) {
    const start = text.search(/\n(?:\[\s*)?\{\s*"/);
    if (start === -1) throw error;
    throw new FormatError('Unexpected text before the JSON, which starts here. Remove that text.', {
      place: positionAt(text, start + 1),
    });
  }
}
