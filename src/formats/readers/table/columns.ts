/** Gives each column its role, from `--column` or else from its name. */
import { FormatError } from '../../../parsing/error';
import type { Table } from '../../../parsing/table';
import { didYouMean, quote } from '../../../shared/text';
import type { ReadOptions } from '../../format';
import { hasMetricPrefix, roleOfParameter, withoutPrefix } from './mlflow';
import { isValueName, metricOfStderr, nameKey, namesOfRole, ROLES, type Role, roleOfName } from './roles';
import { columnOption, filledTexts, type Header, isScoreText } from './values';

export interface Column extends Header {
  /** Undefined until the column's content settles it. */
  role?: Role | 'metric name';
  /** True if `--column` gave the role. */
  isGiven: boolean;
}

export const withRole = (columns: readonly Column[], ...roles: Column['role'][]) =>
  columns.filter(({ role }) => roles.includes(role));

/** Roles that only one column can have. */
const SINGLE_ROLES = ['model', 'task', 'value', 'filter', 'n', 'date', 'run', 'id', 'cluster'] as const;
/** Two columns with one of these roles could each be the right one. */
const UNRANKED_ROLES: readonly Role[] = ['value', 'filter'];

function parseRole(text: string): Role {
  const role = ROLES.find((known) => known === text.trim().toLowerCase());
  if (role) return role;
  throw new FormatError(
    `There is no column role ${quote(text)}.${didYouMean(text, ROLES)} The roles are ${ROLES.join(', ')}.`,
  );
}

function nameColumn(name: string, index: number, given: [string, Role][]): Column {
  const key = nameKey(withoutPrefix(name));
  const [, role] =
    given.find(([wanted]) => wanted === name) ??
    given.find(([wanted]) => nameKey(wanted) === nameKey(name)) ??
    [];
  return { name, key, index, role: role ?? roleOfParameter(name) ?? roleOfName(key), isGiven: Boolean(role) };
}

/** A `metric` column of text names the metric of each row. */
function findMetricNames(table: Table, columns: Column[]): void {
  const names = withRole(columns, 'metric').find((column) => {
    const texts = filledTexts(table, column);
    return texts.length > 0 && !texts.some(isScoreText);
  });
  if (!names) {
    for (const column of withRole(columns, 'value')) column.role = column.isGiven ? 'metric' : undefined;
    return;
  }
  names.role = 'metric name';
  if (withRole(columns, 'value').length) return;
  for (const column of withRole(columns, undefined)) if (isValueName(column.key)) column.role = 'value';
  if (withRole(columns, 'value').length) return;
  throw new FormatError(
    `The column ${quote(names.name)} holds text, and no column of values goes with it. Pass --column NAME=value, or ${columnOption(names.name, 'ignore')}.`,
    { isOtherKind: !names.isGiven },
  );
}

function keepOneColumn(columns: Column[], role: Role): void {
  const all = withRole(columns, role);
  const given = all.filter(({ isGiven }) => isGiven);
  const rank = ({ key }: Column) => namesOfRole(role).indexOf(key);
  const [first, second] = given.length ? given : [...all].sort((a, b) => rank(a) - rank(b));
  if (first && second && (given.length || UNRANKED_ROLES.includes(role) || first.name === second.name))
    throw new FormatError(
      `Both ${quote(first.name)} and ${quote(second.name)} could be the ${role}. Remove or rename one, or pass ${columnOption(second.name, 'ignore')}.`,
    );
  for (const column of all) if (column !== first) column.role = 'ignore';
}

/** The columns, with the roles that their names and the options give them. */
export function nameColumns(table: Table, options: ReadOptions): Column[] {
  const given = Object.entries(options.columns ?? {}).map(([name, role]): [string, Role] => [
    name,
    parseRole(role),
  ]);
  const columns = table.columns.map((name, index) => nameColumn(name, index, given));
  const isRunExport = withRole(columns, 'run').length > 0 && table.columns.some(hasMetricPrefix);
  for (const column of columns) {
    if (column.role === undefined && hasMetricPrefix(column.name)) column.role = 'metric';
    else if (column.role === undefined && isRunExport) column.role = 'ignore';
    // Such a column holds what a program printed.
    if (column.role === 'stderr' && !column.isGiven && !metricOfStderr(column.key))
      if (!filledTexts(table, column).some(isScoreText)) column.role = 'ignore';
  }
  findMetricNames(table, columns);
  for (const role of SINGLE_ROLES) keepOneColumn(columns, role);
  // Next to another reference, `answer` is the model's.
  const answer = withRole(columns, 'target').find(({ key, isGiven }) => key === 'answer' && !isGiven);
  if (answer && withRole(columns, 'target').length > 1 && !withRole(columns, 'output').length)
    answer.role = 'output';
  return columns;
}
