import type { EvalGuard } from '../../client/evalguard';
import { plural } from '../../core/text';
import { addSamples, readEach } from '../../local/files';
import { addTrajectories } from '../../local/trajectories';
import { printable } from '../../render/terminal';
import type { SourceOptions } from '../options';
import { print, printJsonLine, tell, warn } from '../output';
import { progressBar } from '../progress';
import { assertLasting, withConnection } from '../source';
import { assertReadOptions, type ReadOptions, storeOrTell } from '../uploads';

async function push(eg: EvalGuard, paths: string[], { model, type, json }: ReadOptions): Promise<void> {
  const counts = { added: 0, 'already there': 0, failed: 0 };
  const bar = progressBar();
  try {
    for (const outcome of readEach(paths, { type, onProgress: bar.show })) {
      let status = 0;
      const onResponse = (response: { status: number }) => {
        status = response.status;
      };
      if (outcome.error) bar.clear();
      // Failed until it is stored, so that the count holds the file at which a push stops.
      counts.failed += 1;
      const report = await storeOrTell(outcome, ({ report: { source, report_type } }) =>
        eg.reports.upload(source, { model, report_type }, { onResponse }).finally(bar.clear),
      );
      if (!report) continue;
      const fate = status === 201 ? 'added' : 'already there';
      counts.failed -= 1;
      counts[fate] += 1;
      if (json) printJsonLine(report);
      else
        print(
          printable(`${outcome.name}: ${fate} as ${report.id} (${report.namespace}/${report.model_name})`),
        );
      let scores = 0;
      const warnings = await addSamples(eg, outcome, report, (count) => {
        scores += count;
      });
      for (const warning of warnings) warn(warning);
      if (scores && !json) print(`  with ${scores} per-example ${scores === 1 ? 'score' : 'scores'}`);
      const traced = outcome.report && (await addTrajectories(eg, outcome.report, report));
      for (const warning of traced?.warnings ?? []) warn(warning);
      if (traced?.stored && !json) print(`  with ${plural(traced.stored, 'trajectory', 'trajectories')}`);
    }
  } finally {
    bar.clear();
    const closing = Object.entries(counts).map(([fate, count]) => `${count} ${fate}`);
    (json ? tell : print)(closing.join(', '));
  }
}

export async function run(paths: string[], options: SourceOptions & ReadOptions): Promise<void> {
  assertLasting(options);
  assertReadOptions(options);
  await withConnection(options, (eg) => push(eg, paths, options), { create: true });
}
