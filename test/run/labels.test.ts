import { appendFileSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, describe, expect, it } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { selectRuns } from '../../src/core/runs';
import { cardMarkdown } from '../../src/render/card-markdown';
import { comparisonMarkdown } from '../../src/render/comparison';
import { gateMarkdown } from '../../src/render/gate-markdown';
import { executeRun } from '../../src/run/engine';
import { readLabels, recordLabels, writeLabelSample } from '../../src/run/labels';
import { readRunFolder, reportOfRun } from '../../src/run/report';
import { getModelCard } from '../../src/service/card';
import { getModelHistory } from '../../src/service/history';
import { remoteSource } from '../../src/service/sources/remote';
import { startServer } from '../support/server';

const root = mkdtempSync(join(tmpdir(), 'labels-'));
afterAll(() => rmSync(root, { recursive: true }));

const CRITERIA = [{ label: 'correct' }, { label: 'clear', levels: [1, 3, 5] }];
const itemsOf = (ids) =>
  ids.map((id) => ({ id, text: () => ({ input: `=ask("${id}")`, output: 'é\n"a", b', context: 'c' }) }));
const ITEMS = itemsOf(Array.from({ length: 200 }, (_, index) => `q${index}`));
const newPath = () => join(mkdtempSync(join(root, 'file-')), 'labels.csv');

function read(content, items = ITEMS) {
  const file = newPath();
  writeFileSync(file, content);
  return readLabels(file, items, CRITERIA);
}
const valuesOf = (criteria) =>
  Object.fromEntries(
    criteria.map(({ metric, labels }) => [
      metric,
      Object.fromEntries(labels.map(({ example_id, value }) => [example_id, value])),
    ]),
  );

