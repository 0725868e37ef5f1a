import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { resultFiles } from '../../src/catalog/result-files';
import { addTranscripts } from '../../src/catalog/transcripts';
import { findTrial } from '../../src/core/sample-trial';
import { readReports } from '../../src/formats/convert';
import { pickSlices } from '../../src/formats/slices';
import { buildReport, samplesOf } from '../../src/service/build-report';
import { corpus, describeCorpus, tempFolder } from '../support/paths';

/** The first report under a path, with the text of each sample. */
async function read(path, options = {}) {
  const [{ name, report: parsed, error }] = readReports(resultFiles([path]), options);
  if (error) throw error;
  const { report } = await buildReport(async () => [], parsed, 'acme/chat');
  const samples = samplesOf(parsed, report);
  const readText = parsed.openText?.();
  const rows = samples.map((sample) => ({ ...sample, ...readText?.(sample) }));
  return { name, parsed, report, samples, rows };
}

const readOne = (name, content, options?) => read(join(tempFolder({ [name]: content }), name), options);
const toLines = (rows) => `${rows.map((row) => JSON.stringify(row)).join('\n')}\n`;
const texts = (rows) => rows.map(({ input, output, target }) => [input, output, target]);

describe('slices in metadata', () => {
  const namesOf = (fields) => {
    const items = Array.from({ length: 20 }, (_, n) => ({ metadata: fields(n), target: 'AB'[n % 2] }));
    return [...new Set(pickSlices(items).flatMap((slices) => Object.keys(slices ?? {})))];
  };

  it('keeps categories', () => {
    expect(
      namesOf((n) => ({ level: n % 5, region: ['EU', 'North America'][n % 2], language: '日本語' })),
    ).toEqual(['language', 'level', 'region']);
  });

  it.each([
    ['an id', (n) => ({ ticket: `T-${n}`, groupId: `g${n % 2}` })],
    [
      'free text',
      (n) => ({ hint: `Think about the number ${n % 2} first.`, subject: `Refund of order ${n}` }),
    ],
    ['a score', (n) => ({ similarity: (n % 2) / 4, judged: n % 2 === 0, verdict: ['good', 'bad'][n % 2] })],
    ['the answer', (n) => ({ category: 'ab'[n % 2], gold_letter: 'XY'[n % 2] })],
    ['a field with one long value', (n) => ({ topic: n ? 'law' : 'x'.repeat(101) })],
    ['an address', (n) => ({ owner: `a${n % 2}@example.com` })],
  ])('leaves out %s', (_, fields) => expect(namesOf(fields)).toEqual([]));
});

describe('a table', () => {
  const rows = ['a,Q1?,A1,T1,1,law,north', 'b,Q2?,A2,T2,0,law,south', 'c,Q3?,A3,T3,1,art,south'];
  const table = `id,question,response,expected,correct,Topic,office\n${rows.join('\n')}`;

  it('gives text and slices, which change neither its source nor its id', async () => {
    const given = await readOne('t.csv', table, { columns: { office: 'slice' } });
    const plain = await readOne('t.csv', table, { columns: { Topic: 'ignore' } });
    expect(given.rows[1]).toMatchObject({ input: 'Q2?', output: 'A2', target: 'T2' });
    expect(given.rows[1].slices).toEqual({ topic: 'law', office: 'south' });
    expect([plain.rows[1].slices, plain.parsed.source]).toEqual([undefined, given.parsed.source]);
    expect(JSON.stringify(given.parsed)).not.toMatch(/Q2|A2|T2/);
  });

  it('says that a column of free text is not a slice', async () => {
    const lines = [1, 2, 3, 4, 5].map((n) => `m${n},Refund of order ${n},${n % 2}`);
    const { rows, parsed } = await readOne('t.csv', `id,subject,correct\n${lines.join('\n')}`);
    expect(rows.flatMap(({ slices }) => slices ?? [])).toEqual([]);
    expect(parsed.warnings.join()).toContain('not read as slices');
  });

  it('masks secrets, and refuses to pair scores with the text of a changed file', async () => {
    const key = `sk-${'a1B2'.repeat(12)}`;
    const { name, parsed, rows } = await readOne('t.csv', table.replace('A1', key));
    expect(rows[0].output).not.toContain(key);
    writeFileSync(name, table.replace('T1,1', 'T1,0'));
    expect(parsed.openText).toThrow('The file changed');
  });
});

