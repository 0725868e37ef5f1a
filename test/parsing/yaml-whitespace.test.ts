import { expect, it } from 'vitest';
import { parseYaml } from '../../src/parsing/yaml';

it.each([
  ['a:\n  b:\n\tc: 1\n    d: 2\n', '3:1: This line is indented with a tab'],
  ['a:\n\tb: 1\n', '2:1: This line is indented with a tab'],
  ['a:\n  - b\n \t- c\n', '3:2: This line is indented with a tab'],
  ['id:\u00a0release\nname: a\n', '1:4: There is a no-break space (U+00A0)'],
  ['a:\n\u00a0\u00a0b: 1\n', '2:1: There is a no-break space'],
  ['a:\n  - name:\u00a0acc\n', '2:10: There is a no-break space'],
  ['a:\n  -\u202fb\n', '2:4: There is a no-break space (U+202F)'],
  ['a:\n\u3000b: 1\n', '2:1: There is a typographic space (U+3000)'],
])('names the invisible character in %j', (text, message) => expect(() => parseYaml(text)).toThrow(message));

it('accepts them inside a value', () =>
  expect(parseYaml('a: Note:\u00a0b\nc: |\n  d:\u00a0e\n  \tf\n').value).toEqual({
    a: 'Note:\u00a0b',
    c: 'd:\u00a0e\n\tf\n',
  }));
