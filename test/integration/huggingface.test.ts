import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { run } from '../support/cli';
import { tempFolder } from '../support/paths';
import { pythonWith } from '../support/python';

const READ_CARD = `
import json, sys
from huggingface_hub import ModelCard
data = ModelCard(sys.stdin.buffer.read().decode()).data
print(json.dumps([data.model_name, [
    [r.dataset_name, r.dataset_type, r.metric_type, r.metric_name, r.metric_config, r.metric_value]
    for r in data.eval_results
]]))
`;

let python = '';
beforeAll(async () => {
  python = await pythonWith('huggingface');
}, 300_000);

it('huggingface_hub reads back every score of card --format hf', async () => {
  const odd = 'x: "日本"\n---\n\u0085#';
  const results = [
    { task: '2024-01-01', metric: 'no', value: 1e-7 },
    { task: 'gsm8k', metric: 'exact_match', filter: 'flexible', value: 0.5, partial: true },
    { task: 'gsm8k', metric: 'exact_match', filter: 'strict', value: 0.25 },
    { task: odd, metric: 'perplexity', value: 3e21 },
  ];
  const cwd = tempFolder({ 'run.json': { namespace: 'acme', model_name: 'chat', results } });
  const card = await run(['card', join(cwd, 'run.json'), '--format', 'hf'], { cwd });
  expect(card.code, card.stderr).toBe(0);
  const parsed = execFileSync(python, ['-c', READ_CARD], { input: card.stdout, encoding: 'utf8' });
  expect(JSON.parse(parsed)).toEqual([
    'acme/chat',
    [
      ['2024-01-01', '2024-01-01', 'no', 'no', null, 1e-7],
      ['gsm8k', 'gsm8k', 'exact_match', 'exact_match (flexible, partial run)', 'flexible', 0.5],
      ['gsm8k', 'gsm8k', 'exact_match', 'exact_match (strict)', 'strict', 0.25],
      [odd, 'x_______---___', 'perplexity', 'perplexity', null, 3e21],
    ],
  ]);
});
