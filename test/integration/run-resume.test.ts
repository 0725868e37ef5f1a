import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { cliPath, run, start } from '../support/cli';
import { startModelStub } from '../support/model-stub';
import { tempFolder } from '../support/paths';
import { answerSums, numberAsked, sumsCsv } from '../support/sums';

const SIZE = 60;
const argumentsFor = (url) =>
  `run sums.csv --model good --base-url ${url} --out out --concurrency 1 --json`.split(' ');

/** Resumes, and expects a whole run in which at most the one unfinished row was asked twice. */
async function expectResume({ url, requests }, cwd) {
  const { code, stdout, stderr } = await run(argumentsFor(url), { cwd });
  expect(code, stderr).toBe(0);
  expect(JSON.parse(stdout).results[0]).toMatchObject({ value: 1, n: SIZE });
  expect(requests).toHaveLength(SIZE + 1);
}

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('a run resumes after %s', async (signal, code) => {
  const cwd = tempFolder({ 'sums.csv': sumsCsv(SIZE) });
  const stub = await startModelStub((body) => {
    if (numberAsked(body) !== 20 || first.child.killed) return answerSums(body);
    first.child.kill(signal);
    return new Promise(() => {});
  });
  const first = start(argumentsFor(stub.url), { cwd });
  expect(await first.exited).toBe(code);
  const shown = await run(['report', 'show', 'out', '--json'], { cwd });
  expect(JSON.parse(shown.stdout).results[0]).toMatchObject({ n: 20, ungraded: 40, partial: true });
  await expectResume(stub, cwd);
});

test('a run resumes after its journal could not grow', async () => {
  const cwd = tempFolder({ 'sums.csv': sumsCsv(SIZE) });
  const stub = await startModelStub(answerSums);
  const limited = ['-c', 'ulimit -f 8; exec "$@"', 'bash', process.execPath, cliPath];
  const child = spawn('bash', [...limited, ...argumentsFor(stub.url)], { cwd });
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Free some space')]);
  await expectResume(stub, cwd);
});
