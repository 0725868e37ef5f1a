import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadCatalog } from '../../../src/catalog/load';
import { readPairArguments } from '../../../src/cli/inputs/arguments';
import { readReport, readReports } from '../../../src/formats/convert';
import type { ReadOptions } from '../../../src/formats/format';
import { corpus, describeCorpus, tempFolder } from '../../support/paths';

const read = (content: string, options?: ReadOptions, name = 'scores.csv') =>
  readReport({ name, content }, options);
const values = (content: string, options?: ReadOptions) =>
  Object.fromEntries(read(content, options).results.map(({ metric, value }) => [metric, value]));
const scan = (content: string, name = 'found.csv') => [
  ...readReports([{ name, read: () => content, found: true }]),
];
const ids = (content: string, name?: string) =>
  read(content, {}, name).samples?.map(({ example_id }) => example_id);

const LONG = 'Model,Task,Metric,Value,N\na,sums,acc,0.5,40\nb,sums,acc,0.75,40\n';

describe('a row for each score', () => {
  it('selects a model, and asks for one if there are several', () => {
    // Inspect gives this standard error for 30 of 40.
    const stderr = expect.closeTo(0.0693375, 6);
    expect(read(LONG, { model: 'b' }).results).toEqual([
      { task: 'sums', metric: 'acc', value: 0.75, stderr, n: 40 },
    ]);
    expect(() => read(LONG)).toThrow('several reports');
  });

  it('gives the same source however the file was saved', () => {
    const saved = 'My results\n\nMODEL;task;metric;value;n\na;sums;acc;50 %;40\nb;sums;acc;0,75;40\n';
    expect(read(saved, { model: 'a' }).source).toBe(read(LONG, { model: 'a' }).source);
  });

  it('takes counts and standard errors from rows of their own', () => {
    expect(read('metric,score\nacc,0.5\nacc_stderr,0.1\nacc_std,0.4\nn,25\n').results).toEqual([
      { task: 'table', metric: 'acc', value: 0.5, stderr: 0.1, n: 25 },
    ]);
  });

  it('reads columns that the options name', () => {
    const columns = { Test: 'task', kpi: 'metric', Wert: 'value' };
    expect(read('Test,KPI,Wert\nsums,acc,0.5\n', { columns }).results).toEqual([
      { task: 'sums', metric: 'acc', value: 0.5 },
    ]);
    expect(() => read(LONG, { columns: { N: 'modle' } })).toThrow('Did you mean "model"?');
  });
});

describe('a row for each model', () => {
  it('reads a leaderboard without its counts and spreads', () => {
    const board =
      ',win_rate,standard_error,n_wins,n_total,avg_length,rank,elo,elo_ci\na,57.5,1.2,460,800,1300,1,1200,9\nb,50,1.1,400,800,900,2,,\n';
    expect(read(board, { model: 'a' }).results).toEqual([
      { task: 'table', metric: 'elo', value: 1200, n: 800 },
      { task: 'table', metric: 'win_rate', value: 57.5, stderr: 1.2, n: 800 },
    ]);
    expect(read(board, { model: 'b' }).unscored).toEqual([{ task: 'table', metric: 'elo' }]);
  });

  it('does not take a row id for an example, or a tally for a score', () => {
    expect(values('id,model,correct,total,accuracy\n1,a,30,40,0.75\n')).toEqual({ accuracy: 0.75 });
  });

  it('does not average rows that are not clearly examples', () => {
    expect(() => read('model,subject,accuracy\na,law,0.5\na,art,0.7\n')).toThrow('--column "subject=id"');
    expect(() => read('model,prompt,accuracy,n\na,v1,0.5,9\na,v2,0.7,9\n')).toThrow(
      '--column "prompt=filter"',
    );
  });

  it("reads an MLflow run's settings, date and state", () => {
    const report = read(
      'run_id,status,start_time,metrics.acc,params.depth,params.temperature,tags.mlflow.runName\nr1,KILLED,2026-01-02 03:04:05+00:00,0.5,3,0,a\n',
    );
    expect(report).toMatchObject({ model: 'a', created_at: '2026-01-02T03:04:05.000Z' });
    expect(report.results).toEqual([
      { task: 'table', metric: 'acc', value: 0.5, partial: true, setup: { temperature: 0 } },
    ]);
  });
});

