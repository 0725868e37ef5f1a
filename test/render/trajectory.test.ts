import { expect, test } from 'vitest';
import { contentText } from '../../src/render/trajectory';

test.each([
  [undefined, ''],
  ['Hello', 'Hello'],
  [
    [
      { type: 'text', text: 'See' },
      { type: 'image', source: { path: 'a.png' } },
    ],
    'See\n[image: a.png]',
  ],
  // Content that breaks ATIF's rules is kept with a warning, so it has to be shown too.
  [{ answer: 42 }, '{"answer":42}'],
  [['plain', { type: 'table', rows: 2 }], 'plain\n{"type":"table","rows":2}'],
])('the content %j reads %j', (content, expected) => {
  expect(contentText(content)).toBe(expected);
});
