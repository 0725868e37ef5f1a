import { expect, test } from 'vitest';
import { contentText } from '../../src/core/trajectory/content';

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
  // Content that violates ATIF's rules is stored with a warning, so it must render too.
  [{ answer: 42 }, '{"answer":42}'],
  [['plain', { type: 'table', rows: 2 }], 'plain\n{"type":"table","rows":2}'],
])('renders the content %j as %j', (content, expected) => {
  expect(contentText(content)).toBe(expected);
});
