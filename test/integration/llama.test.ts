import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../support/cli';
import { startLlama } from '../support/llama';
import { checkout, writeFiles } from '../support/paths';

const questions = join(checkout, 'examples/running/facts.csv');
const weather = join(checkout, 'examples/running/weather.eval.ts');
const cwd = mkdtempSync(join(tmpdir(), 'evalguard-llama-'));
let llama: Awaited<ReturnType<typeof startLlama>>;

beforeAll(async () => {
  llama = await startLlama();
});

afterAll(async () => {
  rmSync(cwd, { recursive: true, force: true });
  await llama?.stop();
});

/** Runs a file against the model, and returns the exit code, the results by metric and the attempts by example. */
async function runFile(
  file: string,
  out: string,
  parameters: Record<string, unknown>,
  options: string[] = [],
) {
  const params = Object.entries({ temperature: 0, max_tokens: 64, ...parameters }).flatMap(
    ([name, value]) => ['--param', `${name}=${JSON.stringify(value)}`],
  );
  const endpoint = ['--model', llama.model, '--base-url', llama.baseUrl, '--concurrency', '2'];
  const args = ['run', file, ...endpoint, ...params, '--out', out, '--json', ...options];
  const { code, stdout, stderr } = await run(args, { cwd, env: { OPENAI_API_KEY: undefined } });
  expect(stdout, stderr).not.toBe('');
  const [, ...attempts] = readFileSync(join(cwd, out, 'journal.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return {
    code,
    stderr,
    results: Object.fromEntries(JSON.parse(stdout).results.map((result) => [result.metric, result])),
    attempts: Object.fromEntries(attempts.map((attempt) => [attempt.example_id, attempt])),
  };
}

test('a question set is scored, and a broken model fails the gate against that run', async () => {
  const good = await runFile(questions, 'good', {});
  expect(good.code, good.stderr).toBe(0);
  // A model's replies vary a little between processors, so only its surest answer is exact.
  expect(good.attempts['capital-japan']).toMatchObject({
    output: expect.stringContaining('Tokyo'),
    scores: { accuracy: 1 },
  });
  expect(good.results.accuracy.n).toBe(16);
  expect(good.results.accuracy.value).toBeGreaterThan(0.4);
  expect(good.results.mean_output_tokens.value).toBeGreaterThan(1);

  // The server's own `grammar` parameter forces one wrong answer to every question.
  const grammar = 'root ::= "ANSWER: Lima"';
  const broken = await runFile(questions, 'broken', { grammar }, ['--baseline', 'good']);
  expect(broken.results.accuracy).toMatchObject({ value: 0, n: 16 });
  expect(broken.code, broken.stderr).toBe(1);

  const repaired = await run(['gate', 'good', '--baseline', 'broken'], { cwd });
  expect(repaired.code, repaired.stdout + repaired.stderr).toBe(0);
});

test('an eval gets a tool call and structured output', async () => {
  // Otherwise this model may repeat its call until the reply is cut off.
  const { code, stderr, results, attempts } = await runFile(weather, 'weather', {
    parallel_tool_calls: false,
  });
  expect(code, stderr).toBe(0);
  expect(results.pass_rate).toMatchObject({ task: 'weather', value: 1, n: 3 });
  const { messages, output } = attempts.tokyo;
  expect(messages.map(({ role }) => role)).toEqual(['user', 'assistant', 'tool', 'user', 'assistant']);
  expect(messages[1].tool_calls).toMatchObject([
    { function: { name: 'get_weather', arguments: '{"city":"Tokyo"}' } },
  ]);
  expect(JSON.parse(output)).toEqual({ city: 'Tokyo', celsius: 24 });
});

test('a reply that the server cuts off is ungraded, and the setting is named', async () => {
  const { code, stderr, attempts } = await runFile(questions, 'cut', { max_tokens: 1 }, ['--limit', '2']);
  const ungraded = [{}, 'cut_off'];
  expect(Object.values(attempts).map(({ scores, error }) => [scores, error?.kind])).toEqual([
    ungraded,
    ungraded,
  ]);
  expect(stderr).toContain('max_tokens');
  expect(code).toBe(2);
});

// The model is too small to judge well, so this checks only that its server gives valid verdicts.
test('a real judge gives a valid verdict and reasoning for each row', async () => {
  const parameters = { temperature: 0, max_tokens: 512 };
  writeFiles(cwd, {
    'answers.csv': 'input,output,target\nWhat is the capital of Japan?,Tokyo,Tokyo\nWhat is 2 plus 2?,5,4\n',
    'judge.json': { model: llama.model, base_url: llama.baseUrl, parameters },
  });
  const args = [
    'answers.csv',
    '--criteria',
    'correctness',
    '--judge-endpoint',
    'judge.json',
    '--out',
    'judged',
  ];
  const judged = await run(['judge', ...args], { cwd, env: { OPENAI_API_KEY: undefined } });
  expect(judged.code, judged.stderr).toBe(0);
  const { results, trials } = JSON.parse((await run(['report', 'show', 'judged', '--json'], { cwd })).stdout);
  expect(results, judged.stderr).toMatchObject([
    { metric: 'correctness', n: 2, setup: { judge: llama.model } },
  ]);
  const rating = {
    rating: expect.stringMatching(/^(?:YES|NO)$/),
    reasoning: expect.any(String),
    model: llama.model,
  };
  expect(trials).toMatchObject([{ ratings: [rating] }, { ratings: [rating] }]);
});
