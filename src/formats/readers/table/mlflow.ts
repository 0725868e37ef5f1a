/** MLflow's exports have a row for each run, and prefix each column with its kind. */
import type { Table } from '../../../parsing/table';
import { toCell } from '../../../parsing/table/table';
import { asNumber, asObject, valueAt } from '../../../shared/values';
import { nameKey, type Role, roleOfName } from './roles';

const PREFIX = /^(metrics|params|tags)\.(?=.)/i;
const PARAMETER_ROLES: (Role | undefined)[] = ['model', 'task', 'n', 'setting'];

export const withoutPrefix = (name: string) => name.replace(PREFIX, '');
export const hasMetricPrefix = (name: string) => /^metrics\../i.test(name);

/** The role of a parameter or tag, which is never a score. Undefined for other columns. */
export function roleOfParameter(name: string): Role | undefined {
  if (!PREFIX.test(name) || hasMetricPrefix(name)) return undefined;
  const role = roleOfName(nameKey(withoutPrefix(name)));
  return PARAMETER_ROLES.includes(role) ? role : 'ignore';
}

/** The output of `mlflow runs describe` as one row of `mlflow experiments csv`. */
export function describedRunToTable(document: unknown): Table | undefined {
  const info = (field: string) => valueAt(document, 'info', field);
  const data = (kind: string) => asObject(valueAt(document, 'data', kind));
  if (info('run_id') === undefined || !data('metrics')) return undefined;
  const milliseconds = asNumber(info('start_time'));
  const entries: (readonly [string, unknown])[] = [
    ['run_id', info('run_id')],
    ['run_name', info('run_name')],
    ['status', info('status')],
    ['start_time', milliseconds && milliseconds / 1000],
    ...['metrics', 'params', 'tags'].flatMap((kind) =>
      Object.entries(data(kind) ?? {}).map(([name, value]) => [`${kind}.${name}`, value] as const),
    ),
  ];
  return {
    columns: entries.map(([name]) => name),
    rows: [{ cells: entries.map(([, value]) => toCell(value)), where: 'The run' }],
    notes: [],
    decimalComma: false,
  };
}
