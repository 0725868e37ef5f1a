import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readReport } from '../../src/formats';

const text = '{\n"model_name": "café",\n"results": {"t": {"acc": 0.5}}\n}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['a BOM', Buffer.from(`\uFEFF${text}`)],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['UTF-16LE', utf16(`\uFEFF${text}`)],
  ['UTF-16BE and no BOM', utf16(text).swap16()],
  ['gzip', gzipSync(text)],
  ['keys in another order', '{"results":{"t":{"acc":5e-1}},"model_name":"caf\\u00e9"}'],
])('returns the same report with %s', (_, content) => {
  expect(readReport({ content })).toEqual(readReport({ content: text }));
});

it.each([
  ['a missing comma', '{\n "a": NaN\n "b": 2}', /^f:3:2: .*comma expected/],
  ['a trailing comma', '{"a": 1,}', /^f:1:9: Invalid JSON/],
  ['an unquoted value, without echoing it', '{"api_key": hunter2}', /^f:1:13: (?!.*hunter2)/],
  ['a truncated string', '{"results": {"t', /^f:1:14: Unexpected end of JSON/],
  ['a truncated object', '{"results": {}', /^f:1:15: Unexpected end of JSON/],
  ['a comment line', `// run 1\n${text}`, /^f:2:1: Unexpected text before the JSON/],
  ['a comment line before a list', '// run 1\n[\n  {\n    "a": 1\n  }\n]', /^f:2:1: Unexpected text before/],
  ['a Markdown fence around a list', '```json\n[{"a": 1}]\n```', /^f:2:1: Unexpected text before/],
  ['an empty file', ' \n', /^f: The file is empty/],
  ['Latin-1', Buffer.from(text, 'latin1'), /^f:2:19: .*Save it as UTF-8/],
  ['truncated gzip', gzipSync(text).subarray(0, 20), /gzip data is corrupt or truncated/],
  ['oversized gzip', gzipSync(Buffer.alloc(65 * 2 ** 20)), /limit of 64 MiB/],
  ['deep JSON', '['.repeat(1e5), /^f:1:65: .*limit of 64 levels/],
  ['deep YAML', `${'- '.repeat(2e4)}x`, /limit of 64 levels/],
  ['a YAML cycle', 'results: &a [*a]', /limit of 64 levels/],
  ['oversized YAML', `a: ${'x'.repeat(2 ** 21)}`, /limit of 2 MiB/],
  ['bad YAML', 'a: 1\n  b: 2', /^f:\d+:\d+: Invalid YAML/],
  ['a duplicate YAML key', 'results: []\nresults: []', /^f:2:1: Duplicate key "results"/],
  ['two YAML documents', 'a: 1\n---\na: 2', /^f:2:1: .*several YAML documents/],
  ['another kind of file', '{"name": "x"}', /not a results file in a known format/],
])('rejects %s', (_, content, message) => {
  expect(() => readReport({ name: 'f', content })).toThrow(message);
});

it.each([
  ['lm_eval', 'Did you mean "lm-eval"?'],
  ['evalguard', 'not in the format "evalguard"'],
])('rejects the type %s for an lm-eval file', (type, message) => {
  expect(() => readReport({ content: text }, { report_type: type })).toThrow(message);
});
