import type { SimpleToolCall, Trajectory } from '../../../api-models/typescript/axios/models';
import type { TrajectoryRow } from '../../core/trajectory/rows';
import { ownCalls } from '../../core/trajectory/totals';
import { decodeText } from '../../parsing/decode';
import { FormatError, inFile } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { quote } from '../../shared/text';
import { asDecimal, asLabel, at } from '../../shared/values';
import { refuseStandIn } from '../other-kinds';
import { asArguments, LATEST_VERSION, UNKNOWN_AGENT } from './atif';
import { readCall } from './calls';
import { toTrajectory } from './convert';
import { type TableRow, tableRows } from './row-tables';

/** A row to score, with its predicted side as a trajectory. */
export interface ParsedRow extends TrajectoryRow {
  trajectory?: Trajectory;
}

interface Side {
  calls: SimpleToolCall[];
  isNames?: boolean;
  trajectory?: Trajectory;
  warnings?: string[];
}

/** What a message, a step or a span has, and a call does not. */
const STEP_FIELDS = ['role', 'step_id', 'children', 'steps'];

const isStep = (item: unknown) => STEP_FIELDS.some((field) => at(item, field) != null);

const isBlank = (cell: unknown) =>
  cell === undefined || cell === null || (typeof cell === 'string' && ['', 'NaN'].includes(cell.trim()));

function callOf(item: unknown, index: number): SimpleToolCall {
  const { name, input } = readCall(item, `Call ${index + 1}`);
  return { tool_name: name, tool_input: input };
}

function parseCell(text: string): unknown {
  if (/^\s*(?:\[\s*)?(?:\{\s*)?'/.test(text))
    throw new FormatError('It has single quotes, as Python prints a list. Write it with json.dumps.');
  if (!/^\s*[[{]/.test(text))
    throw new FormatError(`${quote(text)} is not JSON. Write a list, such as ["look_up", "reply"].`);
  return parseJson(text);
}

function sideOf(cell: unknown): Side {
  const value = typeof cell === 'string' ? parseCell(cell) : cell;
  if (Array.isArray(value) && !value.some(isStep)) {
    const names = value.filter((item) => typeof item === 'string');
    if (names.length && names.length < value.length)
      throw new FormatError('It mixes tool names with calls. Write them all one way.');
    return { calls: value.map(callOf), isNames: names.length > 0 };
  }
  const { trajectory, warnings } = toTrajectory(value);
  return { calls: ownCalls(trajectory), trajectory, warnings };
}

/** One agent step for each call. ATIF wants a step even where there is no call, and an object as input. */
function trajectoryOf(calls: SimpleToolCall[]): Trajectory {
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

// Spreadsheets in many languages write a decimal comma.
const decimalOf = (cell: unknown) => asDecimal(typeof cell === 'string' ? cell.replace(',', '.') : cell);

function secondsOf(cell: unknown): number {
  const seconds = /^\s*[\d.]+e[+-]?\d+\s*$/i.test(String(cell)) ? Number(cell) : decimalOf(cell);
  if (seconds !== undefined && Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new FormatError(`${quote(String(cell))} is not a number of seconds. Write one such as 1.5.`);
}

function failureOf(cell: unknown): number {
  const flag = decimalOf(cell) ?? ['false', 'true'].indexOf(String(cell).trim().toLowerCase());
  if (flag === 0 || flag === 1) return flag;
  throw new FormatError(`${quote(String(cell))} is neither 0 nor 1. Write 1 where the agent failed.`);
}

const labelOf = (cell: unknown) => asLabel(cell)?.trim();

function readRow({ cells, where }: TableRow, warnings: string[]): ParsedRow {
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
  const predicted = column('predicted_trajectory', sideOf);
  const reference = column('reference_trajectory', sideOf);
  for (const warning of [predicted, reference].flatMap((side) => side?.warnings ?? []))
    warnings.push(`${where}: ${warning}`);
  return {
    id: column('id', labelOf),
    prompt: column('prompt', labelOf),
    predicted: predicted?.calls,
    reference: reference?.calls,
    namesOnly: predicted?.isNames || reference?.isNames,
    latency_in_seconds: column('latency_in_seconds', secondsOf),
    failure: column('failure', failureOf),
    trajectory: predicted && (predicted.trajectory ?? trajectoryOf(predicted.calls)),
  };
}

/**
 * Reads rows of `predicted_trajectory` and `reference_trajectory` from JSON, JSON Lines or CSV. A side is a
 * list of calls, a list of tool names or a trajectory, or any of these as JSON text.
 *
 * @throws {@link FormatError} where the file or one of its cells cannot be read.
 */
export function readTrajectoryRows(
  content: Uint8Array | string,
  name?: string,
): { rows: ParsedRow[]; warnings: string[] } {
  return inFile(name, () => {
    if (content[0] === 0x50 && content[1] === 0x4b && content[2] === 3)
      throw new FormatError('It is a workbook or another zip archive. Save the sheet as CSV.');
    const text = decodeText(content);
    refuseStandIn(text);
    const warnings: string[] = [];
    const rows = tableRows(text).map((row) => readRow(row, warnings));
    if (rows.some(({ predicted }) => predicted)) return { rows, warnings };
    throw new FormatError('It has no row with a predicted_trajectory. Give the calls under that name.');
  });
}