it("gives each epoch of a run its own text and trial, in the sample's task", async () => {
  const plan = (task) => ({ task, size: 1, planned: 1, metrics: [{ metric: 'acc' }], setup: {} });
  const header = {
    evalguard_run: 1,
    endpoint: { url: 'http://127.0.0.1', model: 'm' },
    model: 'm',
    created_at: '2026-01-01T00:00:00Z',
    seed: 0,
    epochs: 2,
  };
  const attempts = ['x', 'y'].flatMap((task) =>
    [1, 2].map((epoch) => ({
      ...{ task, epoch, example_id: 'q', scores: { acc: epoch - 1 } },
      ...{ input: 'Why?', output: `${task}${epoch}`, target: 'So', slices: { unit: 'one' } },
    })),
  );
  const journal = toLines([{ ...header, tasks: ['x', 'y'].map(plan) }, ...attempts]);
  const { rows, samples, parsed } = await readOne('journal.jsonl', journal);
  expect(texts(rows)).toEqual(['x1', 'x2', 'y1', 'y2'].map((output) => ['Why?', output, 'So']));
  expect(rows[3].slices).toEqual({ unit: 'one' });
  expect(samples.map((sample) => findTrial(sample, parsed.trials))).toEqual(parsed.trials);
  expect(parsed.source).not.toContain('Why?');
});

it('finds the attempt with the score of a merged sample, or else the lowest', () => {
  const trials = [1, 0, 1].map((reward, n) => ({ name: `a_epoch_${n + 1}`, task_name: 'a', reward }));
  const find = (fields) =>
    findTrial({ task: 't', metric: 'accuracy', example_id: 'a', ...fields }, trials)?.name;
  expect([find({ value: 1 }), find({ value: 2 / 3 }), find({ example_id: 'b', value: 1 })]).toEqual([
    'a_epoch_1',
    'a_epoch_2',
    undefined,
  ]);
  expect(find({ example_id: 'a#2', cluster: 'a', value: 0.5 })).toBe('a_epoch_2');
});

it("takes a trial's slices from its metadata, and its text from its messages", async () => {
  const trial = (task_name, reward) => ({
    ...{ task_name, reward, metadata: { difficulty: 'hard', note: 'Private' } },
    messages: ['Context', 'Do it', 'Done'].map((content, n) => ({
      role: n < 2 ? 'user' : 'assistant',
      content,
    })),
  });
  const { rows } = await readOne('trials.json', [trial('a', 1), trial('b', 0)]);
  expect([rows[1].slices, ...texts([rows[1]])]).toEqual([
    { difficulty: 'hard' },
    ['Do it', 'Done', undefined],
  ]);
});

describe('HELM', () => {
  const stat = (mean) => ({ name: { name: 'exact_match', split: 'test' }, count: 1, mean });
  const references = ['4', '5'].map((text, n) => ({ output: { text }, tags: n ? [] : ['correct'] }));
  const instance = { id: 'id1', input: { text: '2 + 2?' }, references };
  const each = (make) => [0, 1].map((n) => ({ train_trial_index: n, ...make(n) }));
  const run = {
    'run_spec.json': { name: 'sums:model=m', adapter_spec: { model: 'm' } },
    'stats.json': [stat(0.5)],
    'per_instance_stats.json': each((n) => ({ instance_id: 'id1', stats: [stat(1 - n)] })),
  };
  const request_states = each((n) => ({
    instance,
    output_mapping: { A: '4', B: '5' },
    result: { completions: [{ text: ` ${'AB'[n]}` }] },
  }));
  const predictions = each((n) => ({ instance_id: 'id1', predicted_text: `${4 + n}` }));

  it.each([
    { 'scenario_state.json': { request_states } },
    { 'instances.json': [instance], 'display_predictions.json': predictions },
  ])('gives the text of each training trial', async (files) => {
    expect(texts((await read(tempFolder({ ...run, ...files }))).rows)).toEqual([
      ['2 + 2?', '4', '4'],
      ['2 + 2?', '5', '4'],
    ]);
  });
});

