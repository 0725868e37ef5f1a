import { expect, test } from 'vitest';
import { selectInspectLogs } from '../../../src/catalog/read-results';
import { soleReport } from '../agent-files';

test.each([
  [{ additional_details: { samples_number: '100', sample_ids: '1,2' } }, true],
  [{ additional_details: { samples_number: '2', sample_ids: '1,2' } }, undefined],
  [{ samples_number: 100 }, true],
  [{ samples_number: 2 }, undefined],
  // The ids cover several splits, and the result only one.
  [{ samples_number: 3, sample_ids: ['a', 'b', 'c'] }, undefined],
])('an Every Eval Ever score of 2 samples from %j has partial: %s', (source_data, partial) => {
  const score_details = { score: 1, uncertainty: { num_samples: 2 } };
  const evaluation_results = [{ evaluation_name: 'quiz', source_data, score_details }];
  const { results } = soleReport({ 'record.json': { schema_version: '0.2.2', evaluation_results } });
  expect(results[0].partial).toBe(partial);
});

const inspectReport = (model: string, passages = ['x']) =>
  soleReport({
    'log.json': {
      status: 'success',
      eval: { task: 'quiz', model },
      results: {
        scores: [
          {
            name: 'match',
            scorer: 'match',
            metrics: {
              accuracy: { name: 'accuracy', value: 1 },
              stderr: { name: 'stderr', value: 0, params: { cluster: 'passage' } },
            },
          },
        ],
      },
      samples: passages.map((passage, id) => ({
        id,
        metadata: { passage },
        scores: { match: { value: 'C' } },
      })),
    },
  });

test('the text that clusters Inspect samples is not kept', () => {
  const report = inspectReport('acme/a', ['A private passage.', 'A private passage.', 'A private letter.']);
  expect(new Set(report.samples.map(({ cluster }) => cluster)).size).toBe(2);
  expect(JSON.stringify(report)).not.toContain('private');
});

test('a model that some Inspect logs name selects them, and any other name keeps all', () => {
  const files = ['acme/a', 'acme/b'].map((name) => ({ name, report: inspectReport(name) }));
  const notices: string[] = [];
  const select = (model: string) => selectInspectLogs(files, model, (notice) => notices.push(notice));
  expect(select('acme/a')).toEqual([files[0]]);
  expect(select('acme/renamed')).toEqual(files);
  expect(notices).toEqual([expect.stringContaining('acme/b')]);
});
