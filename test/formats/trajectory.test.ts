import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resultFiles } from '../../src/catalog/result-files';
import { trajectoryUsage } from '../../src/core/trajectory/totals';
import { toTrajectory } from '../../src/formats/trajectory/convert';
import { readTrajectory } from '../../src/formats/trajectory/read';
import { validateTrajectory } from '../../src/formats/trajectory/validate';
import { groupBy } from '../../src/shared/collections';
import { trajectory } from '../server/records';
import { corpus, describeCorpus } from '../support/paths';

const file = (document, name = 't.json') => ({ name, read: () => JSON.stringify(document, null, 1) });
const call = { tool_call_id: 'c', function_name: 'f', arguments: {} };
const answer = (result) => ({ observation: { results: [result] } });

test.each([
  [[{ timestamp: '31/01/2026' }], 'steps[0].timestamp'],
  [[{ source: 'user', tool_calls: [call] }], 'steps[0].tool_calls'],
  [[{ llm_call_count: 0, metrics: {} }], 'steps[0].metrics'],
  [
    [{ tool_calls: [call] }, answer({ source_call_id: 'c' })],
    'steps[1].observation.results[0].source_call_id',
  ],
  [[{ message: [{ type: 'text' }] }], 'steps[0].message[0]'],
  [
    [{ message: [{ type: 'image', source: { media_type: 'audio/wav', path: 'a' } }] }],
    'steps[0].message[0].source.media_type',
  ],
  [
    [answer({ subagent_trajectory_ref: { session_id: 's' } })],
    'steps[0].observation.results[0].subagent_trajectory_ref[0]',
  ],
  [[], 'steps'],
])('%j violates one rule, at %s', (steps, path) =>
  expect(validateTrajectory(file(trajectory(steps))).map(({ message }) => message.split(' ')[0])).toEqual([
    path,
  ]),
);

test('reports the position of a violation, and rejects the 2.0 draft by name', () => {
  expect(validateTrajectory(file(trajectory([{ step_id: 7 }])))).toMatchObject([{ line: 9, column: 15 }]);
  expect(() =>
    validateTrajectory({ name: 't.jsonl', read: () => '{"type":"meta"}\n{"type":"step"}\n' }),
  ).toThrow(/2\.0, which is not supported/);
});

test('chat messages become steps, with each tool result on the step that made the call', () => {
  const calls = [
    { id: '1', type: 'function', function: { name: 'find', arguments: '{"to": "Bern"}' } },
    { id: '2', type: 'function', function: { name: 'book', arguments: 'car 7' } },
  ];
  const {
    trajectory: { steps },
    warnings,
  } = toTrajectory([
    { role: 'developer', content: 'Be brief.' },
    { role: 'assistant', content: null, tool_calls: calls },
    { role: 'user', content: 'Hurry.' },
    { role: 'tool', tool_call_id: '1', content: 'At 9.' },
  ]);
  expect(steps).toMatchObject([
    { source: 'system', message: 'Be brief.' },
    {
      source: 'agent',
      message: '',
      tool_calls: [{ arguments: { to: 'Bern' } }, { arguments: { input: 'car 7' } }],
      ...answer({ source_call_id: '1', content: 'At 9.' }),
    },
    { source: 'user' },
  ]);
  expect(warnings).toEqual([expect.stringContaining('"book"')]);
});

test("the dialect's tool step becomes the agent's call and its result", () => {
  const steps = [
    { step_id: 1, source: 'tool', tool_calls: [{ name: 'ls', input: { path: '.' }, error: 'Denied.' }] },
  ];
  expect(
    toTrajectory({ schema_version: '1.4', agent: { name: 'a', version: '1' }, steps, exit_code: 1 }),
  ).toMatchObject({
    trajectory: {
      extra: { exit_code: 1 },
      steps: [
        {
          source: 'agent',
          tool_calls: [{ function_name: 'ls', arguments: { path: '.' } }],
          ...answer({ content: 'Denied.' }),
        },
      ],
    },
    warnings: [],
  });
});

