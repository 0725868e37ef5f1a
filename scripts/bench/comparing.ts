import { equal, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Comparison, Gate } from '../../api-models/typescript/axios/models';
import { sha256Hex } from '../../src/shared/ids';
import { cli, createTempFolder, environment } from './built';
import { interleaved, type Row, summarise, timed } from './measure';
import { exampleText, fileTimestamp, manyResults, realReport } from './reports';

/** The size of MMLU. */
const EXAMPLES = 14_042;
const TASK = 'world_facts';

const RECORD_PEAK = `
const { readFileSync, writeFileSync } = require('node:fs');
process.on('exit', () => writeFileSync('peak', /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]));`;

const READ_AND_PARSE = `
const { readdirSync, readFileSync } = require('node:fs');
for (const folder of process.argv.slice(1))
  for (const name of readdirSync(folder)) {
    const text = readFileSync(folder + '/' + name, 'utf8');
    for (const part of name.endsWith('.jsonl') ? text.split('\\n') : [text]) if (part) JSON.parse(part);
  }`;

/** Returns what the process prints. A failing process aborts the benchmark. */
const node = (args: string[], cwd: string) =>
  execFileSync(process.execPath, args, {
    cwd,
    env: environment,
    stdio: 'pipe',
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });

/** Writes two files of `length` results, and returns a function that times `compare` on them. */
function prepareComparison(length: number, peaks: number[] = []) {
  const folder = createTempFolder();
  writeFileSync(join(folder, 'old.json'), manyResults('old', 3, length));
  writeFileSync(join(folder, 'new.json'), manyResults('new', 7, length));
  writeFileSync(join(folder, 'peak.cjs'), RECORD_PEAK);
  const args = ['--require', './peak.cjs', cli, 'compare', 'old.json', 'new.json'];
  const comparison: Comparison = JSON.parse(node([...args, '--json'], folder));
  equal(comparison.rows.length, length);
  return async () => {
    const elapsed = await timed(() => node(args, folder));
    peaks.push(Number(readFileSync(join(folder, 'peak'), 'utf8')) / 1024);
    return elapsed;
  };
}

async function* largeComparison(): AsyncGenerator<Row> {
  const name = 'compare with 20,000 results a side';
  const peaks: number[] = [];
  const time = await interleaved(prepareComparison(20_000, peaks), prepareComparison(2_000), {
    rounds: 5,
    warmUp: 0,
  });
  yield { name, baseline: 'the same with 2,000', target: 'at most 11×', isMet: time.median <= 11, ...time };
  const peak = summarise(peaks);
  yield {
    name: `${name}, peak memory`,
    baseline: 'a fixed limit',
    target: 'under 250 MiB',
    isMet: peak.median < 250,
    ...peak,
    unit: ' MiB',
    detail: 'resident',
  };
}

/** Writes the real run with its samples repeated as new examples. Every `period`th example is made correct. */
function writeRun(index: number, period: number): string {
  const real = exampleText('samples').trim().split('\n');
  const samples = Array.from({ length: EXAMPLES }, (_, doc_id) => ({
    ...JSON.parse(real[doc_id % real.length] ?? ''),
    doc_id,
    // Examples with the same hash would count as one cluster.
    doc_hash: sha256Hex(String(doc_id)),
    ...(doc_id % period === 0 && { acc: 1, acc_norm: 1 }),
  }));
  const report = JSON.parse(realReport(index));
  const results = report.results[TASK];
  for (const metric of ['acc', 'acc_norm']) {
    const mean = samples.reduce((sum, sample) => sum + sample[metric], 0) / EXAMPLES;
    results[`${metric},none`] = mean;
    results[`${metric}_stderr,none`] = Math.sqrt((mean * (1 - mean)) / (EXAMPLES - 1));
  }
  results.sample_len = EXAMPLES;
  report['n-samples'][TASK] = { original: EXAMPLES, effective: EXAMPLES };

  const [folder, timestamp] = [createTempFolder(), fileTimestamp(index)];
  writeFileSync(join(folder, `results_${timestamp}.json`), JSON.stringify(report));
  const lines = samples.map((sample) => `${JSON.stringify(sample)}\n`);
  writeFileSync(join(folder, `samples_${TASK}_${timestamp}.jsonl`), lines.join(''));
  return folder;
}

async function pairedGate(): Promise<Row> {
  const [baseline, candidate, folder] = [writeRun(0, 13), writeRun(1, 11), createTempFolder()];
  const args = [cli, 'gate', candidate, '--baseline', baseline];
  const gate: Gate = JSON.parse(node([...args, '--json'], folder));
  ok(
    gate.checks.some(({ test }) => test === 'mcnemar'),
    'The gate did not pair the examples.',
  );
  const time = await interleaved(
    () => timed(() => node(args, folder)),
    () => timed(() => node(['-e', READ_AND_PARSE, baseline, candidate], folder)),
  );
  return {
    name: 'A paired gate on two lm-eval runs of 14,042 examples',
    baseline: 'reading and JSON.parse of the same files',
    target: 'at most 3×',
    isMet: time.median <= 3,
    ...time,
  };
}

export async function* rows(): AsyncGenerator<Row> {
  yield* largeComparison();
  yield await pairedGate();
}
