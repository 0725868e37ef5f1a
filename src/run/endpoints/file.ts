import type { EndpointFile } from '../../../api-models/typescript/axios/models';
import * as validators from '../../../api-models/typescript/validators/all-errors.js';
import { ProblemCollector } from '../../catalog/problem-collector';
import { FormatError } from '../../parsing/error';
import { maskKnownTokens } from '../../parsing/secrets';
import type { DocumentProblem } from '../../shared/problems';

const CHAT_FIELDS = ['base_url', 'api_key_env'] as const;
const HTTP_FIELDS = ['url', 'method', 'body', 'response_path'] as const;

export const apiOf = ({ api, url }: EndpointFile) => api ?? (url ? 'http' : 'openai');

function findUnusedFields(settings: EndpointFile): DocumentProblem[] {
  const api = apiOf(settings);
  const [unused, fix] =
    api === 'http'
      ? [CHAT_FIELDS, 'Use url and headers.']
      : [HTTP_FIELDS, 'Use base_url and parameters, or set api to http.'];
  return unused
    .filter((name) => settings[name] !== undefined)
    .map((name) => ({ path: [name], message: `does not apply to the ${api} API. ${fix}` }));
}

/** Reads an endpoint file. The error lists every problem with its line. */
export function readEndpointFile(file: string): EndpointFile {
  const collector = new ProblemCollector();
  const entry = collector.readEntry(file, validators.EndpointFile);
  const settings = validators.EndpointFile(entry.record) ? entry.record : {};
  collector.add(entry, findUnusedFields(settings));
  const [first, ...others] = collector.problems;
  if (!first) return settings;
  const lines = others.map(({ line, column, message }) => `${file}:${line}:${column}: ${message}`);
  const place = { line: first.line, column: first.column };
  throw new FormatError(maskKnownTokens([first.message, ...lines].join('\n')), { file, place });
}
