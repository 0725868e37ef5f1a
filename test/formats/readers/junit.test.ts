import { expect, it } from 'vitest';
import { readAll } from './tool-runs';

const testCase = (name, child = '') => `<testcase classname="quiz" name="${name}">${child}</testcase>`;
const read = (body, attributes = '', options = {}) =>
  readAll(`<testsuite ${attributes}>${body}</testsuite>`, options)[0];
const passing = testCase('a');

it('counts skipped and errored tests as ungraded', () => {
  const others =
    testCase('b', '<failure/><error/>') + testCase('c', '<skipped/>') + testCase('d', '<error/>');
  const notRun = '<testcase classname="quiz" name="e" status="notrun"/>';
  expect(read(passing + others + notRun).results).toMatchObject([
    { task: 'quiz', value: 0.5, n: 2, ungraded: 3 },
  ]);
});

it('gives no score if every test was skipped', () => {
  expect(read(testCase('a', '<skipped/>'))).toMatchObject({ results: [], unscored: [{ task: 'quiz' }] });
});

it.each([
  ['lists fewer tests than it counts', passing, 'tests="2"'],
  ['lists fewer errors than it counts', passing, 'errors="1"'],
  ['has an error of its own', `${passing}<error/>`, ''],
  ['could not load a module', `${passing}<testcase classname="" name="other"><error/></testcase>`, ''],
])('is partial if the suite %s', (_, body, attributes) => {
  expect(read(body, attributes, { taskName: 'all' }).results).toMatchObject([{ task: 'all', partial: true }]);
});

it('reads nested suites and the model property', () => {
  const body =
    '<properties><property name="model" value="acme/chat"/></properties><testsuite name="inner"><testcase name="a"/></testsuite>';
  expect(read(body, 'tests="1"')).toMatchObject({
    model: 'acme/chat',
    results: [{ task: 'inner', partial: undefined }],
  });
});

it("refuses an empty report, a truncated one and a gate's own output", () => {
  expect(() => read('')).toThrow('no test cases');
  expect(() => readAll(`<testsuite>${passing}`)).toThrow('not valid XML');
  expect(() => read(passing, 'name="evalguard gate"')).toThrow('EvalGuard gate');
});
