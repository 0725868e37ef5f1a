import type { EvalGuard } from '../client/evalguard';
import { modelOf } from '../core/model-name';

/** Uploads a report, and returns whether it was already stored. */
export async function pushReport(
  eg: EvalGuard,
  ...[source, params]: Parameters<EvalGuard['reports']['upload']>
) {
  let isNew = false;
  const onResponse = ({ status }: { status: number }) => {
    isNew = status === 201;
  };
  const report = await eg.reports.upload(source, params, { onResponse });
  const outcome: 'added' | 'already there' = isNew ? 'added' : 'already there';
  const summary = `${outcome} as ${report.id} (${modelOf(report)})`;
  return { report, warnings: report.warnings, outcome, summary };
}
