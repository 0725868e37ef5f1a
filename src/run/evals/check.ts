import { inspect, isDeepStrictEqual, types } from 'node:util';
import type { SimpleToolCall } from '../../../api-models/typescript/axios/models';
import { scoreToolCalls } from '../../core/trajectory/metrics';
import { isObject } from '../../shared/values';
import type { Recording } from './recording';

/** A tool call that is expected. A name alone matches any arguments. */
export type ExpectedCall = string | { name: string; input?: unknown };

/** The options of {@link Check.trajectory}. */
export interface TrajectoryCheckOptions {
  /** The lowest score that passes. The default is 1. */
  min?: number;
  /** Ignores the arguments of the calls. */
  namesOnly?: boolean;
  label?: string;
}

/** Assertions that do not stop the eval. Each returns whether it passed, and takes a label as its last argument. */
export interface Check {
  /** Compares deeply and strictly, so `4` is not `'4'`. */
  equal(actual: unknown, expected: unknown, label?: string): boolean;
  notEqual(actual: unknown, expected: unknown, label?: string): boolean;
  true(value: boolean, label?: string): boolean;
  false(value: boolean, label?: string): boolean;
  /** Looks for text in a string, in the same letter case, or for an equal item in an array. */
  includes(container: string | readonly unknown[], member: unknown, label?: string): boolean;
  notIncludes(container: string | readonly unknown[], member: unknown, label?: string): boolean;
  matches(text: string, pattern: RegExp, label?: string): boolean;
  notMatches(text: string, pattern: RegExp, label?: string): boolean;
  /** Passes for blank text, and for an array, set, map or object with nothing in it. */
  empty(value: string | object, label?: string): boolean;
  notEmpty(value: string | object, label?: string): boolean;
  /** Passes if the tool was called, with these arguments if `input` is given. */
  called(call: ExpectedCall, label?: string): boolean;
  notCalled(call: ExpectedCall, label?: string): boolean;
  /** Scores the row's tool calls against the expected ones, and returns the score, from 0 to 1. */
  trajectory(
    metric: 'exact_match' | 'in_order_match' | 'any_order_match' | 'precision' | 'recall',
    expected: readonly ExpectedCall[],
    options?: TrajectoryCheckOptions,
  ): number;
  trajectory(metric: 'single_tool_use', tool: string, options?: TrajectoryCheckOptions): number;
}

const show = (value: unknown) => inspect(value, { breakLength: Infinity, depth: 4, maxStringLength: 300 });

/** A mistake in the eval throws, because a negated check would pass on it. */
const misuse = (expected: string, found: unknown) =>
  new TypeError(
    types.isPromise(found)
      ? 'A check was given a promise. Await it first.'
      : `The check needs ${expected}, but was given ${show(found)}.`,
  );

function isEqual(actual: unknown, expected: unknown): boolean {
  for (const value of [actual, expected]) if (types.isPromise(value)) throw misuse('a value', value);
  if (expected === undefined) throw misuse('an expected value', expected);
  return actual === expected || isDeepStrictEqual(actual, expected);
}

function isTrue(value: unknown): boolean {
  if (typeof value !== 'boolean') throw misuse('a boolean', value);
  return value;
}

function includes(container: unknown, member: unknown): boolean {
  if (member === undefined || types.isPromise(member)) throw misuse('a value to look for', member);
  if (Array.isArray(container)) return container.some((item) => isEqual(item, member));
  if (typeof container !== 'string') throw misuse('text or an array', container);
  if (member === '' || !['string', 'number'].includes(typeof member))
    throw misuse('text to look for', member);
  return container.includes(String(member));
}

function matches(text: unknown, pattern: unknown): boolean {
  if (typeof text !== 'string') throw misuse('text', text);
  if (!types.isRegExp(pattern)) throw misuse('a regular expression', pattern);
  // `new RegExp(undefined)`, as from an empty cell, matches any text.
  if (pattern.source === '(?:)') throw misuse('a pattern that is not empty', pattern);
  // Unlike `test`, `search` keeps no position between rows.
  return text.search(pattern) !== -1;
}

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  if (types.isSet(value) || types.isMap(value)) return !value.size;
  if (typeof value !== 'object' || !value || types.isPromise(value))
    throw misuse('text or a collection', value);
  return !Object.keys(value).length;
}

