/** A small valid file in each format. */
const json = (value) => JSON.stringify(value, null, 1);
const stat = (name, mean, more = {}) => ({
  name: { name, split: 'test', ...more },
  count: 1,
  mean,
  stddev: 0,
});

export const samples = {
  'lm-eval': json({
    model_name: 'acme/chat',
    results: { quiz: { 'acc,none': 0.5, 'acc_stderr,none': 0.1 } },
  }),
  evalguard: json({
    model_name: 'acme/chat',
    results: [{ task: 'quiz', metric: 'acc', value: 0.5, direction: 'higher_is_better' }],
  }),
  lighteval: json({
    config_general: { model_name: 'acme/chat', max_samples: 20, model_config: { api_key: 'hunter2' } },
    results: {
      'own|quiz:art|0': { em: 0.25, em_stderr: 0.1 },
      'own|quiz:art|5': { em: 0.5, em_stderr: 0.2 },
      'own|quiz:law|5': { em: 0.75, f1: 'NaN' },
      'own|quiz:_average|5': { em: 0.625, em_stderr: 0.2 },
      all: { em: 0.5 },
    },
    config_tasks: {
      'own|quiz:art': { effective_num_docs: 50, metric: [{ metric_name: 'em', higher_is_better: true }] },
      'own|quiz:law': { effective_num_docs: 8 },
    },
  }),
  inspect: json({
    status: 'success',
    eval: {
      task: 'quiz',
      created: '2026-01-02T03:00:00-04:00',
      model: 'hf/acme/chat',
      model_args: { token: 'hunter2' },
      dataset: { samples: 10 },
      config: { epochs: 3 },
    },
    results: {
      total_samples: 30,
      completed_samples: 30,
      scores: [
        {
          name: 'match',
          reducer: 'mean',
          metrics: { accuracy: { value: 0.4 }, f1: { value: 0.3 }, stderr: { value: 0.1 } },
        },
        { name: 'match', reducer: 'max', metrics: { accuracy: { value: 0.6 } } },
      ],
    },
    samples: [{ input: 'hunter2' }],
  }),
  'every-eval-ever': json({
    schema_version: '0.2.2',
    evaluation_timestamp: '86400.5',
    model_info: { id: 'acme/chat' },
    evaluation_results: [
      {
        evaluation_name: 'Quiz, hard',
        metric_config: { metric_name: 'wer', lower_is_better: true },
        score_details: { score: 12, uncertainty: { standard_error: { value: 2 }, num_samples: 40 } },
      },
      { evaluation_name: 'Tone', metric_config: { has_unknown_level: true }, score_details: { score: -1 } },
    ],
  }),
  'hf-model-index': `---
model-index:
- name: acme/chat
  results:
  - dataset: {type: quiz, config: art, split: test}
    metrics: [{type: acc, value: 61.5}]
  - dataset: {type: quiz, config: art, split: dev}
    metrics: [{type: acc, value: '60'}, {type: reward, value: 5 +/- 1}]
---
# Chat: a model

---
`,
  'hf-eval-results': `- dataset: {id: acme/quiz, task_id: art}
  value: 20.9
  notes: tools, search
  date: 2026-01-02T03:00:00
- dataset: {id: acme/quiz, task_id: art}
  value: 11
`,
};

export const helmRun = {
  'run/run_spec.json': json({
    name: 'quiz:subject=art,model=acme_chat,method=joint',
    scenario_spec: {},
    adapter_spec: { model: 'acme/chat', max_eval_instances: 100 },
  }),
  'run/stats.json': json([
    stat('num_instances', 40),
    stat('exact_match', 0.5),
    stat('exact_match', 0.25, { perturbation: { name: 'typos' } }),
    { name: { name: 'bias', split: 'test' }, count: 0 },
  ]),
};

export const lazy = (files, found = false) =>
  Object.entries(files).map(([name, content]) => ({ name, found, read: () => content }));
