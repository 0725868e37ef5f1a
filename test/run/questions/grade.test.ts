import { describe, expect, test } from 'vitest';
import { gradeReply } from '../../../src/run/questions/grade';
import { matchesAnswer } from '../../../src/run/questions/match';
import type { AnswerKey } from '../../../src/run/questions/question';

describe('matching', () => {
  test.each([
    ['PARIS.', 'Paris'],
    ['1,000.50', '1000.5'],
    ['10 000', '10000'],
    ['.5', '0.50'],
    ['−3', '-3'],
    ['+3', '3'],
    ['1e3', '1000'],
    ['$18', '18'],
    ['50 %', '50%'],
    ['U.S.A.', 'USA'],
    ['Jean-Paul', 'jean paul'],
    ['1,2,30', '1, 2, 30'],
    ['5kg', '5 kg'],
    ['it’s', "It's"],
    ['c++.', 'C++'],
    ['?', '?'],
    ['１２', '12'],
  ])('%j equals %j', (answer, expected) => expect(matchesAnswer(answer, expected)).toBe(true));

  test.each([
    ['18', '8'],
    ['-8', '8'],
    ['8', '-8'],
    ['-$8', '8'],
    ['8.5', '8'],
    ['0.8', '8'],
    ['.8', '8'],
    ['85', '8.5'],
    ['8,000', '8'],
    ['8,5', '8'],
    ['1/8', '8'],
    ['1 / 8', '8'],
    ['√8', '8'],
    ['8%', '8'],
    ['8!', '8'],
    ['8-9', '8'],
    ['C++', 'C'],
    ['C', 'C++'],
    ['C#', 'C++'],
    ['A-', 'A'],
    ['NET', '.NET'],
    ['10²', '102'],
    ['€5', '$5'],
    ['7', '007'],
    ['Parisian', 'Paris'],
    ['[0, 1)', '(0, 1)'],
    ['a = b', 'a != b'],
    ['x y', 'x-y'],
    ['!', '?'],
    ['3.10.1', '3.1'],
    ['9007199254740993', '9007199254740992'],
  ])('%j neither equals nor contains %j', (answer, expected) => {
    expect([matchesAnswer(answer, expected), matchesAnswer(answer, expected, 'contains')]).toEqual([
      false,
      false,
    ]);
  });

  test.each([
    ['It has 8 legs.', '8'],
    ['3 + 5 = 8.0', '8'],
    ['in New York, I think', 'new york'],
    ['Use C++, then', 'C++'],
    ['首都是北京。', '北京'],
  ])('%j only contains %j', (answer, expected) => {
    expect([matchesAnswer(answer, expected), matchesAnswer(answer, expected, 'contains')]).toEqual([
      false,
      true,
    ]);
  });
});

function grades(name: string, key: AnswerKey, replies: Record<string, string[]>) {
  const cases = Object.entries(replies).flatMap(([verdict, texts]) => texts.map((text) => [text, verdict]));
  test.each(cases)(`${name}: %j is %s`, (reply, verdict) =>
    expect(gradeReply(reply, key, 'exact').verdict).toBe(verdict),
  );
}

const choices = ['Rome', 'Paris', 'Oslo', 'Bern'].map((text) => ({ text, isCorrect: text === 'Paris' }));
grades(
  'multiple-choice letters',
  { kind: 'multiple_choice', choices },
  {
    correct: [
      'ANSWER: $B$',
      '**ANSWER: B**',
      '**Answer:** (b)',
      '**ANSWER**: **B**.',
      'ANSWER: $\\boxed{\\text{B}}$',
      'ANSWER:\n\nB',
      'ANSWER: A\nNo.\nANSWER: B\nWhy this answer: it is the capital.',
      'ANSWER: B) Paris',
      'ANSWER: Paris',
      'B',
      'So the answer is B.',
    ],
    wrong: ['ANSWER: B\nANSWER: D', 'ANSWER: Rome'],
    unreadable: [
      "ANSWER: Don't know",
      'ANSWER: B or C',
      'ANSWER: B, C',
      'ANSWER: B) Rome',
      'ANSWER: E',
      'A city',
      'ANSWER:',
      '',
    ],
  },
);

grades(
  'free response',
  { kind: 'free_response', correct: ['8', 'A*', '__init__'], incorrect: [] },
  {
    correct: [
      '3 + 5\r\nANSWER: 8.\r\n',
      '8',
      'ANSWER: \\(8\\)',
      '**ANSWER: A***',
      'ANSWER: __init__',
      '```\nANSWER: 8\n```',
    ],
    wrong: ['It may be 8.\nANSWER: 18', '7', 'ANSWER: 8 or 9', 'ANSWER: A', 'ANSWER: init'],
    unreadable: ['I cannot help with that.', 'It may be\n8'],
  },
);

grades(
  'true or false',
  { kind: 'true_false', truth: false },
  {
    correct: ['ANSWER: False.', 'no'],
    wrong: ['ANSWER: **true**'],
    unreadable: ['ANSWER: true or false', 'ANSWER: not sure'],
  },
);

grades(
  'JSON',
  { kind: 'json', schema: { type: 'object', required: ['name'] }, expected: { age: 3, tags: ['a'] } },
  {
    correct: ['```json\n{"tags": ["a"], "name": "x", "age": 3.0}\n```'],
    wrong: [
      '{"age": 3, "tags": ["a"]}',
      '{"name": "x", "age": "3", "tags": ["a"]}',
      '{"name": "x", "age": 3, "tags": ["a", "b"]}',
      'null',
    ],
    unreadable: ['{"name": '],
  },
);

test('contains rejects an answer that also has a listed incorrect answer', () => {
  const key: AnswerKey = { kind: 'free_response', correct: ['Paris'], incorrect: ['Lyon'] };
  const verdicts = ['ANSWER: Paris, France', 'ANSWER: Paris or Lyon'].map(
    (reply) => gradeReply(reply, key, 'contains').verdict,
  );
  expect(verdicts).toEqual(['correct', 'wrong']);
});
