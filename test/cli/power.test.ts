import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { exampleCatalog } from '../support/paths';

const power = (line) => run(['power', ...line.split(' ')], { cwd: exampleCatalog });

test('a rate gives the unpaired size', async () => {
  expect((await power('--detect 0.02 --rate 0.8')).stdout).toContain('6,510 examples in each run');
  expect(JSON.parse((await power('--detect 0.02 --json')).stdout)).toEqual({
    detect: 0.02,
    power: 0.8,
    rate: 0.5,
    unpaired: { examples_needed: 9806 },
  });
});

test('two runs of a whole benchmark say what it can detect', async () => {
  const { stdout } = await power('--detect 0.02 reports/distilbert/distilgpt2 gpt2 --tasks world_facts');
  // 38 of the 240 examples flipped.
  expect(stdout).toMatch(/Paired: +the benchmark is too small\. The full set can detect 0\.07/);
  expect(stdout).not.toContain('in each run');
});

test.each([
  ['--detect 0', '--detect must'],
  ['--detect 2 --rate 0.8', 'use --detect 0.02'],
  ['--detect 0.02 --power 80', '--power must'],
  ['--detect 0.02 --rate 80', '--rate must'],
  ['--detect 0.02 gpt2', 'both a baseline and a candidate'],
  ['--detect 0.02 --rate 0.8 gpt2 distilgpt2', 'not both'],
])('`power %s` is refused', async (line, message) =>
  expect(await power(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) }),
);
