import { readFileSync, statSync } from 'node:fs';
import { decodeText, normaliseLineBreaks } from '../../parsing/decode';
import { FormatError } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { isJsonLines } from '../../parsing/json-lines';
import { fileTooLargeError, MAX_BYTES, MAX_YAML_LENGTH } from '../../parsing/limits';
import { parseTable } from '../../parsing/table';
import { parseYaml, type YamlFile } from '../../parsing/yaml';
import { valueAt } from '../../shared/values';
import { readQuestionDocument } from './document';
import type { Source } from './entry';
import { readTable } from './table';

function readBytes(file: string): Uint8Array {
  try {
    if (statSync(file).size <= MAX_BYTES) return readFileSync(file);
  } catch (error) {
    throw new FormatError(
      `Cannot read the file (${valueAt(error, 'code')}). Check its path and permissions.`,
    );
  }
  throw fileTooLargeError();
}

function parseDocument(
  file: string,
  bytes: Uint8Array,
): Parameters<typeof readQuestionDocument>[0] | undefined {
  if (!/\.(?:ya?ml|json)(?:\.gz)?$/i.test(file)) return undefined;
  const text = normaliseLineBreaks(decodeText(bytes));
  if (!/\.json(?:\.gz)?$/i.test(file)) return parseYaml(text);
  if (!/^\s*\{/.test(text) || isJsonLines(text)) return undefined;
  const value = parseJson(text);
  if (valueAt(value, 'questions') === undefined) return undefined;
  if (text.length > MAX_YAML_LENGTH) return { value };
  // JSON is YAML, whose parser knows lines. It is slow, so it runs only once there is a problem to locate.
  let yaml: YamlFile | undefined;
  const locate: YamlFile['locate'] = (path) => {
    yaml ??= parseYaml(text);
    return yaml.locate(path);
  };
  return { value, locate };
}

export function readSource(file: string, columns: Record<string, string> = {}): Source {
  const bytes = readBytes(file);
  const document = parseDocument(file, bytes);
  if (!document) return readTable(parseTable(bytes, file, { isTable: true, allowShortRows: true }), columns);
  if (Object.keys(columns).length) throw new FormatError('--column applies only to tables. Omit it.');
  return readQuestionDocument(document);
}
