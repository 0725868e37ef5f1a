import { expect, test } from 'vitest';
import { createCheck } from '../../../src/run/evals/check';
import { Recording } from '../../../src/run/evals/recording';

function setUp() {
  const recording = new Recording();
  const toolCalls = [
    { name: 'search', input: { q: 'a' } },
    { name: 'log' },
    { name: 'book', input: { id: 1 } },
  ];
  recording.addAgentResult({ output: 'done', toolCalls }, () => 'row');
  return { check: createCheck(recording), recording };
}

test.each([
  ['equal', 'notEqual', [{ a: [1] }, { a: [1] }], [4, '4']],
  ['equal', 'notEqual', [0, -0], [undefined, 1]],
  ['true', 'false', [true], [false]],
  ['includes', 'notIncludes', ['It is Paris.', 'Paris'], ['paris', 'Paris']],
  ['includes', 'notIncludes', [[{ a: 1 }], { a: 1 }], [['Paris!'], 'Paris']],
  ['matches', 'notMatches', ['a1', /\d/g], ['a', /\d/]],
  ['empty', 'notEmpty', [' \n'], [new Set([1])]],
  ['empty', 'notEmpty', [[]], [{ a: 1 }]],
  ['called', 'notCalled', ['book'], ['refund']],
  ['called', 'notCalled', [{ name: 'book', input: { id: 1 } }], [{ name: 'book', input: { id: 2 } }]],
])('%s and %s are opposites: %j', (name, negation, holds, fails) => {
  const { check, recording } = setUp();
  const results = [
    check[name](...holds),
    check[name](...fails),
    check[negation](...holds),
    check[negation](...fails),
  ];
  expect(results).toEqual([true, false, false, true]);
  expect(recording.ratings.map(({ rating }) => rating)).toEqual(['YES', 'NO', 'NO', 'YES']);
});

test('a rating has no text from the row or the reply', () => {
  const { check, recording } = setUp();
  check.includes('Lyon', 'Paris');
  check.equal(1, 1, 'one');
  expect(recording.ratings).toEqual([
    { label: 'includes', rating: 'NO' },
    { label: 'one', rating: 'YES' },
  ]);
  expect(recording.failures).toEqual(["includes: Expected 'Lyon' to include 'Paris'."]);
});

test.each([
  ['notIncludes', ['text', undefined]],
  ['includes', ['text', '']],
  ['notIncludes', [Promise.resolve('x'), 'x']],
  ['notEqual', [Promise.resolve('x'), 'x']],
  ['equal', [undefined, undefined]],
  ['true', ['false']],
  ['notMatches', [undefined, /x/]],
  ['empty', [Promise.resolve('x')]],
  ['matches', ['text', new RegExp(undefined)]],
  ['notCalled', [undefined]],
  ['called', [{ name: 'book', args: { id: 2 } }]],
  ['called', [{ name: 'book', input: undefined }]],
  ['trajectory', ['recall', [{ name: 'log', arguments: { id: 2 } }]]],
  ['trajectory', ['recal', []]],
  ['trajectory', ['recall', ['search', { name: 'book', input: { id: 2 } }]]],
])('%s throws instead of passing on %o', (name, args) => {
  expect(() => setUp().check[name](...args)).toThrow(TypeError);
});

test('a tool check throws if no calls are known', () => {
  expect(() => createCheck(new Recording()).notCalled('refund')).toThrow('No tool calls are known');
});

test.each(['args', 'arguments'])('a recorded call with its arguments in `%s` is refused', (key) => {
  const toolCalls = [{ name: 'refund', [key]: { id: 1 } }];
  expect(() => new Recording().addAgentResult({ output: '', toolCalls }, () => 'row')).toThrow('`input`');
});

test('the six trajectory metrics', () => {
  const { check, recording } = setUp();
  const expected = [
    { name: 'book', input: { id: 1 } },
    { name: 'search', input: { q: 'a' } },
  ];
  expect([
    check.trajectory('exact_match', ['search', 'log', 'book']),
    check.trajectory('in_order_match', expected),
    check.trajectory('any_order_match', expected),
    check.trajectory('precision', expected, { min: 0.6 }),
    check.trajectory('recall', ['book', 'refund']),
    check.trajectory('single_tool_use', 'log'),
  ]).toEqual([1, 0, 1, 2 / 3, 0.5, 1]);
  expect(recording.ratings.map(({ rating }) => rating)).toEqual(['YES', 'NO', 'YES', 'YES', 'NO', 'YES']);
});
