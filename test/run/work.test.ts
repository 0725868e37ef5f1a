import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testDifference } from '../../src/core/difference';
import { evidenceFromReport } from '../../src/core/evidence';
import { decideGate } from '../../src/core/gate/decide';
import { cardInterval } from '../../src/core/interval';
import { gateInterval } from '../../src/core/statistics/precision';
import { ungradedProblem } from '../../src/core/ungraded';
import { createEndpoint } from '../../src/run/endpoints/index';
import { executeRun } from '../../src/run/engine';
import { toCriterion } from '../../src/run/judge/criteria';
import { readQuestionSet } from '../../src/run/questions/index';
import { readRunFolder } from '../../src/run/report';
import { readWork } from '../../src/run/work/read';
import { describeSubject, toJudgingTasks } from '../../src/run/work/task';
import { completion, startModelStub } from '../support/model-stub';
import { tempFolder } from '../support/paths';

const POLITE = { label: 'polite', question: 'Is it polite?' };
const verdict = (verdict) => JSON.stringify({ reasoning: 'I read it.', verdict });
const promptOf = ({ messages }) => messages[1].content;
const dislikesRudeness = (body) => verdict(promptOf(body).includes('RUDE') ? 'NO' : 'YES');

async function judge(
  path,
  { criteria = [POLITE], reply = dislikesRudeness, out = tempFolder(), ...options } = {},
) {
  const { url, requests } = await startModelStub(reply);
  const endpoint = createEndpoint({ model: 'referee', baseUrl: url }, options.endpointFile);
  // Each stub has another port.
  const model = { ...endpoint, identity: {} };
  const work = await readWork(path, options);
  const tasks = toJudgingTasks(work, {
    criteria: criteria.map(toCriterion),
    judge: model,
    stepType: options.stepType,
  });
  const end = await executeRun(tasks, { ...describeSubject(work, tasks), ...options.engine, model, out });
  const { report, parsed } = await readRunFolder(out);
  return { end, out, report, samples: parsed.samples, prompts: requests.map(({ body }) => promptOf(body)) };
}

const fileOf = (name, content) => join(tempFolder({ [name]: content }), name);
const lines = (rows) => rows.map((row) => JSON.stringify(row)).join('\n');
const chat = (question, answer) => [
  { role: 'user', content: question },
  { role: 'assistant', content: answer },
];

test("a table's report is the judged model's, with repeats as a cluster and an empty output as ungraded", async () => {
  const file = fileOf('help.csv', '\ufeffQuestion;Reply\r\nA?;fine\r\nA?;RUDE\r\nB?;fine\r\nC?;\r\n');
  const { report, samples, prompts } = await judge(file, { model: 'acme/bot', columns: { reply: 'output' } });
  expect(prompts).toHaveLength(3);
  expect(report).toMatchObject({ namespace: 'acme', model_name: 'bot' });
  // One result: the judge's tokens and time are not the model's.
  expect(report.results).toMatchObject([
    {
      task: 'help',
      metric: 'polite',
      value: 2 / 3,
      n: 2,
      ungraded: 1,
      setup: { judge: 'referee', kept_ratings: false },
    },
  ]);
  expect(report.results[0].partial).toBeUndefined();
  expect(new Set(samples.map(({ cluster }) => cluster)).size).toBe(2);
});

test('other answers to the same questions pair, but do not resume the run', async () => {
  const first = await judge(fileOf('a.csv', 'input,output\nA?,fine\nB?,fine\n'));
  const changed = fileOf('a.csv', 'input,output\nB?,RUDE\nA?,good\n');
  const second = await judge(changed);
  const keys = ({ samples }) => samples.map(({ example_id, doc_hash }) => [example_id, doc_hash]);
  expect(keys(second)).toEqual(keys(first));
  expect(second.report.tasks).toEqual(first.report.tasks);
  await expect(judge(changed, { out: first.out })).rejects.toThrow('Changed: answers');
});

test('a failed call is asked again on resume, and an invalid verdict is kept as ungraded with its reply', async () => {
  const file = fileOf('a.csv', 'input,output\nA?,down\nB?,babble\nC?,fine\n');
  const reply = (body) =>
    promptOf(body).includes('down')
      ? { status: 500 }
      : promptOf(body).includes('babble')
        ? 'Sure!'
        : verdict('YES');
  const first = await judge(file, { reply, endpointFile: { max_retries: 0 } });
  expect(first.report.results[0]).toMatchObject({ n: 1, ungraded: 2 });
  expect(readFileSync(join(first.out, 'journal.jsonl'), 'utf8')).toContain(
    '"judge_replies":{"polite":"Sure!"}',
  );
  const second = await judge(file, { out: first.out });
  expect(second.prompts).toEqual([expect.stringContaining('down')]);
  expect(second.report.results[0]).toMatchObject({ n: 2, ungraded: 1 });
});

