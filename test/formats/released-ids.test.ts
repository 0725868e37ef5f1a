import { expect, test } from 'vitest';
import { startServer } from '../support/server';
import { soleReport } from './agent-files';
import { multiFileRuns } from './multi-file-runs';

// The ids come from the 0.1.0 release. If one changes, restore the reworded warning. See `Format.claim`.
test.each([
  ['helm', 'rp-76e7df8376f4d879'],
  ['harbor with missing trials', 'rp-bef72160f807cdb4'],
  ['harbor with unusual trajectories', 'rp-8a8d994e178bec47'],
  ['harbor with ATIF rule violations', 'rp-b0b623f0e2e12f9d'],
  ['terminal-bench', 'rp-984a1fe84b8a6ea7'],
  ['terminal-bench logs', 'rp-86188d367d2ede25'],
  ['kaggle', 'rp-80051e194eca9d19'],
  ['innovator-bench', 'rp-b5d86133fb4692b6'],
])('a run of %s keeps its released report id', async (name, id) => {
  const { eg } = await startServer();
  const { source, warnings } = soleReport(multiFileRuns[name]);
  expect(warnings).not.toEqual([]);
  expect(await eg.reports.upload(source, { model: 'acme/m' })).toMatchObject({ id });
});
