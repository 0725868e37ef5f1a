import type { EvalGuard } from '../client/evalguard';
import { modelOf } from '../core/model-name';

/** Uploads a report, and says whether the store had it before. */
export async function pushReport(
  eg: EvalGuard,
  ...[source, params]: Parameters<EvalGuard['reports']['upload']>
) {
  let isNew = false;
  const onResponse = ({ status }: { status: number }) => {
    isNew = status === 201;
  };
  const report = await eg.reports.upload(source, params, { onResponse });
  const fate: 'added' | 'already there' = isNew ? 'added' : 'already there';
  const receipt = `${fate} as ${report.id} (${modelOf(report)})`;
  return { report, warnings: report.warnings, fate, receipt };
}
