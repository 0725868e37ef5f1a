import { canonicalise } from '../../parsing/canonical';
import { FormatError } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { MAX_BYTES } from '../../parsing/limits';
import { shortHash } from '../../shared/ids';
import { plural, toId } from '../../shared/text';
import { asObject, valueAt } from '../../shared/values';
import { type Converter, type OpenFile, toConvertedReport } from '../converter';
import { toTrajectory } from '../trajectory/convert';
import { isTrace } from '../trajectory/trace';
import { combinedWarning, peekText } from './agents/read-errors';
import type { Attempt } from './agents/reading';

const TYPE = 'traces';

/** A trace, or why its line is not JSON. */
type Entry = { document?: unknown; error?: string };

/** The row of a table may have a `step_type` too, but has neither metadata nor substeps. */
const isRoot = ({ document }: Entry) =>
  valueAt(document, 'step_type') === 'ROOT_STEP' &&
  (asObject(valueAt(document, 'metadata')) ?? valueAt(document, 'substeps')) !== undefined;

function reasonOf(error: unknown): string {
  if (error instanceof FormatError) return error.reason;
  throw error;
}

function parseLine(line: string, index: number): Entry[] {
  try {
    // `trim` also removes the BOMs of concatenated files.
    return line.trim() ? [{ document: parseJson(line.trim()) }] : [];
  } catch (error) {
    return [{ error: `Line ${index + 1} is not valid JSON. ${reasonOf(error)}` }];
  }
}

function listEntries(file: OpenFile): Entry[] {
  const whole = file.document();
  if (whole !== undefined) return [whole].flat().map((document) => ({ document }));
  if (!/^\s*\{/.test(file.head()) || file.ranges().size > MAX_BYTES) return [];
  const text = peekText({ name: file.name, read: file.content });
  return text.includes('"ROOT_STEP"') ? text.split(/\r\n?|\n/).flatMap(parseLine) : [];
}

/** A malformed trace is a trial too, so that it counts as ungraded when the others are rated. */
function toAttempt({ document, error }: Entry, index: number): Attempt {
  const name = `Trace ${index + 1}`;
  try {
    if (error !== undefined) throw new FormatError(error);
    if (!isTrace(document)) throw new FormatError('It is not a trace. Put its steps under a ROOT_STEP.');
    const read = toTrajectory(canonicalise(document));
    const { steps } = read.trajectory;
    const input = steps.find(({ source, message }) => source === 'user' && String(message).trim())?.message;
    return {
      trial: {
        name,
        task_name: String(input ?? name),
        steps: steps.length,
        metadata: asObject(steps[0]?.extra?.metadata),
      },
      trajectory: () => read,
    };
  } catch (thrown) {
    return { trial: { name, task_name: name, error: reasonOf(thrown) } };
  }
}

/** Hierarchical traces, as JSON or JSON Lines. They have no scores, so the report has trials and no results. */
export const traces: Converter = {
  type: TYPE,
  convert(file, { taskName, report_type }) {
    // Traces that lie beside a run's results are not a run of their own.
    if (file.found && report_type !== TYPE) return undefined;
    const entries = listEntries(file);
    if (!entries.some(isRoot)) return undefined;
    const attempts = entries.map(toAttempt);
    const trials = attempts.map(({ trial }) => trial);
    const malformed = trials.flatMap(({ name, error }) => (error === undefined ? [] : `${name}: ${error}`));
    const baseName = toId(file.name.replace(/^.*\//, '').replace(/(?<=.)\.\w+(?:\.gz)?$/i, ''));
    const hashes = attempts.map(({ trajectory }) =>
      shortHash(JSON.stringify(trajectory?.().trajectory ?? null)),
    );
    return [
      toConvertedReport(TYPE, {
        tasks: [{ task_ref: taskName ?? (baseName || TYPE) }],
        results: [],
        metadata: { traces_hash: shortHash(hashes.join()) },
        trials,
        trajectories: attempts.map(({ trajectory }) => trajectory),
        warnings: combinedWarning(
          `${malformed.length} of ${plural(trials.length, 'trace')} could not be read. Each is an ungraded trial with its error.`,
          malformed,
        ),
      }),
    ];
  },
};
