import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { resultFiles } from '../../../src/catalog/result-files';
import { addTranscripts } from '../../../src/catalog/transcripts';
import { describeHiddenRuns } from '../../../src/core/hidden-runs';
import { selectRuns } from '../../../src/core/runs';
import { readReport, readReports } from '../../../src/formats';
import { buildReport } from '../../../src/service/build-report';
import { corpus, describeCorpus, tempFolder } from '../../support/paths';
import { newDatabase, startServer, storedBytes } from '../../support/server';

const read = (log) => readReport({ content: JSON.stringify(log) });
const toReport = async (parsed) => (await buildReport(async () => [], parsed, undefined)).report;
const metrics = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { name, value }]));

const logOf = (score = {}, spec = {}, rest = {}) => ({
  status: 'success',
  eval: { task: 'quiz', model: 'acme/chat', dataset: { samples: 4 }, ...spec },
  results: {
    total_samples: 4 * (spec.config?.epochs ?? 1),
    completed_samples: 4 * (spec.config?.epochs ?? 1),
    scores: [{ name: 'match', scorer: 'match', metrics: metrics({ accuracy: 0.5 }), ...score }],
  },
  ...rest,
});

/** One list of epoch scores for each sample. */
const samplesOf = (...scores) =>
  scores.flatMap((values, index) =>
    values.map((value, epoch) => ({
      id: index + 1,
      epoch: epoch + 1,
      input: `question ${index}`,
      metadata: { topic: index < 3 ? 'law' : 'art' },
      messages: [{ role: 'user', content: 'private question' }],
      scores: { match: { value } },
    })),
  );

const grouped = (name, metric, value) => ({
  name,
  value,
  params: { metric: { name: metric }, group_key: 'topic' },
});

it('counts unscored samples as ungraded', () => {
  expect(read(logOf({ scored_samples: 1, unscored_samples: 3 })).results).toMatchObject([
    { n: 1, ungraded: 3 },
  ]);
});

it('counts excluded epochs as ungraded, also in the uploaded source', () => {
  const samples = samplesOf(['C', 'NaN'], ['C', 'NaN'], ['I', 'I'], ['I', 'I']);
  const report = read(logOf({ scored_samples: 4 }, { config: { epochs: 2 } }, { samples }));
  expect(report.results).toMatchObject([{ n: 4, ungraded: 1 }]);
  expect(report.samples.map(({ value }) => value)).toEqual([1, 1, 0, 0]);
  expect(readReport({ content: report.source }).results).toEqual(report.results);
});

it('does not count unreduced epochs as examples', () => {
  const score = { scored_samples: 12, metrics: metrics({ accuracy: 0.5, stderr: 0.01 }) };
  expect(read(logOf(score, { config: { epochs: 3 } })).results).toMatchObject([{ n: 4, stderr: undefined }]);
});

it('gives no per-example scores that do not average to the result', () => {
  expect(read(logOf({}, {}, { samples: samplesOf(['A'], ['A'], ['B'], ['B']) })).samples).toBeUndefined();
});

it('attaches named standard errors, and takes no spread for a score', () => {
  const values = { strict_acc: 0.7, strict_stderr: 0.02, f1: 0.6, f1_stderr: 0.03, f1_std: 0.4, count: 4 };
  const all = { ...metrics(values), lower: { name: 'lower', group: 'ci', value: 0.1 } };
  expect(read(logOf({ metrics: all })).results).toMatchObject([
    { metric: 'f1', stderr: 0.03 },
    { metric: 'strict_acc', stderr: 0.02 },
  ]);
});

it('gives a group its own count and standard error, in any order of metrics, and keeps the id', async () => {
  const score = { metrics: { law: grouped('law', 'stderr', 0.3), law2: grouped('law', 'accuracy', 0.5) } };
  const report = read(logOf(score, {}, { samples: samplesOf(['C'], ['I'], ['NaN'], ['C']) }));
  expect(report.results).toMatchObject([{ metric: 'law', value: 0.5, stderr: 0.3, n: 2, ungraded: 1 }]);
  const header = read(logOf(score));
  expect(header.results[0].n).toBeUndefined();
  expect((await toReport(report)).id).toBe((await toReport(header)).id);
});

it('reads the setup, without settings that cannot change an answer', () => {
  const spec = {
    task_args: { split: 'hard' },
    config: { epochs: 3, message_limit: 9 },
    model_generate_config: { temperature: 1, seed: 7, max_connections: 5 },
    model_roles: { grader: { model: 'acme/judge' } },
  };
  const { tasks, results } = read(logOf({ reducer: 'max' }, spec));
  expect(tasks[0].setup).toEqual({
    task_args: { split: 'hard' },
    dataset_size: 4,
    epochs: 3,
    generation: { temperature: 1, message_limit: 9 },
    system_prompt: false,
    seed: 7,
  });
  expect(results).toMatchObject([
    { filter: 'match max', setup: { reducer: 'max of 3', judge: 'acme/judge' } },
  ]);
});

