import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readAllResultFiles } from '../../src/catalog/read-results';
import { jsonLines } from '../formats/readers/tool-runs';
import { tempFolder } from '../support/paths';

it('reads a garak report that is larger than 64 MiB', async () => {
  const outputs = ['é'.repeat(350_000)];
  const attempts = Array.from({ length: 100 }, (_, index) => ({
    entry_type: 'attempt',
    status: 2,
    probe_classname: 'p.P',
    prompt: `prompt ${index}`,
    outputs,
    detector_results: { 'd.D': [Number(index < 25)] },
  }));
  const report = jsonLines([
    { entry_type: 'start_run setup' },
    ...attempts,
    { entry_type: 'eval', probe: 'p.P', detector: 'd.D', passed: 75, total_evaluated: 100 },
    { entry_type: 'completion' },
  ]);
  const folder = tempFolder({ 'run.report.jsonl': report });
  const [file] = await readAllResultFiles([join(folder, 'run.report.jsonl')]);
  expect(file.report.results).toMatchObject([{ value: 0.75, n: 100, partial: undefined }]);
});
