import type { Sample } from '../../api-models/typescript/axios/models';
import type { CatalogReport } from '../catalog/reports';
import type { EvalGuard } from '../client/evalguard';
import type { Side } from './subject';

/** Stored reports of one model, in the form that gives them the same ids and dates in another store. */
export interface Copy {
  model: string;
  reports: (CatalogReport & { id: string; samples: Sample[] })[];
}

const PAGE = { limit: 100 };

/** Copies a side's reports, which are all those of its model unless it lists them. */
export async function fetchCopy(
  eg: EvalGuard,
  side: Side,
  { withSamples }: { withSamples: boolean },
): Promise<Copy> {
  const model = (await eg.models.get(side.model)).id;
  const ids =
    side.report_ids ?? (await eg.reports.list({ model_name: model, ...PAGE }).toArray()).map(({ id }) => id);
  const reports: Copy['reports'] = [];
  for (const report_id of ids) {
    const stored = await eg.reports.get(report_id);
    const { id, namespace, model_name, ...content } = stored;
    const source = JSON.stringify(await eg.reports.getSource(stored));
    const samples = withSamples ? await eg.samples.list({ report_id, ...PAGE }).toArray() : [];
    reports.push({ id, model, report: { ...content, source }, samples });
  }
  return { model, reports };
}

/** Adds copied samples to a store that holds their reports. */
export async function restoreSamples(eg: EvalGuard, { reports }: Copy): Promise<void> {
  for (const { id, samples } of reports) {
    if (samples.length)
      await eg.samples.upload(samples.map((sample) => JSON.stringify(sample)).join('\n'), { report_id: id });
  }
}