it('warns when a card leaves out a run with other task arguments', async () => {
  const runOf = (split, day) =>
    toReport(read(logOf({}, { task_args: { split }, created: `2026-01-0${day}` })));
  const [hard, easy, easyAgain] = await Promise.all([runOf('hard', 1), runOf('easy', 2), runOf('easy', 3)]);
  expect(describeHiddenRuns([easy, easyAgain])).toEqual([]);
  expect(describeHiddenRuns([easy, hard])).toEqual([
    expect.stringMatching(`leaves out .* of ${hard.id} .*task arguments`),
  ]);
});

it('lets no result of an invalidated log count', async () => {
  const report = await toReport(read(logOf({}, {}, { invalidated: true })));
  expect(selectRuns([report], new Map())[0].runProblem).toContain('invalidated');
});

it('reads only the newest attempt at each task of an eval set, and says so', () => {
  const name = (hour) => `2026-01-02T0${hour}-00-00-00-00_quiz_${'a'.repeat(22)}.json`;
  const folder = tempFolder({
    'eval-set.json': {},
    [name(1)]: logOf({}, {}, { status: 'error' }),
    [name(2)]: logOf(),
  });
  const notices = [];
  const note = (text) => notices.push(text);
  const outcomes = [...readReports(resultFiles([folder]), { onNotice: note, onSkip: note })];
  expect(outcomes).toMatchObject([{ name: expect.stringContaining(name(2)) }]);
  expect(notices).toEqual([expect.stringContaining(name(1))]);
});

it('stores the transcripts of a catalog only with withText, also for a stored report', async () => {
  const log = logOf({}, {}, { samples: samplesOf(['C'], ['C'], ['I'], ['I']) });
  const root = tempFolder({ 'reports/acme/chat/inspect/log.json': log });
  const db = await newDatabase();
  const plain = await startServer({ root, db });
  expect(await plain.eg.trials.list({}).toArray()).toEqual([]);
  expect(await storedBytes(db)).not.toContain('private');
  const { eg } = await startServer({ root, db, withText: true });
  const trials = await eg.trials.list({}).toArray();
  expect(trials.map(({ outcome }) => outcome)).toEqual(['passed', 'passed', 'failed', 'failed']);
  expect(await eg.trials.getTrajectory(trials[0].id)).toMatchObject({
    steps: [{ message: 'private question' }],
  });
  expect(await eg.reports.list({}).toArray()).toHaveLength(1);
});

describeCorpus('logs that Inspect wrote', () => {
  const folder = join(corpus, 'tools/inspect');
  const readFile = (name) => readReport({ name, content: readFileSync(name) });
  const logIn = (name, part = '') =>
    join(
      folder,
      name,
      readdirSync(join(folder, name)).find((file) => file.includes(part)),
    );

  it('gives every expected value', () => {
    const rows = readFileSync(join(folder, 'EXPECTED.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split('\t'));
    expect(rows.length).toBeGreaterThan(40);
    for (const [file, model, task, metric, value, n, stderr, scorer, reducer] of rows) {
      const { context, results, samples } = readFile(join(folder, file));
      const filter = reducer && reducer !== 'mean' ? `${scorer} ${reducer}` : scorer;
      const isOwn = (other) => other.metric === metric && other.filter === filter;
      expect(context.model_name).toBe(model);
      expect(results).toHaveLength(rows.filter(([other]) => other === file).length);
      expect(results.find(isOwn), file).toMatchObject({
        task,
        value: +value,
        n: +n,
        stderr: stderr ? +stderr : undefined,
      });
      expect(samples.filter(isOwn), file).toHaveLength(+n);
    }
  });

  it('reads a log and its JSON twin alike, with the id that 0.1.0 gave the JSON', async () => {
    const [archive, json] = [readFile(logIn('basic-a')), readFile(logIn('json/basic-a'))];
    expect({ ...archive, openText: undefined }).toEqual(json);
    expect((await toReport(archive)).id).toBe('rp-9606213a39b64c27');
  });

  it('reads an eval set once', () => {
    expect(
      [...readReports(resultFiles([join(folder, 'eval-set')]))].filter(({ report }) => report),
    ).toHaveLength(4);
  });

  it('clusters examples as the standard error does', () => {
    const { samples } = readFile(logIn('shapes', 'cluster'));
    expect(new Set(samples.map(({ cluster }) => cluster)).size).toBe(5);
  });

  it('turns tool calls into a trajectory', async () => {
    const file = logIn('shapes', 'agent_Exfh');
    const { trials, trajectories } = await addTranscripts(readFile(file), file);
    expect(trials).toHaveLength(6);
    expect(trajectories[0]().trajectory.steps[1]).toMatchObject({
      tool_calls: [{ function_name: 'add', arguments: { x: 1, y: 4 } }],
      observation: { results: [{ content: '5' }] },
    });
  });
});
