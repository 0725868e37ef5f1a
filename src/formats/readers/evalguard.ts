import { ReportInput, TrialInput } from '../../../api-models/typescript/validators/first-error.js';
import { resultLabel } from '../../core/results';
import { canonicalise } from '../../parsing/canonical';
import { foldEnumCase } from '../../parsing/enum-case';
import { FormatError } from '../../parsing/error';
import { describeProblem, parseJsonPointer, schemaProblems } from '../../shared/problems';
import { quote } from '../../shared/text';
import {
  asArray,
  asLabel,
  asObject,
  asString,
  asTimestamp,
  isObject,
  type UnknownObject,
  valueAt,
} from '../../shared/values';
import { applyAmendments, withoutAmendments } from '../amendments';
import type { Format, Reading } from '../format';
import { isNonSampleJson } from '../other-kinds';
import { listUnscored } from '../unscored';
import { nonNumericWarning } from '../warnings';

const NON_NUMERIC_VALUES: unknown[] = [null, 'NaN', 'Infinity', '-Infinity'];

/** Drops null fields, because Python writes None for unknown values. */
const withoutNulls = (value: unknown): unknown =>
  isObject(value) ? Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null)) : value;

/** The specification's older form: `results[i]` is `{<metric>: {value, stderr}}` for `tasks[i]`. */
const isOlderForm = (rows: unknown[]): rows is Record<string, UnknownObject>[] =>
  rows.length > 0 && rows.every((row) => isObject(row) && Object.values(row).every(isObject));

function upgradeResults(rows: Record<string, UnknownObject>[], tasks: unknown[]): unknown[] {
  if (rows.length !== tasks.length) {
    throw new FormatError(
      `The report has ${rows.length} results for ${tasks.length} tasks. Each task needs exactly one entry in results.`,
    );
  }
  return rows.flatMap((row, index) =>
    Object.entries(row).map(([metric, score]) => ({
      ...score,
      task: valueAt(tasks[index], 'task_ref'),
      metric,
    })),
  );
}

// Fold one row at a time. The validator stops at its first error, so folding all rows would take quadratic time.
const withEnumsFolded = (row: unknown) =>
  valueAt(row, 'direction')
    ? asArray(valueAt(foldEnumCase({ results: [row] }, ReportInput), 'results'))[0]
    : row;

/** A copy of a list of tasks or results in which each `setup` is masked as strictly as a model's arguments. */
const maskSetups = <Row>(rows: Row[]): Row[] =>
  rows.map((row) => {
    const setup = asObject(valueAt(row, 'setup'));
    return setup ? { ...row, setup: canonicalise(setup, 'settings') } : row;
  });

function maskDocument(document: UnknownObject): UnknownObject {
  const lists = ['tasks', 'results'].filter((field) => Array.isArray(document[field]));
  return {
    ...document,
    ...Object.fromEntries(lists.map((field) => [field, maskSetups(asArray(document[field]))])),
  };
}

/** Returns a document unless it has the older form, whose custom fields are part of its released id. */
const asCurrentForm = (document: unknown) =>
  isOlderForm(asArray(valueAt(document, 'results'))) ? undefined : asObject(document);

function trim(document: unknown): unknown {
  const current = asCurrentForm(document);
  if (!current) return document;
  const { amendments } = current;
  return { ...maskDocument(current), ...(isObject(amendments) && { amendments: maskDocument(amendments) }) };
}

const MAX_CLEANUP_PASSES = 20;
/** A file in the older form may use these names for custom fields of another type. */
const NEWER_FIELDS: unknown[] = [
  'setup',
  'ungraded',
  'unscored',
  'undated',
  'source_report_id',
  'ratings_version',
];

/** The older form allows custom fields. Removes them from `input`, and returns a warning that lists them. */
function dropUnknownFields(input: unknown): string[] {
  const dropped = new Set<string>();
  for (let round = 0; round < MAX_CLEANUP_PASSES && !ReportInput(input); round += 1) {
    const [error] = ReportInput.errors ?? [];
    const path = parseJsonPointer(error?.instancePath ?? '');
    const clash = path.findIndex((step) => NEWER_FIELDS.includes(step));
    if (clash === -1 && error?.keyword !== 'additionalProperties') break;
    const known = error?.parentSchema?.properties ?? {};
    const isUnknown = (name: string) => (clash === -1 ? !Object.hasOwn(known, name) : name === path[clash]);
    // The items of a list share a schema, so fix all of them in one pass.
    const objects = (clash === -1 ? path : path.slice(0, clash)).reduce<unknown[]>(
      (parents, step) =>
        parents.flatMap((parent) => (Array.isArray(parent) ? parent : [valueAt(parent, `${step}`)])),
      [input],
    );
    for (const holder of objects.filter(isObject)) {
      for (const name of Object.keys(holder).filter(isUnknown)) {
        dropped.add(name);
        delete holder[name];
      }
    }
  }
  return dropped.size ? [`Ignored unknown fields: ${quote([...dropped].join(', '))}.`] : [];
}

