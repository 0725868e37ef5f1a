import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { corpus, describeCorpus } from '../support/paths';
import { startServer } from '../support/server';

const root = join(corpus, 'catalog');
const IMPACT_LEVELS = ['no_measurable', 'very_low', 'low', 'moderate', 'high', 'severe'];

/** Every score in the files with its impact, computed independently of the code under test. */
function scoresInFiles() {
  const { thresholds } = parse(readFileSync(join(root, 'config/policies/default.yaml'), 'utf8'));
  const files = readdirSync(join(root, 'reports'), { recursive: true }).filter((file) =>
    file.endsWith('.json'),
  );
  return files.flatMap((file) => {
    const text = readFileSync(join(root, 'reports', file), 'utf8');
    const { results } = JSON.parse(text.replace(/: NaN\b/g, ': null'));
    const model = file.split(sep).slice(0, 2).join('/');
    return Object.entries(results).flatMap(([task, fields]) =>
      Object.entries(fields).flatMap(([key, value]) => {
        const metric = /^(.+)(?<!_stderr),none$/.exec(key)?.[1];
        if (!metric) return [];
        const stderr = fields[`${metric}_stderr,none`];
        const impacts = (thresholds[task]?.[metric] ?? [])
          .filter(({ min = -Infinity, max = Infinity }) => min <= value && value < max)
          .map(({ impact }) => impact);
        const impact = IMPACT_LEVELS.findLast((level) => impacts.includes(level));
        return {
          model,
          task,
          metric,
          value,
          stderr: typeof stderr === 'number' ? stderr : undefined,
          impact,
        };
      }),
    );
  });
}

const byName = (scores) =>
  Object.fromEntries(scores.map((score) => [`${score.model} ${score.task} ${score.metric}`, score]));

describeCorpus('the corpus catalog', () => {
  test("the public specification's 13 operations answer, with the documented differences", async () => {
    const { call } = await startServer({ root });
    const get = async (path) => {
      const { status, body } = await call('GET', path);
      expect(status, path).toBe(200);
      return body;
    };
    for (const name of ['models', 'tasks', 'metrics', 'policies', 'guardrails']) {
      const [first] = (await get(`/${name}?limit=1&offset=0`))[name];
      expect(await get(`/${name}/${encodeURIComponent(first.id)}`)).toMatchObject({ id: first.id });
    }
    const model = 'RedHatAI/Meta-Llama-3.1-8B-Instruct-quantized.w4a16';
    const [{ id }] = (await get(`/reports/${model}?report_type=lm-eval`)).reports;
    const { model_source: backend } = await get(`/reports/${model}/lm-eval/${id}`);
    const [card] = (
      await get(`/model-cards?model_name=${model}&policy_id=default&tasks=truthfulqa_mc1&metrics=acc`)
    ).model_cards;

    expect(card.tasks.truthfulqa_mc1.metrics).toMatchObject([
      { metric: { id: 'acc' }, value: 0.32558139534883723 },
    ]);
    expect((await get('/models?source=microsoft')).models).toMatchObject([{ id: 'microsoft/phi-2' }]);
    expect((await get(`/models?source=${backend}`)).models).toEqual([]);
    expect((await get(`/reports?model_source=${backend}&limit=100`)).reports).toContainEqual(
      expect.objectContaining({ id }),
    );
  });

  test('gives 9 cards with all 275 finite results, to the last digit, and their impacts', async () => {
    const { eg } = await startServer({ root });
    const cards = await eg.modelCards.list().toArray();
    const served = cards.flatMap(({ model, tasks }) =>
      Object.entries(tasks).flatMap(([task, { metrics }]) =>
        metrics.map(({ metric, value, stderr, evaluation }) => ({
          model: model.id,
          task,
          metric: metric.id,
          value,
          stderr,
          impact: evaluation?.impact,
        })),
      ),
    );
    const finite = scoresInFiles().filter(({ value }) => value !== null);
    expect([cards.length, served.length, finite.length]).toEqual([9, 275, 275]);
    expect(byName(served)).toEqual(byName(finite));

    const example = await eg.modelCards.get('RedHatAI/Meta-Llama-3.1-8B-Instruct-quantized.w4a16');
    expect(example.tasks.truthfulqa_mc1.metrics).toMatchObject([
      { value: 0.32558139534883723, stderr: 0.016403989469907912, n: 817, evaluation: { impact: 'high' } },
    ]);
  });

  test('warns about the 126 NaN values only on the reports that have them, and accepts each source again', async () => {
    const { eg } = await startServer({ root });
    const missing = scoresInFiles().filter(({ value }) => value === null);
    const summaries = await eg.reports.list().toArray();
    expect([summaries.length, missing.length]).toEqual([44, 126]);
    let warnedCount = 0;
    for (const summary of summaries) {
      const model = `${summary.namespace}/${summary.model_name}`;
      const { id, tasks, warnings } = await eg.reports.upload(await eg.reports.getSource(summary), { model });
      expect(id).toBe(summary.id);
      const missingInReport = missing.filter(
        (score) => score.model === model && tasks.some(({ task_ref }) => task_ref === score.task),
      );
      expect(warnings.filter((warning) => warning.includes('NaN'))).toEqual(
        missingInReport.length ? [expect.stringContaining(`${missingInReport.length} `)] : [],
      );
      warnedCount += missingInReport.length;
    }
    expect(warnedCount).toBe(126);
  });
});