describe('a row for each example', () => {
  it('never takes an id, an index, a count or a reference for a metric', () => {
    const content =
      ',questionId,x,expected,label,num_steps,is_correct\n0,0,7,1,0,1,TRUE\n1,1,9,0,1,0,false\n';
    expect(values(content)).toEqual({ is_correct: 0.5 });
    expect(read(content).warnings.join(' ')).toContain('--column "x=metric"');
    expect(values(content, { columns: { x: 'metric' } })).toEqual({ x: 8, is_correct: 0.5 });
  });

  it('counts an empty score as ungraded, and refuses text', () => {
    expect(read('id,correct\na,1\nb,\nc,NaN\nd,0\n').results).toMatchObject([
      { value: 0.5, n: 2, ungraded: 2 },
    ]);
    expect(() => read('id,correct\na,1\nb,maybe\n')).toThrow(
      'Line 3, column "correct": "maybe" is not a number',
    );
    expect(() => read('id,score\na,1\nb,0\nMean,0.5\n')).toThrow('looks like a total');
  });

  it.each([
    'id,score\na,1\nb,0\nGrand Total,1\n',
    'id,score\na,1\nb,0\nAverage:,0.5\nStd dev,0.7\n',
    'id,score\na,1\nb,1\nc,0\nd,1\nSumme,3\n',
    'score\n1\n1\n0\n1\n3\n',
  ])('refuses a total under the examples: %j', (content) => {
    expect(() => read(content)).toThrow('looks like a total');
  });

  it('does not score the labels of a classifier', () => {
    expect(values('id,y_true,y_pred,correct_label,hit\na,1,1,1,1\nb,0,1,0,0\n')).toEqual({ hit: 0.5 });
  });

  it('names a header with two rows, and JSON Lines of another kind', () => {
    expect(() => read('Details,,Values\nid,output,correct\n1,a,0\n2,b,1\n')).toThrow(
      'Line 2 looks like the header',
    );
    expect(() => read('{"spec":{"a":1}}\n{"type":"event"}\n', {}, 'log.jsonl')).toThrow('is well-formed');
  });

  it('identifies examples by content where ids are positions, in any file format', () => {
    const records = '[{"question":"two","reference":2,"score":1},{"question":"one","reference":1,"score":0}]';
    expect(ids('id,question,reference,score\n1,one,1.0,1\n2,two,2.0,0\n')).toEqual(
      ids(records, 'b.json')?.reverse(),
    );
    expect(ids('id,question,score\nq1,one,1\nq2,two,0\n')).toEqual(['q1', 'q2']);
    expect(ids('correct\n1\n0\n')).toBeUndefined();
  });

  it('clusters repeats, and stores no text', () => {
    const report = read(
      'question,output,score\nsecret one,a,1\nsecret one,b,1\nsecret two,c,0\nsecret two,d,0\n',
    );
    expect(report.results).toMatchObject([{ value: 0.5, n: 2, stderr: 0.5 }]);
    expect(JSON.stringify(report)).not.toContain('secret');
  });
});

describe('tables in a folder', () => {
  it.each([
    'id,question,answer,difficulty\n1,1+1,2,0.5\n2,2+2,4,0.7\n',
    'question,a,b,c,correct\nx,1,2,3,2\ny,1,2,3,0\n',
    'id,sentence1,sentence2,score\n1,a,b,0.5\n2,c,d,0.7\n',
    'step,loss\n1,2.5\n2,2.1\n',
    'city,people\n"Oslo,7\n',
  ])('skips %j', (content) => expect(scan(content)).toEqual([]));

  it('reads results, and reports damaged ones', () => {
    expect(scan(LONG).map(({ report }) => report?.model)).toEqual(['a', 'b']);
    expect(scan(`${LONG}c,sums`)[0]?.error?.message).toContain('Line 4');
  });

  it("reads only the tables in a catalog's table folders", () => {
    const { reports } = loadCatalog(
      tempFolder({
        'reports/summary.csv': LONG,
        'reports/acme/a/summary.csv': `${LONG}c,sums`,
        'reports/acme/a/extra/rows.json': [{ id: 1, correct: 1 }],
        'reports/acme/b/table/scores.csv': LONG,
      }),
    );
    expect(reports.map(({ model, report }) => [model, report.results[0]?.value])).toEqual([['acme/b', 0.75]]);
  });
});

it('selects a model for each side of a comparison', async () => {
  const file = join(tempFolder({ 'long.csv': LONG }), 'long.csv');
  const { baseline, candidate } = await readPairArguments(file, file, { model: ['a', 'b'] });
  expect([baseline, candidate].map(({ files }) => files?.map(({ report }) => report.model))).toEqual([
    ['a'],
    ['b'],
  ]);
  expect((await readPairArguments('acme/a', file, { model: ['b'] })).baseline).toEqual({
    stored: { model: 'acme/a' },
  });
});

describeCorpus('tables that real tools wrote', () => {
  const open = (tool: string, name: string) => ({
    name,
    content: readFileSync(join(corpus, 'tools', tool, name)),
  });

  it.each(['plain', 'ragas', 'mlflow'])('gives every expected figure of %s', (tool) => {
    const [, ...lines] = open(tool, 'EXPECTED.tsv').content.toString().trim().split('\n');
    expect(lines.length).toBeGreaterThan(5);
    for (const line of lines) {
      const [name = '', model, task, label, value, n] = line.split('\t');
      // The tables that MLflow logged call the column `correct`; `accuracy` is the run's name for its mean.
      const metric = name.startsWith('table-') ? 'correct' : label;
      const { results } = readReport(open(tool, name), { model, taskName: task || undefined });
      expect(
        results.find((result) => result.metric === metric),
        line,
      ).toMatchObject({
        task: task || 'table',
        value: expect.closeTo(Number(value), 4),
        n: Number(n),
      });
      expect(results, line).toHaveLength(tool === 'ragas' ? 3 : 1);
    }
  });

  it.each(['b.csv', 'b.jsonl', 'b.records.json', 'b.columns.json'])(
    'pairs a.csv of ragas with %s',
    (name) => {
      const keys = (file: string) =>
        readReport(open('ragas', file)).samples?.map(({ example_id }) => example_id);
      expect(keys(name)).toHaveLength(60);
      expect(keys(name)).toEqual(keys('a.csv'));
    },
  );
});