describe('a table of labels', () => {
  it.each([
    'id,correct,clear\nq1,YES,5\nq2,fail,\nq3,,1\nq1,True,',
    '\ufeffID;Correct;CLEAR\r\nq1;1;5,0\r\n;;\r\nq2; no ;\r\nq3;;1\r\n',
    '{"id":"q1","correct":true,"clear":5}\n{"id":"q2","correct":0}\n{"id":"q3","clear":1}',
  ])('is read from %j', (content) => {
    expect(valuesOf(read(content))).toEqual({ correct: { q1: 1, q2: 0 }, clear: { q1: 5, q3: 1 } });
  });

  it.each([
    ['id,correct\nq1,YES\nx9,NO', /labels.csv: Line 3: No item has the id "x9"/],
    ['id,corect\nq1,YES', /"corect" is not `id` or a criterion.*"correct"/],
    ['id,correct\nq1,YES\nq1,NO', /Line 3: "q1" has another label for "correct" in line 2/],
    ['id,correct\nq1,maybe', /Line 2: "maybe" is not a label for "correct". Write YES or NO/],
    ['id,clear\nq1,2', /Line 2: .* the levels 1, 3, 5/],
    ['id,clear\nq1,YES', /Line 2: .* the levels 1, 3, 5/],
    ['id,correct\n,YES', /Line 2: The row has no id/],
    ['id,correct,Correct\nq1,YES,NO', /appears twice/],
    ['input,correct\na,YES', /no `id` column/],
    ['id,correct\nq1,', /no labels/],
  ])('is refused: %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe('a sample to label', () => {
  function sample(items, options) {
    const file = newPath();
    writeLabelSample(file, items, CRITERIA, options);
    return { file, rows: Papa.parse(readFileSync(file, 'utf8'), { skipEmptyLines: true }).data };
  }

  it('depends on the seed, and not on the order of the items', () => {
    const { rows } = sample(ITEMS, { size: 20 });
    expect(rows).toHaveLength(21);
    expect(sample(ITEMS.toReversed(), { size: 20 }).rows).toEqual(rows);
    expect(sample(ITEMS, { size: 20, seed: 1 }).rows).not.toEqual(rows);
  });

  it('holds nothing that a spreadsheet converts or runs, and is read back', () => {
    const ids = ['007', '7', '1e5', '1-2', 'MAR1', 'true', '=1+1', ' a b', 'id:007', '12345678901234567890'];
    const items = itemsOf(ids);
    const [header, ...rows] = sample(items, { size: 99 }).rows;
    expect(header).toEqual(['id', 'input', 'output', 'text: context', 'correct', 'clear']);
    for (const [id, input] of rows) expect(`${id} ${input}`).toMatch(/^(7|id::\S+) '=ask/);
    const saved = Papa.unparse([header, ...rows.map((row) => row.with(4, 'TRUE'))], { delimiter: ';' });
    expect(valuesOf(read(saved, items))).toEqual({ correct: Object.fromEntries(ids.map((id) => [id, 1])) });
  });

  it('never replaces a file', () => {
    const { file } = sample(ITEMS, { size: 1 });
    expect(() => writeLabelSample(file, ITEMS, CRITERIA, { size: 1 })).toThrow(/The file exists/);
  });
});

describe('a judged run', () => {
  /** The judge passes 9 items in 10. */
  async function run(model = 'acme/m', subject = undefined) {
    const out = mkdtempSync(join(root, 'run-'));
    const task = {
      name: 'quiz',
      metrics: [
        { metric: 'correct', direction: 'higher_is_better', setup: { judge: 'j' } },
        { metric: 'f1' },
      ],
      setup: {},
      examples: ITEMS.map(({ id }) => ({ example_id: id })),
      attempt: async (index) => ({ scores: { correct: Number(index % 10 > 0), f1: 0.5 } }),
    };
    await executeRun([task], { model: { model, identity: {}, parameters: {} }, out, subject });
    return out;
  }
  /** Labels 100 items, of which those with a last digit below `from` are wrong. */
  const label = (out, from) =>
    recordLabels(
      out,
      read(
        `id,correct\n${ITEMS.slice(0, 100)
          .map(({ id }, index) => `${id},${index % 10 >= from}`)
          .join('\n')}`,
      ),
    );
  const resultOf = ({ results }, name = 'correct') => results.find(({ metric }) => metric === name);

  it('is uncalibrated until it is labelled, and its newest labels count', async () => {
    const out = await run();
    const reports = [await reportOfRun(out)];
    for (const from of [4, 4, 2]) {
      label(out, from);
      reports.push(await reportOfRun(out));
    }
    const [raw, first, repeated, second] = reports;
    expect(resultOf(raw)).toMatchObject({ value: expect.closeTo(0.9), calibration: { labels: 0 } });
    expect(resultOf(first)).toMatchObject({
      value: expect.closeTo(0.6),
      calibration: { labels: 100, raw_value: expect.closeTo(0.9), agreement: 0.7 },
    });
    expect(resultOf(first, 'f1').calibration).toBeUndefined();
    expect(repeated.id).toBe(first.id);
    expect(new Set(reports.map(({ id }) => id)).size).toBe(3);
    expect(resultOf({ results: selectRuns([first, second, raw], new Map()) })).toMatchObject({
      report: { id: second.id },
      value: expect.closeTo(0.8),
      runProblem: undefined,
    });
    const undated = [second, raw, first].map((report) => ({
      ...report,
      undated: true,
      source_report_id: 'rp-1',
    }));
    expect(resultOf({ results: selectRuns(undated, new Map()) })).toMatchObject({
      report: { id: second.id },
      runProblem: undefined,
    });
    // Labelling an old run must not put it ahead of a later one.
    expect(Date.parse(second.created_at) - Date.parse(raw.created_at)).toBe(2);
  });

  it.each(['journal.jsonl', '*.jsonl', './journal.jsonl'])(
    'keeps its labels if it is read as %s',
    async (name) => {
      const out = await run();
      label(out, 4);
      for (const paths of [[`${out}/${name}`], [out, `${out}/${name}`]]) {
        const files = await readAllResultFiles(paths);
        expect(files.map(({ report }) => resultOf(report).value)).toEqual([expect.closeTo(0.6)]);
      }
    },
  );

  it.each([
    ['same', 'inconclusive'],
    ['other', 'pass'],
  ])('judged again on the %s answers without labels, is %s', async (answers, decision) => {
    const { eg } = await startServer();
    const judge = (answers, created_at) => run('judge', { model: 'acme/m', judged: { answers, created_at } });
    const labelled = await judge('same', '2026-01-01T00:00:00Z');
    label(labelled, 4);
    for (const out of [labelled, await judge(answers, '2026-02-01T00:00:00Z')])
      await eg.reports.upload((await readRunFolder(out)).parsed.source);
    const eval_spec = { primary_metric: { name: 'correct', direction: 'higher_is_better', threshold: 0.8 } };
    expect((await eg.gates.check({ model: 'acme/m', eval_spec })).decision).toBe(decision);
  });

  it("refuses another run's labels", async () => {
    const [a, b] = [await run(), await run('acme/other')];
    label(a, 4);
    copyFileSync(join(a, 'judge-labels.json'), join(b, 'judge-labels.json'));
    await expect(reportOfRun(b)).rejects.toThrow(/belong to another run/);
  });

  it('loses the decisions of an early stop, which were about raw verdicts', async () => {
    const out = await run();
    const early_stop = { planned: 200, ci: { low: 0.8, high: 0.95 }, decisions: [] };
    appendFileSync(
      join(out, 'journal.jsonl'),
      `${JSON.stringify({ stopped_early: [{ task: 'quiz', metric: 'correct', early_stop }] })}\n`,
    );
    label(out, 4);
    const result = resultOf(await reportOfRun(out));
    expect(result.early_stop).toEqual({ planned: 200 });
    expect(result.calibration.ci).toBeUndefined();
  });

  it('is decided by its corrected score on a server', async () => {
    const { eg } = await startServer();
    const push = async (out) => {
      const { report, parsed } = await readRunFolder(out);
      await eg.reports.upload(parsed.source);
      return report;
    };
    const spec = { primary_metric: { name: 'correct', direction: 'higher_is_better', threshold: 0.8 } };
    const gate = () => eg.gates.check({ model: 'acme/m', eval_spec: spec });
    const [out, baseline] = [await run(), await run('acme/base')];
    await push(out);
    expect((await gate()).decision).toBe('pass');
    expect(gateMarkdown(await gate())).toContain('The score is uncalibrated');

    label(out, 4);
    label(baseline, 1);
    await push(baseline);
    const { calibration } = resultOf(await push(out));
    expect(await gate()).toMatchObject({ decision: 'fail', checks: [{ ci: calibration.ci, calibration }] });
    const remote = remoteSource(eg);
    for (const card of [
      await eg.modelCards.get('acme/m'),
      await getModelCard(remote, { model: 'acme/m' }, {}),
    ]) {
      expect(card.tasks.quiz.metrics[0]).toMatchObject({ ci: calibration.ci, calibration });
      expect(cardMarkdown(card)).toContain('corrected from 0.9000 with 100 labels, 70% agreement');
    }
    const history = await getModelHistory(remote, 'acme/m', { metrics: ['correct'], limit: 9, offset: 0 });
    expect(history.results.map((point) => point.calibration.labels)).toEqual([0, 100]);
    const board = await eg.leaderboard.get();
    expect(board.entries.find(({ model_id }) => model_id === 'acme/m').cells[0]).toMatchObject({
      calibration,
    });

    // The judge gave both models the same verdicts.
    const comparison = await eg.comparisons.get({ baseline: 'acme/base', candidate: 'acme/m' });
    expect(comparison.rows[0]).toMatchObject({ verdict: 'worse', delta: expect.closeTo(-0.3), calibration });
    expect(comparisonMarkdown(comparison)).toContain('with 100 labels, 100% agreement');
  });
});
