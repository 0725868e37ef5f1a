import type { GateBaseline, ModelInfo, Report } from '../../api-models/typescript/axios/models';
import { modelOf } from '../core/model-name';
import { isReportId } from '../core/report-id';
import { RequestError } from '../shared/errors';
import { quote } from '../shared/text';
import { getModel } from './models';
import type { ResultSource } from './source';

/** What a card, a gate or one side of a comparison is about: a model, or some reports of one model. */
export type Subject = GateBaseline;

/** Reads a model's name, or comma-separated report ids. */
export function parseSubject(reference: string): Subject {
  const ids = reference.split(',').map((id) => id.trim());
  return ids.every(isReportId) ? { report_ids: ids } : { model: reference };
}

/** A subject's model, and its reports if it lists any. `role` names the subject in errors. */
export async function resolveSubject(
  source: ResultSource,
  { model: name, report_ids }: Subject,
  role = 'The request',
): Promise<{ model: ModelInfo; reports?: Report[] }> {
  if (!report_ids) {
    if (name === undefined)
      throw new RequestError('invalid_request', `${role} needs \`model\` or \`report_ids\`.`);
    return { model: await getModel(source, name) };
  }
  const reports: Report[] = [];
  for (const id of new Set(report_ids)) reports.push(await source.getReport(id));
  const owners = [...new Set(reports.map(modelOf))];
  const [owner] = owners;
  if (owner === undefined || owners.length > 1)
    throw new RequestError(
      'invalid_request',
      `The reports belong to ${owners.map(quote).join(' and ')}. Pass reports of one model.`,
    );
  const model = await getModel(source, name ?? owner);
  if (model.id === owner) return { model, reports };
  throw new RequestError(
    'invalid_request',
    `The reports belong to ${quote(owner)}, not ${quote(model.id)}. Pass that model's own reports.`,
  );
}