function normaliseTrial(trial: unknown): unknown {
  if (!isObject(trial)) return trial;
  const cleaned = withoutNulls({ ...trial, tokens: withoutNulls(trial.tokens) });
  return foldEnumCase(cleaned, TrialInput);
}

function read(source: unknown): Reading {
  const current = asCurrentForm(source);
  const document = current ? applyAmendments(current) : structuredClone(source);
  const given = asArray(valueAt(document, 'results'));
  const isOlder = !current && isOlderForm(given);
  const tasks = asArray(valueAt(document, 'tasks')).map((task) =>
    withoutNulls(isObject(task) ? { ...task, version: asLabel(task.version) } : task),
  );
  const rows = isOlder ? upgradeResults(given, tasks) : given;
  const trials = valueAt(document, 'trials');
  const isScore = (index: number) => !NON_NUMERIC_VALUES.includes(valueAt(rows[index], 'value'));
  const input = withoutNulls({
    ...asObject(document),
    context: withoutNulls(valueAt(document, 'context')),
    tasks: Array.isArray(valueAt(document, 'tasks')) ? tasks : valueAt(document, 'tasks'),
    trials: Array.isArray(trials) ? trials.map(normaliseTrial) : trials,
    // Use 0 in place of a non-numeric value and drop the row later, so that errors report the original index.
    results: rows.map((row, index) => {
      if (!isObject(row)) return row;
      const stderr = [...NON_NUMERIC_VALUES, 'N/A'].includes(row.stderr) ? null : row.stderr;
      return withEnumsFolded(withoutNulls({ ...row, value: isScore(index) ? row.value : 0, stderr }));
    }),
  });
  const unknownFields = isOlder ? dropUnknownFields(input) : [];
  if (!ReportInput(input)) {
    const problems = schemaProblems(ReportInput.errors).map((problem) =>
      describeProblem(problem, 'The report'),
    );
    throw new FormatError(problems.join(' '));
  }

  const { model_name, namespace, created_at, context, results, warnings = [] } = input;
  if (created_at && !asTimestamp(created_at))
    throw new FormatError('created_at is not a valid calendar date. Correct the date.');
  const tasksById = new Map(input.tasks?.map((task) => [task.task_ref, task]));
  const scores = results
    .filter((_, index) => isScore(index))
    .map((result) => {
      const { original = 0, effective } = tasksById.get(result.task)?.n_samples ?? {};
      return {
        ...result,
        filter: result.filter === 'none' ? undefined : result.filter,
        n: result.n ?? effective,
        partial: (result.partial ?? (effective !== undefined && effective < original)) || undefined,
      };
    });
  for (const { task } of scores) if (!tasksById.has(task)) tasksById.set(task, { task_ref: task });
  const skipped = results.flatMap((result, index) =>
    isScore(index) ? [] : `${resultLabel(result)} is ${JSON.stringify(valueAt(rows[index], 'value'))}`,
  );
  const name = model_name ?? asString(context?.model_name);
  return {
    report_type: input.report_type,
    model: namespace && name && !name.startsWith(`${namespace}/`) ? `${namespace}/${name}` : name,
    created_at: asTimestamp(created_at ?? context?.date),
    metadata: input.metadata,
    context,
    source_report_id: input.source_report_id,
    ratings_version: input.ratings_version,
    undated: input.undated || undefined,
    tasks: maskSetups([...tasksById.values()]),
    results: maskSetups(scores),
    unscored: listUnscored(
      [...(input.unscored ?? []), ...results.filter((_, index) => !isScore(index))],
      scores,
    ),
    ...(input.trials && { trials: input.trials }),
    warnings: [...warnings, ...unknownFields, ...nonNumericWarning(skipped)],
  };
}

/** EvalGuard's own format, which any harness can write. */
export const evalguard: Format = {
  type: 'evalguard',
  matches: (document) => Array.isArray(valueAt(document, 'results')),
  trim,
  identity: (document) => withoutAmendments(asCurrentForm(document) ?? {}),
  read,
  isResultFile: isNonSampleJson,
};