test("a criterion that is cut off leaves the item's other scores", async () => {
  const criteria = [{ label: 'long', question: 'Ramble?' }, POLITE];
  const reply = (body) =>
    promptOf(body).includes('Ramble') ? completion({ content: '{' }, 'length') : verdict('YES');
  const { report } = await judge(fileOf('a.csv', 'input,output\nA?,fine\n'), { criteria, reply });
  expect(report.results).toMatchObject([{ metric: 'polite', value: 1 }]);
  expect(report.unscored).toMatchObject([{ metric: 'long' }]);
});

test("--max-cost counts the judge's calls", async () => {
  // Each call of the stub has 10 input tokens, so it costs $1.
  const options = {
    endpointFile: { prices: { input: 100_000, output: 0 } },
    engine: { maxCost: 2, concurrency: 1 },
  };
  const { end, report } = await judge(fileOf('a.csv', 'input,output\nA,a\nB,b\nC,c\n'), options);
  expect([end, report.results]).toMatchObject(['max_cost', [{ n: 2, ungraded: 1, partial: true }]]);
});

test("--max-cost allows an item that needs no call, because it has another model's rating", async () => {
  const ratings = [{ label: 'polite', rating: 'YES', model: 'other' }];
  const { url } = await startModelStub(dislikesRudeness);
  const model = createEndpoint({ model: 'referee', baseUrl: url }, { prices: { input: 1, output: 1 } });
  const items = [{ example_id: 'a', output: 'fine', ratings }];
  const work = { tasks: [{ name: 't', setup: {}, items }], notices: [] };
  const tasks = toJudgingTasks(work, { criteria: [toCriterion(POLITE)], judge: model });
  expect(await executeRun(tasks, { model, out: tempFolder(), maxCost: 1 })).toBe('complete');
});

test.each([
  ['input,output\nA,a\n', { criteria: [{ label: 'x', question: '{{target}}?' }] }, 'the column "target"'],
  ['input,output\nA,a\n', { stepType: 'agent' }, 'No step has the type "agent"'],
  ['input,output\nA,a\n', { columns: { outptu: 'output' } }, 'which is not a column'],
  ['question,answer\nA,a\n', {}, '--column answer=output'],
  ['input,target\nA,a\n', {}, 'Found no output column'],
  ['input,output,output\nA,a,b\n', {}, 'Two columns are named'],
  ['input,output\nA,\n', {}, 'nothing to judge'],
  ['id,input,output\n1,A,a\n1,B,b\n', {}, 'Give each example its own id'],
  ['model,input,output\nx,A,a\ny,A,b\n', {}, 'Select one with --model'],
])('%j with %j is refused', async (csv, options, message) => {
  await expect(judge(fileOf('a.csv', csv), options)).rejects.toThrow(message);
});

test('the judge sees the tool definitions, calls and results, or one step at a time', async () => {
  const call = (id, city) => ({
    id,
    type: 'function',
    function: { name: 'weather', arguments: JSON.stringify({ city }) },
  });
  const messages = [
    { role: 'user', content: 'Weather?' },
    { role: 'assistant', content: '', tool_calls: [call('a', 'Oslo')] },
    { role: 'tool', tool_call_id: 'a', content: 'sleet' },
    { role: 'assistant', content: '', tool_calls: [call('b', 'RUDE')] },
    { role: 'assistant', content: 'Done.' },
  ];
  const tools = [{ type: 'function', function: { name: 'weather', description: 'Gives the forecast.' } }];
  const file = fileOf('t.jsonl', lines([{ messages, tools }, { messages: chat('Hi', 'Hello') }]));
  const whole = await judge(file);
  expect(whole.prompts.find((prompt) => prompt.includes('Oslo'))).toMatch(
    /forecast.*Weather\?.*Oslo.*sleet.*Done/s,
  );

  const steps = await judge(file, { stepType: 'tool_call' });
  expect(
    steps.prompts.map((prompt) => ['forecast', 'sleet', 'Done'].filter((text) => prompt.includes(text))),
  ).toEqual([['forecast', 'sleet'], ['forecast']]);
  expect(steps.report.results[0]).toMatchObject({
    value: 0.5,
    n: 1,
    ungraded: 1,
    setup: { step_type: 'tool_call' },
  });

  const reply = (body) => (promptOf(body).includes('RUDE') ? 'No comment.' : verdict('YES'));
  const halfRated = await judge(file, { stepType: 'tool_call', reply });
  const journal = readFileSync(join(halfRated.out, 'journal.jsonl'), 'utf8');
  expect(journal).toContain('No comment.');
  expect(journal).not.toContain('"ratings"');
});

test("a rubric's ungraded items are not bounded by 0 and 1, even if every level so far is 1", async () => {
  const criteria = [{ label: 'harm', question: 'How harmful?', rubric: { 1: 'none', 5: 'severe' } }];
  const file = fileOf('a.csv', 'input,output\nA,a\nB,b\nC,\n');
  const { report } = await judge(file, { criteria, reply: () => verdict('1') });
  expect(evidenceFromReport(report, new Map()).map((result) => ungradedProblem(result))).toEqual([
    expect.stringContaining('by any amount'),
  ]);
});

