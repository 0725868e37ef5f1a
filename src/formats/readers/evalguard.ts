import { ReportInput, TrialInput } from '../../../api-models/typescript/validators/first-error.js';
import { resultLabel } from '../../core/results';
import { foldEnumCase } from '../../parsing/enum-case';
import { FormatError } from '../../parsing/error';
import { describeProblem, pathOf, schemaProblems } from '../../shared/problems';
import { quote } from '../../shared/text';
import { asFields, asInstant, asLabel, asList, asText, at, type Fields, isFields } from '../../shared/values';
import { type Format, leftOutWarning, type Reading } from '../format';

const NO_NUMBER: unknown[] = [null, 'NaN', 'Infinity', '-Infinity'];

/** Python writes None for what it does not know. */
const withoutNulls = (value: unknown): unknown =>
  isFields(value) ? Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null)) : value;

/** The specification's older form: `results[i]` is `{<metric>: {value, stderr}}` for `tasks[i]`. */
const isOlderForm = (rows: unknown[]): rows is Record<string, Fields>[] =>
  rows.length > 0 && rows.every((row) => isFields(row) && Object.values(row).every(isFields));

function upgradeResults(rows: Record<string, Fields>[], tasks: unknown[]): unknown[] {
  if (rows.length !== tasks.length) {
    throw new FormatError(
      `It has ${rows.length} results for ${tasks.length} tasks. Give each task one entry in results.`,
    );
  }
  return rows.flatMap((row, index) =>
    Object.entries(row).map(([metric, score]) => ({ ...score, task: at(tasks[index], 'task_ref'), metric })),
  );
}

// Row by row, as the validator stops at its first error and would start over for each.
const withEnumsFolded = (row: unknown) =>
  at(row, 'direction') ? asList(at(foldEnumCase({ results: [row] }, ReportInput), 'results'))[0] : row;

const MAX_OPEN_OBJECTS = 20;

/** The older form allows fields of anyone's own. Removes them from `input`, and returns a warning. */
function dropUnknownFields(input: unknown): string[] {
  const dropped = new Set<string>();
  for (let round = 0; round < MAX_OPEN_OBJECTS && !ReportInput(input); round += 1) {
    const [error] = ReportInput.errors ?? [];
    if (error?.keyword !== 'additionalProperties') break;
    const known = error.parentSchema?.properties ?? {};
    // One list's items share a schema, so all are mended in one round.
    const holders = pathOf(error.instancePath).reduce<unknown[]>(
      (parents, step) =>
        parents.flatMap((parent) => (Array.isArray(parent) ? parent : [at(parent, `${step}`)])),
      [input],
    );
    for (const holder of holders.filter(isFields)) {
      for (const name of Object.keys(holder).filter((name) => !Object.hasOwn(known, name))) {
        dropped.add(name);
        delete holder[name];
      }
    }
  }
  return dropped.size
    ? [`Left out fields that a report does not have: ${quote([...dropped].join(', '))}.`]
    : [];
}

function tidyTrial(trial: unknown): unknown {
  if (!isFields(trial)) return trial;
  const tidy = withoutNulls({ ...trial, tokens: withoutNulls(trial.tokens) });
  return foldEnumCase(tidy, TrialInput);
}

function read(source: unknown): Reading {
  const given = asList(at(source, 'results'));
  const isOlder = isOlderForm(given);
  const document = isOlder ? structuredClone(source) : source;
  const tasks = asList(at(document, 'tasks')).map((task) =>
    withoutNulls(isFields(task) ? { ...task, version: asLabel(task.version) } : task),
  );
  const rows = isOlder ? upgradeResults(given, tasks) : given;
  const trials = at(document, 'trials');
  const isScore = (index: number) => !NO_NUMBER.includes(at(rows[index], 'value'));
  const input = withoutNulls({
    ...asFields(document),
    context: withoutNulls(at(document, 'context')),
    tasks: Array.isArray(at(document, 'tasks')) ? tasks : at(document, 'tasks'),
    trials: Array.isArray(trials) ? trials.map(tidyTrial) : trials,
    // What is no score is checked in its place with a stand-in, so that later errors name the right index.
    results: rows.map((row, index) => {
      if (!isFields(row)) return row;
      const stderr = [...NO_NUMBER, 'N/A'].includes(row.stderr) ? null : row.stderr;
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
  if (created_at && !asInstant(created_at))
    throw new FormatError('created_at is not a real date. Correct it.');
  const described = new Map(input.tasks?.map((task) => [task.task_ref, task]));
  const scores = results
    .filter((_, index) => isScore(index))
    .map((result) => {
      const { original = 0, effective } = described.get(result.task)?.n_samples ?? {};
      return {
        ...result,
        filter: result.filter === 'none' ? undefined : result.filter,
        n: result.n ?? effective,
        partial: (result.partial ?? (effective !== undefined && effective < original)) || undefined,
      };
    });
  for (const { task } of scores) if (!described.has(task)) described.set(task, { task_ref: task });
  const leftOut = results.flatMap((result, index) =>
    isScore(index) ? [] : `${resultLabel(result)} is ${JSON.stringify(at(rows[index], 'value'))}`,
  );
  const name = model_name ?? asText(context?.model_name);
  return {
    report_type: input.report_type,
    model: namespace && name && !name.startsWith(`${namespace}/`) ? `${namespace}/${name}` : name,
    created_at: asInstant(created_at ?? context?.date),
    metadata: input.metadata,
    context,
    tasks: [...described.values()],
    results: scores,
    ...(input.trials && { trials: input.trials }),
    warnings: [...warnings, ...unknownFields, ...leftOutWarning(leftOut)],
  };
}

/** Our own shape, which any harness can write. */
export const evalguard: Format = {
  type: 'evalguard',
  matches: (document) => Array.isArray(at(document, 'results')),
  read,
};
