import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import type { ChatRequest, Endpoint } from '../../../src/run/chat';
import { executeRun } from '../../../src/run/engine';
import { type QuestionSet, type QuestionSetOptions, readQuestionSet } from '../../../src/run/questions';
import { reportOfRun } from '../../../src/run/report';

const folder = mkdtempSync(join(tmpdir(), 'questions-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(text: string, options: QuestionSetOptions = {}, name = 'quiz.csv') {
  writeFileSync(join(folder, name), text);
  return readQuestionSet(join(folder, name), options);
}
const lastText = ({ messages }: ChatRequest) => messages.at(-1)?.content ?? '';
const promptOf = (set: QuestionSet, index = 0) => lastText(set.requestOf(index));
const targets = ({ task }: QuestionSet) =>
  task.examples.map(({ target }) => target?.replace(/^[A-Z]\) /, ''));
const modelOf = (reply: (prompt: string) => string): Endpoint => ({
  model: 'test',
  identity: {},
  parameters: {},
  chat: async (request) => ({ content: reply(lastText(request)) }),
});

test('a run of all four kinds reports accuracy and the unreadable rate', async () => {
  const set = read(
    'Question,Correct Answer,Wrong 1,Wrong 2,Expected\nSum?,8,,,\nCapital?,Paris,Rome,Oslo,\nIs ice hot?,FALSE,,,\nAge?,,,,"{""age"": 3}"\nHard?,1,,,\n',
  );
  const replies = { Sum: 'ANSWER: 8', Is: 'ANSWER: true', Age: '{"age": 3}', Hard: '' };
  const model = modelOf(
    (prompt) => replies[prompt.split(/\W/)[0]] ?? `ANSWER: ${/(.)\) Paris/.exec(prompt)?.[1]}`,
  );
  await executeRun([set.task], { model, out: join(folder, 'run') });
  const { results } = await reportOfRun(join(folder, 'run'));
  expect(set.problems).toEqual([]);
  expect(results).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ task: 'quiz', metric: 'accuracy', value: 0.6, n: 5 }),
      expect.objectContaining({ metric: 'unreadable_rate', value: 0.2 }),
    ]),
  );
});

test('a JSON question that any reply would pass is a bad row', () => {
  const { problems } = read('question,type,expected,schema\na,json,,\nb,,{},\nc,,,{}\nd,json,[],\n');
  expect(problems).toEqual(
    [2, 3, 4].map((line) => expect.stringContaining(`Line ${line}: Nothing is required`)),
  );
});

