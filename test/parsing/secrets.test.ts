import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readReport } from '../../src/formats';
import { canonicalise } from '../../src/parsing/canonical';
import { maskText } from '../../src/parsing/secrets';

const read = (document) => readReport({ content: JSON.stringify(document) });
const random = 'aB3'.repeat(12);

it.each([
  ['model=m,api_key=abc,token=def,n=1', 'model=m,api_key=***,token=***,n=1'],
  ['{"apiKey": "a\\"bc", "n": 1}', '{"apiKey": "***", "n": 1}'],
  ['{"password": 1234}', '{"password": "***"}'],
  ["header={'X-Api-Key': 'abc'}", "header={'X-Api-Key': '***'}"],
  ['password="never closed', 'password="***"'],
  ['Authorization: Bearer abc', 'Authorization: ***'],
  ['run --api-key abc --limit 5', 'run --api-key *** --limit 5'],
  ['base_url=https://me:p@ss@example.com/v1,n=1', 'base_url=https://***@example.com/v1,n=1'],
  ['https://example.com/?v=1&key=abc&sig=def#top', 'https://example.com/?v=1&key=***&sig=***#top'],
  ['https://example.com/?next=/in?token=abc', 'https://example.com/?next=/in?token=***'],
  [`used hf_${random} and sk-proj-${random}`, 'used *** and ***'],
])('masks %s', (text, masked) => expect(maskText(text)).toBe(masked));

it.each([
  'tokenizer=a/b,max_tokens=5,max_token=5,add_bos_token=True,think_end_token=</think>,token=True',
  'image_token=<image>,eos_token_id=2',
  'sk-quad-extractive-question-answering',
  'The password is {{answer}}',
])('does not mask %s', (text) => expect(maskText(text)).toBe(text));

it.each([
  'model=m,api_key=73914628',
  { model: 'm', api_key: '73914628' },
  { model: 'm', api_key: 73914628 },
  { model: 'm', credentials: { value: '73914628' }, headers: ['Authorization: Basic 73914628'] },
])('masks the secret in %j throughout the report', (model_args) => {
  const metadata = typeof model_args === 'string' ? { model_args } : model_args;
  const report = read({ results: { t: { acc: 1 } }, config: { model_args }, configs: { t: { metadata } } });
  expect(report.model).toBe('m');
  expect(JSON.stringify(report)).not.toContain('73914628');
  expect(readReport({ content: report.source })).toEqual(report);
});

it.each([
  {
    results: { secret: { password: 0.5, token: 'NaN' } },
    group_subtasks: { secret: ['password'] },
    versions: { secret: 'Yaml' },
    tokenizer_eos_token: ['</s>', '2'],
  },
  { results: [{ task: 'secret: keeping', metric: 'token=exact', value: 1 }] },
])('does not mask ids, scores or tokenizer tokens in %j', (document) => {
  expect(JSON.parse(read(document).source)).toEqual(document);
});

it('is idempotent', () => {
  const pieces = [
    ...'=:,"\'\\ ?&@/{}-.x1',
    '://',
    '": ',
    '--',
    '***',
    'Bearer ',
    'true',
    'sk-',
    'hf_',
    random,
  ];
  const names = ['token', 'api_key', 'key', 'model_args', 'task', 'versions'];
  const text = fc.string({
    unit: fc.constantFrom(...pieces, ...names, 'token=', '?key='),
    maxLength: 14,
    size: 'max',
  });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.double(),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...names), tie('value'), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(value, (document) => {
      const once = canonicalise(document);
      expect(canonicalise(once)).toEqual(once);
    }),
    { seed: 1, numRuns: 3000, examples: [['?.token=&}'], ['://token=?}@']] },
  );
});

// At this length, a quadratic search would exceed the test timeout.
it.each(['a', ' ', 'eyJ-', 'eyJa.', 'sk-', '://', '?a=', 'token ', 'token=\\', '--a ', 'Bearer '])(
  'handles a megabyte of %j',
  (piece) => {
    const masked = maskText(`${piece.repeat(2 ** 20 / piece.length)} , token=abc`);
    expect(masked.slice(-9)).toBe('token=***');
  },
);
