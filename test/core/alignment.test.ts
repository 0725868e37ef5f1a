import { expect, test } from 'vitest';
import { alignCalls } from '../../src/core/trajectory/alignment';

const calls = (names) => [...names].map((tool_name) => ({ tool_name }));

test.each([
  ['xab', 'ab', 'x- aa bb'],
  ['ac', 'abc', 'aa -b cc'],
  ['cab', 'abc', 'c- aa bb -c'],
  ['', 'a', '-a'],
  ['aba', 'a', 'aa b- a-'],
])('aligns %j with %j', (predictedNames, referenceNames, expected) => {
  const rows = alignCalls(calls(predictedNames), calls(referenceNames));
  expect(
    rows
      .map(({ predicted, reference }) => `${predicted?.tool_name ?? '-'}${reference?.tool_name ?? '-'}`)
      .join(' '),
  ).toBe(expected);
});
