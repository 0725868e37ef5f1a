import { readReport } from '../../src/formats/convert';
import { compare } from '../../src/service/compare';
import { checkGate } from '../../src/service/gate';
import { memoryDefinitions, memoryResults } from '../../src/service/sources/memory';

/** A result of `right` out of `n`, with the standard error that a harness would report. */
export const count = (right, n, fields = {}) => ({
  task: 'quiz',
  metric: 'acc',
  value: right / n,
  stderr: Math.sqrt(((right / n) * (1 - right / n)) / (n - 1)),
  n,
  ...fields,
});

/** A result with per-example scores, whose ids start at `from`. */
export function scored(values, { from = 0, hashes = undefined, ...fields } = {}) {
  const samples = values.map((value, index) => ({
    example_id: String(from + index),
    doc_hash: hashes?.[index],
    value,
  }));
  return count(
    values.reduce((sum, value) => sum + value, 0),
    values.length,
    { ...fields, samples },
  );
}

/** `right` ones, then zeros up to `n`. */
export const ones = (right, n) => Array.from({ length: n }, (_, index) => Number(index < right));

/** A run on a day of January 2025, or an undated one. */
export const run = (day, results, fields = {}) => ({
  created_at: day && new Date(Date.UTC(2025, 0, day)).toISOString(),
  results,
  ...fields,
});

/** Loads runs as files in our own format, and serves the samples that `scored` attached. */
export async function loadRuns(model, runs, definitions = {}) {
  const memory = memoryResults([], () => {});
  const samples = new Map();
  const report_ids = [];
  for (const { results, ...fields } of runs) {
    const content = JSON.stringify({ ...fields, results: results.map(({ samples, ...result }) => result) });
    const { id } = await memory.add(readReport({ content }), { model });
    for (const result of results) samples.set(`${id} ${result.task} ${result.metric}`, result.samples ?? []);
    report_ids.push(id);
  }
  const source = {
    ...memoryDefinitions({ definitions: { metric: [], policy: [], ...definitions }, benchmarks: [] }),
    ...memory,
    hasSamples: async () => true,
    samples: async ({ report, task, metric }) => samples.get(`${report.id} ${task} ${metric}`),
  };
  return { source, subject: { report_ids } };
}

/** Gates some runs. `baseline` in the request is a list of runs too. */
export async function gateRuns(
  runs,
  { baseline = undefined, definitions = undefined, byModel = false, ...request },
) {
  const after = await loadRuns('acme/new', runs, definitions);
  const before = baseline && (await loadRuns('acme/old', baseline, definitions));
  const subject = byModel ? { model: 'acme/new' } : after.subject;
  return checkGate(
    after.source,
    { ...subject, ...request, baseline: before?.subject },
    { baselineSource: before?.source },
  );
}

/** The regression gate on one run a side. */
export const regress = (before, after, { tasks = undefined, select = undefined, ...request } = {}) =>
  gateRuns([run(2, after, { tasks })], { baseline: [run(1, before, { tasks })], tasks: select, ...request });

export async function compareRuns(baseline, candidate, request = {}) {
  const [before, after] = [await loadRuns('acme/old', [baseline]), await loadRuns('acme/new', [candidate])];
  return compare(
    after.source,
    { ...request, baseline: before.subject, candidate: after.subject },
    before.source,
  );
}

export const specOf = (threshold, fields = {}) => ({
  primary_metric: { name: 'acc', task: 'quiz', direction: 'higher_is_better', threshold },
  ...fields,
});
