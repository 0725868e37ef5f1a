import { expect, it } from 'vitest';
import { parseYaml } from '../../src/parsing/yaml';

const aliases = (count) => `a: &a 1\nb: [${Array(count).fill('*a')}]`;
const nested = (levels, inner = '1') => '['.repeat(levels) + inner + ']'.repeat(levels);
const doubling = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join('\n');

it('reads a file at the limits', () => {
  expect(parseYaml(aliases(1000)).value.b).toEqual(Array(1000).fill(1));
  expect(parseYaml(nested(64)).value).toEqual(JSON.parse(nested(64)));
});

it.each([
  ['too many aliases', aliases(1001), /limit of 1000 aliases/],
  ['exponentially growing aliases', `k0: &k0 x\n${doubling}`, /2 MiB of aliased content/],
  [
    'aliases of a long string',
    `a: &a ${'x'.repeat(1e5)}\nb: [${Array(30).fill('*a')}]`,
    /2 MiB of aliased content/,
  ],
  ['one level too many', nested(65), /^1:65: .*64 levels/],
  ['nesting through an alias', `a: &a ${nested(40)}\nb: ${nested(40, '*a')}`, /^2:44: .*64 levels/],
  ['an alias with no anchor', 'a: *b', /^1:4: .*no anchor/],
])('rejects %s', (_, text, message) => {
  expect(() => parseYaml(text)).toThrow(message);
});