test('a trace is flattened parent first; tokens add up, and parallel latency is the largest', () => {
  const leaf = (value, latency) => ({ step_type: 'DOC_RETRIEVAL', value, metadata: { tokens: 10, latency } });
  const branch = {
    step_type: 'AI_RESPONSE',
    metadata: { latency: 1 },
    substep_execution_type: 'parallel',
    substeps: [leaf(0, 2), leaf('', 5)],
  };
  const root = { step_type: 'ROOT_STEP', metadata: { tokens: 1 }, substeps: [branch, leaf(false, 3)] };
  const { steps, final_metrics } = toTrajectory(root).trajectory;
  expect(steps.map(({ message, extra }) => [message, extra.parent_step_id])).toEqual([
    ['', undefined],
    ['', 1],
    ['0', 2],
    ['', 2],
    ['false', 1],
  ]);
  expect(final_metrics.extra).toEqual({ tokens: 31, latency: 9 });
  expect(validateTrajectory(file([root, { ...root, substeps: [leaf(null, 1)] }]))).toMatchObject([
    { message: expect.stringMatching(/^\[1\]\.substeps\[0\]\.value/) },
  ]);
});

test('references are followed once, and only among the given files', () => {
  const refs = ['sub.json', './sub.json', '/etc/passwd', '../out.json', 'main.json'].map(
    (trajectory_path) => ({ trajectory_path }),
  );
  const spend = (prompt_tokens) => ({ metrics: { prompt_tokens } });
  const main = file(
    trajectory([{ ...spend(1), ...answer({ subagent_trajectory_ref: refs }) }], {
      continued_trajectory_ref: 'next.json',
    }),
    'run/main.json',
  );
  const next = file(trajectory([{ ...spend(1), is_copied_context: true }, spend(10)]), 'run/next.json');
  const read = readTrajectory(main, [main, next, file(trajectory([spend(100)]), 'run/sub.json')]);
  expect(trajectoryUsage(read.trajectory)).toMatchObject({
    steps: 2,
    prompt_tokens: 111,
    cost_usd: undefined,
  });
  expect(read.warnings).toHaveLength(4);
});

describeCorpus('real trajectories', () => {
  const folder = join(corpus, 'agents');

  test('each matches the values in EXPECTED.tsv', () => {
    const rows = readFileSync(join(folder, 'EXPECTED.tsv'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    const files = [...groupBy(rows, ([name]) => name)].filter(([, fileRows]) =>
      fileRows.some(([, what]) => what === 'agent_steps'),
    );
    expect(files).toHaveLength(19);
    for (const [name, fileRows] of files) {
      const expected = Object.fromEntries(fileRows.map(([, what, value]) => [what, value]));
      const [source] = resultFiles([join(folder, name)]);
      const broken = validateTrajectory(source).map(({ message }) => message.split(' ')[0].split('.').at(-1));
      expect(broken, name).toEqual(JSON.parse(expected.broken_rules ?? '[]'));
      if (broken.includes('arguments')) continue;

      const { trajectory: read } = readTrajectory(source);
      const totals = trajectoryUsage(read);
      expect([read.agent.name, read.steps.length, totals.steps, totals.tool_calls], name).toEqual([
        expected.agent,
        Number(expected.steps),
        expected.steps - (expected.copied_steps ?? 0),
        Number(expected.tool_calls),
      ]);
      const sums = trajectoryUsage({ ...read, final_metrics: undefined });
      for (const field of ['prompt_tokens', 'completion_tokens', 'cached_tokens', 'cost_usd']) {
        const [stated, sum] = ['final', 'step_sum'].map((kind) =>
          JSON.parse(expected[`${kind}_${field}`] ?? 'null'),
        );
        const near = (value) => (value === null ? undefined : expect.closeTo(value, 9));
        expect([totals[field], sums[field]], `${name} ${field}`).toEqual([near(stated ?? sum), near(sum)]);
      }
    }
  });

  test('a continued run does not double-count usage', () => {
    const files = resultFiles([join(folder, 'atif/v1.7-terminus2-continued')]);
    const read = readTrajectory(
      files.find(({ name }) => name.endsWith('/trajectory.json')),
      files,
    );
    expect(trajectoryUsage(read.trajectory)).toMatchObject({
      steps: 9,
      prompt_tokens: 7802,
      notes: expect.arrayContaining([expect.stringContaining('6502')]),
    });
  });
});