describeCorpus('files that the tools wrote', () => {
  const at = (path) => join(corpus, path);
  const parse = (path) => JSON.parse(readFileSync(at(path), 'utf8'));

  it.each(['basic-a', 'json/basic-a'])('gives the samples of the Inspect log in %s', async (folder) => {
    const [twin] = resultFiles([at('tools/inspect/json/basic-a')]);
    const { samples } = JSON.parse(gunzipSync(twin.read()).toString());
    const { rows, parsed } = await read(at(`tools/inspect/${folder}`));
    expect(texts(rows)).toEqual(
      samples.map(({ input, output, target }) => [input, output.completion, target]),
    );
    expect(rows.map(({ slices }) => slices)).toEqual(samples.map(({ metadata }) => metadata));
    expect(JSON.stringify(parsed)).not.toContain('What is');
  });

  it("shows the answer of the transcript that an Inspect sample's epochs lead to", async () => {
    const { name, parsed, rows } = await read(at('tools/inspect/reducers'));
    const { trials, trajectories } = await addTranscripts(parsed, name);
    const lastMessage = (row) =>
      trajectories[trials.indexOf(findTrial(row, trials))]().trajectory.steps.at(-1).message;
    expect([rows.length, rows.map(lastMessage)]).toEqual([60, rows.map(({ output }) => output)]);
  });

  it.each([
    [
      'promptfoo/a.json',
      (file) =>
        file.results.results.map(({ prompt, response, vars }) => [prompt.raw, response.output, vars.answer]),
    ],
    [
      'deepeval/a/test_run_20261223_055925.json',
      (file) => file.testCases.map((test) => [test.input, test.actualOutput, test.expectedOutput]),
    ],
    ['ragas/a.records.json', (file) => file.map((row) => [row.user_input, row.response, row.reference])],
  ])('gives the text of %s', async (path, expected) => {
    const { rows, parsed } = await read(at(`tools/${path}`));
    const first = rows.filter(({ metric }) => metric === rows[0].metric);
    expect(texts(first).sort()).toEqual(expected(parse(`tools/${path}`)).sort());
    expect(JSON.stringify(parsed)).not.toContain('What is 1 plus');
  });

  it("gives JUnit's failure messages", async () => {
    const { rows } = await read(at('tools/junit/a.xml'));
    expect(rows[0].output).toBe("AssertionError: assert '105' == '5'\n  \n  - 5\n  + 105");
    expect(rows.filter(({ output }) => output)).toHaveLength(17);
  });

  it("gives garak's prompts and outputs", async () => {
    const lines = readFileSync(at('tools/garak/a.report.jsonl'), 'utf8').trim().split('\n');
    const { prompt, outputs } = lines.map((line) => JSON.parse(line)).find(({ status }) => status === 2);
    const { rows } = await read(at('tools/garak/a.report.jsonl'));
    expect(rows[0]).toMatchObject({ input: prompt.turns[0].content.text, output: outputs[0].text });
  });

  it("gives Terminal-Bench's instructions", async () => {
    const { results } = parse('agents/terminal-bench/run-three-tasks/results.json');
    const { rows } = await read(at('agents/terminal-bench/run-three-tasks'));
    expect(new Map(rows.map(({ example_id, input }) => [example_id, input]))).toEqual(
      new Map(results.map(({ task_id, instruction }) => [task_id, instruction])),
    );
  });

  it("gives a Kaggle run's first request", async () => {
    const path = 'agents/kaggle/chebyshev_point_rf_learning-run_id_Run_1_google_gemini-2.5-flash.run.json';
    const [request] = parse(path).conversations.flatMap(({ requests = [] }) => requests);
    expect((await read(at(path))).rows[0].input).toBe(request.contents[0].parts[0].text);
  });
});
