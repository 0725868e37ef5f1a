import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isObject } from '../../shared/values';
import type { Check } from './check';
import type { Chat } from './conversation';
import type { CriterionSource, Judge } from './judge';
import type { AgentResult } from './recording';

/** What an eval's `run` receives for one row. */
export interface EvalContext<Row> {
  row: Row;
  /** A new conversation with the model under test. */
  model: Chat;
  check: Check;
  judge: Judge;
  /** Records what the eval's own agent answered and called, for tool checks and the transcript. */
  record(result: AgentResult): void;
  /** The attempt at this row, from 1. */
  epoch: number;
  /** Aborts when the run is interrupted. */
  signal: AbortSignal;
}

/** A verdict, a score or named scores. `NaN` is ungraded. */
export type EvalResult = boolean | number | Readonly<Record<string, number | boolean>>;

/** What {@link defineEval} takes. */
export interface EvalDefinition<Row> {
  /** The task's name in the report. */
  name: string;
  /** Raise it when the grading changes, so that older runs are not compared with newer ones. The default is 1. */
  version?: string | number;
  /** The rows, or the path of a table relative to the eval's file. A row's `id` identifies it across runs. */
  data: readonly Row[] | AsyncIterable<Row> | string;
  /** The named scores for which a lower value is better. */
  lowerIsBetter?: readonly string[];
  /** What `judge` can ask: built-in names, criteria files relative to the eval's file, criteria and traits. */
  criteria?: CriterionSource | readonly CriterionSource[];
  /** Runs one row. If it returns nothing, the row passes if every check did. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement returns void.
  run(context: EvalContext<Row>): EvalResult | void | Promise<EvalResult | void>;
}

/** An eval, for `evalguard run` or {@link runEval}. */
export interface Eval<Row = unknown> extends EvalDefinition<Row> {
  /**
   * The folder that the eval's paths are relative to.
   * @internal
   */
  readonly folder: string;
}

// A registered symbol, because an eval may import another copy of this package than the one that runs it.
const BRAND = Symbol.for('evalguard.eval');

export const isEval = (value: unknown): value is Eval => isObject(value) && BRAND in value;

function findCallerFolder(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: string } = {};
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_, [caller]) => caller?.getFileName();
    Error.captureStackTrace(trace, defineEval);
    const file = trace.stack?.startsWith('file:') ? fileURLToPath(trace.stack) : trace.stack;
    return file && isAbsolute(file) ? dirname(file) : process.cwd();
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/**
 * Defines an eval. Export it from a `.ts` or `.js` file, and pass that file to `evalguard run`.
 *
 * @example
 * ```ts
 * export default defineEval({
 *   name: 'capitals',
 *   data: [{ country: 'France', city: 'Paris' }],
 *   async run({ row, model, check }) {
 *     check.includes(await model.prompt(`What is the capital of ${row.country}?`), row.city);
 *   },
 * });
 * ```
 */
export function defineEval<Row = Record<string, unknown>>(definition: EvalDefinition<Row>): Eval<Row> {
  const { name, run, lowerIsBetter } = definition;
  if (typeof name !== 'string' || !name.trim()) throw new TypeError('defineEval() needs a `name`.');
  if (typeof run !== 'function') throw new TypeError('defineEval() needs a `run` function.');
  if (lowerIsBetter?.includes('score') || lowerIsBetter?.includes('pass_rate'))
    throw new TypeError('Higher is always better for `score` and `pass_rate`. Give the score another name.');
  const branded = { ...definition, folder: findCallerFolder(), [BRAND]: true };
  return branded;
}