test('every bad row is listed with its line', () => {
  const { problems } = read(
    'question,answer,type,schema\n"two\nlines",1,,\n,2,,\nb,,,\n\nc,maybe,true/false,\nd,1,essay,\ne,1,mcq,\nf,,json,person\ng,,,"{""requird"": []}"\n"two\nlines",2,,\n',
  );
  const expected = [
    /^Line 4: The question is empty/,
    /^Line 5: The answer is empty/,
    /^Line 7: .*true or false/,
    /^Line 8: Unknown type "essay"/,
    /^Line 9: .*incorrect choice/,
    /^Line 10: .*not a known reference/,
    /^Line 11: Invalid JSON Schema/,
    /^Line 12: .*repeats line 2/,
  ];
  expect(problems).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('ids and choices do not depend on the order of rows or columns, and the hash covers the answer', () => {
  const first = read('question,A,B,C,answer\nx?,p,q,r,A\ny?,s,t,u,C');
  const second = read('question,A,B,C,answer\ny?,u,s,t,A\nx?,r,q,p,B');
  expect(second.task.examples[0]).toEqual(first.task.examples[1]);
  expect(promptOf(second, 1)).toBe(promptOf(first));
  expect(second.task.examples[1]?.example_id).toBe(first.task.examples[0]?.example_id);
  expect(second.task.examples[1]?.doc_hash).not.toBe(first.task.examples[0]?.doc_hash);
});

test('the correct choice is spread over the letters', () => {
  const rows = Array.from({ length: 400 }, (_, at) => `q${at},w,x,y,z`);
  const { examples } = read(`question,answer,wrong1,wrong2,wrong3\n${rows.join('\n')}`).task;
  for (const letter of 'ABCD')
    expect(examples.filter(({ target }) => target === `${letter}) w`).length).toBeGreaterThan(70);
});

test.each(['Both A and B', 'None of the above'])('choices keep their order beside %j', (last) => {
  expect(promptOf(read(`question,A,B,C,D,answer\nx?,p,q,r,${last},D`))).toContain(
    `A) p\nB) q\nC) r\nD) ${last}`,
  );
});

test.each([
  ["question,choices,answer\nx?,\"['p', 'q']\",b", ['q']],
  ['question,option_b,option_a,answer\nx?,q,p,A', ['p']],
  ['question,A,B,C,answer\nx?,p,,r,C', ['r']],
  ['question,A,B,answer\nx?,B,A,A\ny?,p,q,B', ['B', 'q']],
  ['question,A,B,answer\nx?,2,1,1\ny?,7,9,9', ['1', '9']],
  ['{"question": "x?", "choices": {"text": ["p", "q"], "label": ["A", "B"]}, "answerKey": "B"}', ['q']],
  ['Q,A\nx?,"[1, 2]"', ['[1, 2]']],
  ['input,expected\nx?,p', ['p']],
  ['question;answer\nx?;3,5', ['3.5']],
])('the answers of %j are %j', (text, expected) => expect(targets(read(text))).toEqual(expected));

test('a numeric index is refused until its column is mapped', () => {
  const text = '{"question": "x?", "choices": ["1", "2", "3"], "answer": 1}';
  expect(read(text).problems).toEqual([expect.stringContaining('from 0 or from 1')]);
  expect(targets(read(text, { columns: { answer: 'index0' } }))).toEqual(['2']);
  expect(targets(read(text, { columns: { answer: 'index1' } }))).toEqual(['1']);
  expect(read('question,A,B,answer\nx?,B,A,A').problems).toEqual([
    expect.stringContaining('text of another'),
  ]);
});

test('paraphrases replace the original, and redacted rows are skipped', async () => {
  const set = read(
    'question,paraphrase 1,paraphrase 2,answer,answer paraphrase,redacted\nsecret,one,two,hidden,shown,\nother,,,a,,false',
  );
  const prompts: string[] = [];
  const model = modelOf((prompt) => String(prompts.push(prompt)));
  for (const epoch of [1, 2])
    await set.task.attempt(0, { model, epoch, signal: new AbortController().signal });
  expect(prompts.map((prompt) => prompt.split('\n')[0]).sort()).toEqual(['one', 'two']);
  expect(JSON.stringify([set.task.examples, prompts])).not.toMatch(/secret|hidden|other/);
  expect(set.notices).toContainEqual(expect.stringContaining('Skipped 1 redacted question'));
});

test('mapped columns, slices and the system message', () => {
  const columns = { frage: 'question', Antwort: 'answer', Nr: 'id' };
  const set = read('Nr,Frage,Antwort,category,note\n7,x?,p,maths,n', { columns, system: 'Be brief.' });
  expect(set.task.examples).toMatchObject([{ example_id: '7', input: 'x?', slices: { category: 'maths' } }]);
  expect(set.requestOf(0).messages[0]).toEqual({ role: 'system', content: 'Be brief.' });
  expect(set.task.setup.system_prompt).toMatch(/^[0-9a-f]{16}$/);
  expect(set.notices).toContainEqual(expect.stringContaining('Ignored "note"'));
});

test.each([
  ['a1,b1\nx,y', {}, /quiz.csv: Found no question column/],
  ['question,note\nx,y', {}, /Found no answer column/],
  ['question,answer 1,answer 2,correct\nx,p,q,2', {}, /correct answer could be in/],
  ['question,answer\nx,y', { anwser: 'answer' }, /Did you mean "answer"/],
  ['question,answer\nx,y', { answer: 'metric' }, /Unknown column role/],
  ['question,answer\n', {}, /no questions/],
])('%j with %j is refused', (text, columns, message) =>
  expect(() => read(text, { columns })).toThrow(message),
);

test('YAML and JSON sets share references, and locate bad questions', () => {
  const yaml = read(
    'references:\n  person: { required: [name] }\nquestions:\n  - { question: Who?, schema: person }\n  - { question: x?, anwser: 1 }\n  - { question: y?, answer: 0 }\n  - { question: z?, answer: 12345678901234567890 }\n',
    {},
    'quiz.yaml',
  );
  expect(promptOf(yaml)).toContain('{"required":["name"]}');
  expect(targets(yaml)).toEqual([undefined, '0']);
  expect(yaml.problems).toEqual([
    expect.stringMatching(/^Line 5: .*"answer"/),
    expect.stringMatching(/^Line 7: .*too long/),
  ]);
  const json = read(JSON.stringify({ questions: [{ question: 'x?' }] }, null, '\t'), {}, 'quiz.json');
  expect(json.problems).toEqual(['Line 3: The answer is empty. Add one.']);
  expect(() => read('questoins: []', {}, 'quiz.yaml')).toThrow(/needs "questions"/);
});
