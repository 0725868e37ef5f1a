import { toExampleId } from '../../formats/example-scores';
import { fingerprint } from '../../formats/setup';
import { toTrajectory } from '../../formats/trajectory/convert';
import { isMessages } from '../../formats/trajectory/messages';
import { FormatError } from '../../parsing/error';
import type { Table, TableRow } from '../../parsing/table';
import { cellList, cellText, parseJsonOrPython } from '../../parsing/table/cells';
import { listFirst, quote, suggest } from '../../shared/text';
import { assignRoles, type Role } from './columns';
import { exchangeOf, findMissingAnswer, type WorkItem } from './work';

type CellReader = (role: Role) => unknown;

function readTrajectoryCell(cellOf: CellReader, where: string): Pick<WorkItem, 'trajectory' | 'gap'> {
  const cell = cellOf('trajectory');
  if (cell === undefined) return {};
  try {
    const value = typeof cell === 'string' ? parseJsonOrPython(cell) : cell;
    const isChat = Array.isArray(value) && isMessages(value);
    return {
      trajectory: toTrajectory(isChat ? { messages: value, tools: cellList(cellOf('tools')) } : value)
        .trajectory,
    };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { gap: `${where}: The trajectory cannot be read. ${error.reason}` };
  }
}

function toItem({ cells, where }: TableRow, names: string[], roles: Map<Role, number>): WorkItem {
  const cellOf: CellReader = (role) => cells[roles.get(role) ?? -1];
  const { trajectory, gap } = readTrajectoryCell(cellOf, where);
  const exchange = exchangeOf(trajectory);
  const [id, target] = [cellText(cellOf('id')), cellText(cellOf('target'))];
  const input = cellText(cellOf('input')) ?? exchange.input;
  const output = cellText(cellOf('output')) ?? exchange.output;
  const hasWork = output !== undefined || (trajectory && !findMissingAnswer(trajectory));
  if (id === undefined && input === undefined && !roles.has('trajectory'))
    throw new FormatError(`${where} has no id and no input. Add one, or remove the row.`);
  return {
    example_id: id !== undefined ? toExampleId(id) : input === undefined ? where : fingerprint(input),
    doc_hash: input === undefined && target === undefined ? undefined : fingerprint({ input, target }),
    input,
    output,
    target,
    trajectory,
    columns: Object.fromEntries(names.map((name, index) => [name, cells[index]])),
    gap: gap ?? (hasWork ? undefined : 'The row has no output.'),
  };
}

/** A table may have the rows of several models, and a report is about one. */
function selectRows({ rows }: Table, column: number | undefined, model: string | undefined) {
  const modelOfRow = ({ cells }: TableRow) => cellText(cells[column ?? -1]);
  const models = [...new Set(rows.flatMap((row) => modelOfRow(row) ?? []))];
  if (models.length < 2) return { rows, model: model ?? models[0] };
  if (model === undefined)
    throw new FormatError(
      `The table has several models: ${listFirst(models.map(quote), 10)}. Select one with --model.`,
    );
  if (!models.includes(model))
    throw new FormatError(`The table has no row of ${quote(model)}.${suggest(model, models)}`);
  const unnamed = rows.find((row) => modelOfRow(row) === undefined);
  if (unnamed) throw new FormatError(`${unnamed.where} names no model. Add it, or remove the row.`);
  return { rows: rows.filter((row) => modelOfRow(row) === model), model };
}

/** The items of a table with a row for each attempt. */
export function readWorkTable(table: Table, options: { model?: string; columns?: Record<string, string> }) {
  if (!table.rows.length)
    throw new FormatError(
      'The file has no rows. Add a header, such as "input,output,target", and a row for each answer.',
    );
  const roles = assignRoles(table.columns, options.columns);
  const { rows, model } = selectRows(table, roles.get('model'), options.model);
  const used = [...roles].map(([role, index]) => `${role} is ${quote(table.columns[index] ?? '')}`);
  return {
    model,
    items: rows.map((row) => toItem(row, table.columns, roles)),
    notices: [...table.notes, `Columns: ${used.join('; ')}.`],
  };
}
