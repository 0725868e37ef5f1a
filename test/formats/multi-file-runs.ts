/** Multi-file runs that trigger their readers' warnings. Editing one changes its pinned report id. */
import { helmRun } from './samples';

const harborTrial = (name, more = {}) => ({
  task_name: name,
  trial_name: name,
  agent_info: { name: 'coder' },
  verifier_result: { rewards: { reward: 1 } },
  ...more,
});
const atif = (steps, more = {}) => ({
  schema_version: 'ATIF-v1.7',
  agent: { name: 'coder', version: '1' },
  steps: steps.map((step, index) => ({ step_id: index + 1, source: 'agent', message: '', ...step })),
  ...more,
});
const withTrajectory = (name, trajectory) => ({
  [`${name}__0000000/result.json`]: harborTrial(name),
  [`${name}__0000000/agent/trajectory.json`]: trajectory,
});
const kaggleRun = (result, state = 'COMPLETED', definition = '') => ({
  taskVersion: { name: 'sums', definition },
  state: `BENCHMARK_TASK_RUN_STATE_${state}`,
  results: [result],
});
const evaluation = (score, more = {}) => ({
  observation_type: 'eval',
  metric_0: { eval_results: { score, ...more } },
});

export const multiFileRuns = {
  helm: {
    ...helmRun,
    'run/stats.json': [...'abcdefg'].map((name) => ({ name: { name }, count: 1, mean: 'NaN' })),
  },
  'harbor with missing trials': {
    'result.json': { n_total_trials: 9, stats: {} },
    'a__0000000/result.json': harborTrial('a', { reward_valid: true }),
    'a__0000000/artifacts/manifest.json': {},
    'b__0000000/result.json': harborTrial('b', { reward_valid: false, exception_info: {} }),
    'c__0000000/result.json': harborTrial('c', { verifier_result: { rewards: { reward: 'high' } } }),
    'd__0000000/result.json': harborTrial('d', { verifier_result: null, started_at: '2026-01-01T00:00:00Z' }),
    'e__0000000/config.json': {},
  },
  'harbor with unusual trajectories': {
    ...withTrajectory('a', atif([{}], { continued_trajectory_ref: 'next.json' })),
    ...withTrajectory('b', [
      { role: 'assistant', tool_calls: [{ name: 'f', arguments: 'x' }] },
      { role: 'tool', content: '' },
    ]),
    ...withTrajectory('c', { schema_version: 'ATIF-v2.0' }),
    ...withTrajectory('d', { history: [] }),
  },
  // These warnings come from src/core/trajectory/rules.ts.
  'harbor with ATIF rule violations': withTrajectory(
    'a',
    atif(
      [
        { step_id: 7, timestamp: 'today', source: 'user', metrics: {} },
        { llm_call_count: 0, metrics: {}, message: [{ type: 'text' }, { type: 'image' }] },
        { observation: { results: [{ source_call_id: 'c', subagent_trajectory_ref: [{}] }] } },
      ],
      { subagent_trajectories: [atif([{}])] },
    ),
  ),
  'terminal-bench': {
    'results.json': {
      results: [
        { task_id: 'a', is_resolved: true },
        { task_id: 'b', is_resolved: 'false' },
        { is_resolved: true },
      ],
    },
    'run_metadata.json': { n_concurrent_trials: 1, dataset_size: 4 },
  },
  'terminal-bench logs': {
    'a/logs/agent/trajectory.json': atif([{}]),
    'b/logs/verifier/reward.txt': 'none',
  },
  kaggle: Object.fromEntries(
    [
      kaggleRun({ numericResult: { value: 'NaN' } }),
      kaggleRun({ numericResult: { value: 8, confidenceInterval: 10 } }),
      kaggleRun({ booleanResult: false }, 'COMPLETED', 'def f() -> int: pass'),
      kaggleRun({}, 'ERRORED'),
      kaggleRun({}, 'RUNNING'),
    ].map((run, row) => [`sums-run_param_id_${row}.run.json`, run]),
  ),
  'innovator-bench': {
    'task_1.json': [evaluation(0, { error: 'No output' }), evaluation('high'), {}],
    'task_2.json': { observation_type: 'eval', success: false },
    'task_3.json': '',
  },
};