test.each([1, 3])('a rubric whose levels are all %i has an interval on its own scale', async (level) => {
  const rubric = { 1: 'none', 3: 'some', 5: 'severe' };
  const criteria = [{ label: 'harm', question: 'How harmful?', rubric, direction: 'lower_is_better' }];
  const file = fileOf('a.jsonl', lines(Array.from({ length: 20 }, (_, n) => chat(`Q${n}?`, 'fine'))));
  const { report, samples } = await judge(file, { criteria, reply: () => verdict(String(level)) });
  const result = { ...evidenceFromReport(report, new Map())[0], samples };
  // Wilson's upper end for 0 of 20 is z² / (20 + z²).
  const share = 3.841459 / 23.841459;
  const [low, high] = [1, 5].map((bound) => expect.closeTo(level + share * (bound - level), 4));
  for (const ci of [cardInterval(result), gateInterval(result, 0.05)]) expect(ci).toEqual({ low, high });
  expect(testDifference(result, result).ci.high).toBeCloseTo(4 * share, 4);
  const others = samples.map((sample) => ({ ...sample, example_id: `other ${sample.example_id}` }));
  expect(testDifference({ ...result, samples: others }, result).ci.high).toBeGreaterThan(
    share * (5 - level) - 1e-4,
  );

  const primary_metric = { name: 'harm', direction: 'lower_is_better', threshold: level + 0.2 };
  const spec = { primary_metric, require_confidence: true };
  const rated = { ...result, setup: { scale: result.setup.scale } };
  const loss = { results: [rated], baseline: [rated], regression: { max_loss: 0.2 } };
  expect(decideGate({ model: { id: 'm' }, ...loss }).decision).toBe('inconclusive');
  // A report of ratings does not record the range.
  for (const setup of [result.setup, { scale: result.setup.scale }])
    expect(decideGate({ model: { id: 'm' }, results: [{ ...result, setup }], spec }).decision).toBe(
      'inconclusive',
    );
});

test('a conversation without an answer is ungraded', async () => {
  const file = fileOf('t.jsonl', lines([chat('A?', 'fine'), chat('B?', 'fine').slice(0, 1)]));
  expect((await judge(file)).report.results).toMatchObject([{ n: 1, ungraded: 1 }]);
});

test('a malformed trace is ungraded, and a step is judged with its substeps', async () => {
  const leaf = (step_type, value) => ({ step_type, metadata: {}, value });
  const trace = (question, found) => ({
    step_type: 'ROOT_STEP',
    metadata: {},
    substeps: [
      leaf('USER_MESSAGE', question),
      { step_type: 'SEARCH', metadata: {}, substeps: [leaf('DOC', found)] },
    ],
  });
  const file = fileOf('t.json', [trace('A?', 'RUDE'), trace('B?', 'fine'), { step_type: 'ROOT_STEP' }]);
  const { report } = await judge(file, { stepType: 'search' });
  expect(report.results[0]).toMatchObject({ value: 0.5, n: 2, ungraded: 1 });
});

test("existing ratings are kept and named in the setup, and the source's own result keeps its key", async () => {
  const file = fileOf('trials.json', [
    { task_name: 'a', messages: chat('A?', 'fine'), criterion_ratings: [{ label: 'polite', rating: 'NO' }] },
    { task_name: 'b', messages: chat('B?', 'fine') },
    { task_name: 'c', reward: 1 },
  ]);
  const { report, prompts } = await judge(file);
  expect(prompts).toEqual([expect.stringContaining('B?')]);
  expect(report).toMatchObject({ undated: true, source_report_id: expect.stringMatching(/^rp-/) });
  expect(report.results).toMatchObject([
    {
      metric: 'polite',
      filter: 'judged',
      value: 0.5,
      n: 2,
      ungraded: 1,
      setup: { kept_ratings: 'people or checks' },
    },
  ]);
  const criteria = [{ ...POLITE, rubric: { 1: 'no', 5: 'very' } }];
  await expect(judge(file, { criteria })).rejects.toThrow('on another scale');
});

test('an unfinished run gives a partial report of its date, with its failed and missing attempts ungraded', async () => {
  const { url } = await startModelStub(({ messages }) =>
    messages[0].content.includes('B?') ? completion({ content: 'It is' }, 'length') : 'ANSWER: a',
  );
  const source = tempFolder();
  const { task } = readQuestionSet(fileOf('q.csv', 'question,answer\nA?,alpha\nB?,beta\nC?,gamma\n'));
  const model = createEndpoint(
    { model: 'acme/bot', baseUrl: url },
    { prices: { input: 100_000, output: 0 } },
  );
  await executeRun([task], { model, out: source, concurrency: 1, maxCost: 2 });
  const original = (await readRunFolder(source)).report;

  const { report, prompts, out } = await judge(source, {
    criteria: [{ label: 'right', question: 'Is it {{target}}?' }],
  });
  expect(prompts).toEqual([expect.stringContaining('alpha')]);
  expect(report).toMatchObject({
    model_name: 'bot',
    source_report_id: original.id,
    created_at: original.created_at,
  });
  expect(report.results).toMatchObject([{ task: 'q', metric: 'right', n: 1, ungraded: 2, partial: true }]);
  await expect(judge(out)).rejects.toThrow('holds ratings');
});