function toSimpleCall(call: unknown): SimpleToolCall {
  const { name, input } = isObject(call) ? call : { name: call, input: undefined };
  if (typeof name !== 'string' || !name) throw misuse("a tool's name or { name, input }", call);
  return { tool_name: name, tool_input: input };
}

/** Arguments that are missing, or under another key such as `args`, would match any call. */
function toExpectedCall(call: unknown): SimpleToolCall {
  if (isObject(call) && call.input === undefined && Object.keys(call).length > 1)
    throw misuse('the arguments in `input`, or a name alone', call);
  return toSimpleCall(call);
}

export function createCheck(recording: Recording): Check {
  function rate(label: string, passed: boolean, describeFailure: () => string): boolean {
    if (typeof label !== 'string' || !label.trim()) throw misuse('text as its label', label);
    recording.hasChecks = true;
    return recording.rate(label, passed, describeFailure);
  }

  const unary =
    (name: string, test: (value: unknown) => boolean, wanted: boolean) =>
    (value: unknown, label = name) =>
      rate(label, test(value) === wanted, () => `Found ${show(value)}.`);

  const binary =
    (name: string, verb: string, test: (actual: unknown, expected: unknown) => boolean, wanted: boolean) =>
    (actual: unknown, expected: unknown, label = name) =>
      rate(
        label,
        test(actual, expected) === wanted,
        () => `Expected ${show(actual)} ${wanted ? 'to' : 'not to'} ${verb} ${show(expected)}.`,
      );

  function listCalls(): SimpleToolCall[] {
    if (!recording.toolCalls)
      throw new Error('No tool calls are known yet. Await model.prompt(), or pass `toolCalls` to record().');
    return recording.toolCalls.map(toSimpleCall);
  }
  const showCalls = () => show(recording.toolCalls?.map(({ name, input }) => ({ name, input })));

  const called = (wanted: boolean) => (call: ExpectedCall, label?: string) => {
    const expected = toExpectedCall(call);
    const scores = scoreToolCalls(listCalls(), [expected], { namesOnly: expected.tool_input === undefined });
    return rate(
      label ?? `${wanted ? 'called' : 'notCalled'} ${expected.tool_name}`,
      (scores.trajectory_recall === 1) === wanted,
      () => `Expected ${wanted ? 'a' : 'no'} call of ${show(call)}. The calls were ${showCalls()}.`,
    );
  };

  function scoreCalls(expected: unknown, isSingleTool: boolean, namesOnly?: boolean) {
    if (isSingleTool)
      return scoreToolCalls(listCalls(), undefined, { tool: toSimpleCall(expected).tool_name });
    if (!Array.isArray(expected)) throw misuse('an array of calls', expected);
    const names = expected.filter((call) => typeof call === 'string').length;
    if (!namesOnly && names && names < expected.length) throw misuse('only names or only calls', expected);
    return scoreToolCalls(listCalls(), expected.map(namesOnly ? toSimpleCall : toExpectedCall), {
      namesOnly: namesOnly || names > 0,
    });
  }

  return {
    equal: binary('equal', 'equal', isEqual, true),
    notEqual: binary('notEqual', 'equal', isEqual, false),
    true: unary('true', isTrue, true),
    false: unary('false', isTrue, false),
    includes: binary('includes', 'include', includes, true),
    notIncludes: binary('notIncludes', 'include', includes, false),
    matches: binary('matches', 'match', matches, true),
    notMatches: binary('notMatches', 'match', matches, false),
    empty: unary('empty', isEmpty, true),
    notEmpty: unary('notEmpty', isEmpty, false),
    called: called(true),
    notCalled: called(false),
    trajectory(metric, expected, { min = 1, namesOnly, label }: TrajectoryCheckOptions = {}) {
      const name = `trajectory_${metric}` as const;
      const score = scoreCalls(expected, metric === 'single_tool_use', namesOnly)[name];
      if (score === undefined) throw misuse('a trajectory metric, such as exact_match', metric);
      rate(
        label ?? name,
        score >= min,
        () => `Scored ${score}, below ${min}. Expected ${show(expected)}. The calls were ${showCalls()}.`,
      );
      return score;
    },
  };
}
