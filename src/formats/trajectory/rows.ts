import type { SimpleToolCall, Trajectory } from '../../../api-models/typescript/axios/models';
import type { TrajectoryRow } from '../../core/trajectory/rows';
import { ownCalls } from '../../core/trajectory/totals';
import { FormatError, withFileName } from '../../parsing/error';
import { parseJsonOrPython } from '../../parsing/table/cells';
import { quote } from '../../shared/text';
import { asDecimal, asLabel, valueAt } from '../../shared/values';
import { asArguments, LATEST_VERSION, UNKNOWN_AGENT } from './atif';
import { readCall } from './calls';
import { toTrajectory } from './convert';
import { type NamedRow, parseNamedRows } from './row-tables';

/** A row to score, with its predicted calls also as a trajectory. */
export interface ParsedRow extends TrajectoryRow {
  trajectory?: Trajectory;
}

interface TrajectoryCell {
  calls: SimpleToolCall[];
  isNamesOnly?: boolean;
  trajectory?: Trajectory;
  warnings?: string[];
}

/** Fields that a message, step or span has, but a tool call does not. */
const STEP_FIELDS = ['role', 'step_id', 'children', 'steps'];

const isStep = (item: unknown) => STEP_FIELDS.some((field) => valueAt(item, field) != null);

const isBlank = (cell: unknown) =>
  cell === undefined || cell === null || (typeof cell === 'string' && ['', 'NaN'].includes(cell.trim()));

function toSimpleCall(item: unknown, index: number): SimpleToolCall {
  const { name, input } = readCall(item, `Call ${index + 1}`);
  return { tool_name: name, tool_input: input };
}

function parseCellText(text: string): unknown {
  if (!/^\s*[[{]/.test(text))
    throw new FormatError(`${quote(text)} is not JSON. Write a list, such as ["look_up", "reply"].`);
  return parseJsonOrPython(text);
}

function parseTrajectoryCell(cell: unknown): TrajectoryCell {
  const value = typeof cell === 'string' ? parseCellText(cell) : cell;
  if (Array.isArray(value) && !value.some(isStep)) {
    const names = value.filter((item) => typeof item === 'string');
    if (names.length && names.length < value.length)
      throw new FormatError('The list mixes tool names and calls. Use only names or only calls.');
    return { calls: value.map(toSimpleCall), isNamesOnly: names.length > 0 };
  }
  const { trajectory, warnings } = toTrajectory(value);
  return { calls: ownCalls(trajectory), trajectory, warnings };
}

/** Creates one agent step per call. ATIF requires at least one step, and an object as each call's input. */
function callsToTrajectory(calls: SimpleToolCall[]): Trajectory {
  const steps = calls.map(({ tool_name, tool_input }, index) => ({
    tool_calls: [
      {
        tool_call_id: `call_${index + 1}`,
        function_name: tool_name,
        arguments: asArguments(tool_input),
      },
    ],
  }));
  return {
    schema_version: LATEST_VERSION,
    agent: { ...UNKNOWN_AGENT },
    steps: (steps.length ? steps : [{}]).map((step, index) => ({
      step_id: index + 1,
      source: 'agent',
      message: '',
      ...step,
    })),
  };
}

// Spreadsheets in many locales use a decimal comma.
const parseDecimalCell = (cell: unknown) =>
  asDecimal(typeof cell === 'string' ? cell.replace(',', '.') : cell);

function parseSecondsCell(cell: unknown): number {
  const seconds = /^\s*[\d.]+e[+-]?\d+\s*$/i.test(String(cell)) ? Number(cell) : parseDecimalCell(cell);
  if (seconds !== undefined && Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new FormatError(`${quote(String(cell))} is not a number of seconds. Use a number such as 1.5.`);
}

function parseFailureCell(cell: unknown): number {
  const flag = parseDecimalCell(cell) ?? ['false', 'true'].indexOf(String(cell).trim().toLowerCase());
  if (flag === 0 || flag === 1) return flag;
  throw new FormatError(`${quote(String(cell))} is not 0 or 1. Use 1 if the agent failed.`);
}

const parseLabelCell = (cell: unknown) => asLabel(cell)?.trim();

function readRow({ cells, where }: NamedRow, warnings: string[]): ParsedRow {
  function column<T>(name: string, read: (cell: unknown) => T): T | undefined {
    try {
      return isBlank(cells[name]) ? undefined : read(cells[name]);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const within = error.place
        ? ` (line ${error.place.line}, column ${error.place.column} of the cell)`
        : '';
      throw new FormatError(`${where}, ${name}${within}: ${error.reason}`);
    }
  }
  const predicted = column('predicted_trajectory', parseTrajectoryCell);
  const reference = column('reference_trajectory', parseTrajectoryCell);
  for (const warning of [predicted, reference].flatMap((cell) => cell?.warnings ?? []))
    warnings.push(`${where}: ${warning}`);
  return {
    id: column('id', parseLabelCell),
    prompt: column('prompt', parseLabelCell),
    predicted: predicted?.calls,
    reference: reference?.calls,
    namesOnly: predicted?.isNamesOnly || reference?.isNamesOnly,
    latency_in_seconds: column('latency_in_seconds', parseSecondsCell),
    failure: column('failure', parseFailureCell),
    trajectory: predicted && (predicted.trajectory ?? callsToTrajectory(predicted.calls)),
  };
}

/**
 * Reads rows of `predicted_trajectory` and `reference_trajectory` from a table. Each cell is a
 * list of calls, a list of tool names or a trajectory, or any of these as JSON or Python text.
 *
 * @throws {@link FormatError} if the file or one of its cells cannot be read.
 */
export function readTrajectoryRows(
  content: Uint8Array | string,
  name?: string,
): { rows: ParsedRow[]; warnings: string[] } {
  return withFileName(name, () => {
    const { rows: named, notes: warnings } = parseNamedRows(content);
    const rows = named.map((row) => readRow(row, warnings));
    if (rows.some(({ predicted }) => predicted)) return { rows, warnings };
    throw new FormatError(
      'The file has no row with a predicted_trajectory. Put the predicted calls in a column or field with that name.',
    );
  });
}
