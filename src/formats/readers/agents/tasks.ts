// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import { parse, TomlError } from 'smol-toml';
import { decodeText } from '../../../parsing/decode';
import { FormatError } from '../../../parsing/error';
import { parseYaml } from '../../../parsing/yaml';
import { groupBy } from '../../../shared/collections';
import { asArray, asLabel, asNumber, asString, type UnknownObject, valueAt } from '../../../shared/values';
import type { LazyFile } from '../../format';
import { pathSegments } from './paths';
import { ReadErrors } from './read-errors';

export const isTaskFile = ({ name }: LazyFile) => /(?:^|\/)task\.(?:toml|ya?ml)$/i.test(name);

function parseToml(text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The library's message quotes the file, which may contain secrets.
    throw new FormatError('It is not valid TOML.', { place: { line: error.line, column: error.column } });
  }
}

function readTaskFile(file: LazyFile): { name?: string; metadata: UnknownObject } {
  const text = decodeText(file.read());
  const task = /toml$/i.test(file.name) ? parseToml(text) : parseYaml(text).value;
  const details = valueAt(task, 'metadata') ?? task;
  return {
    name: asString(valueAt(task, 'task', 'name')),
    metadata: {
      category: asLabel(valueAt(details, 'category')),
      difficulty: asLabel(valueAt(details, 'difficulty')),
      task_schema_version: asLabel(valueAt(task, 'schema_version') ?? valueAt(task, 'version')),
      task_steps: asArray(valueAt(task, 'steps')).length || undefined,
      agent_timeout_sec: asNumber(
        valueAt(task, 'agent', 'timeout_sec') ?? valueAt(task, 'max_agent_timeout_sec'),
      ),
      verifier_timeout_sec: asNumber(
        valueAt(task, 'verifier', 'timeout_sec') ?? valueAt(task, 'max_test_timeout_sec'),
      ),
    },
  };
}

export type TaskLookup = (name: string, path?: string) => { metadata?: UnknownObject; warnings: string[] };

function indexTasks(files: readonly LazyFile[]): TaskLookup {
  const tasks = files.map((file) => {
    const [folder, name] = pathSegments(file).slice(-2);
    const errors = new ReadErrors();
    const task = errors.optional(`${folder}/${name}`, () => readTaskFile(file));
    return { folder, ...task, warnings: errors.warnings('task file') };
  });
  const byName = groupBy(tasks, ({ name }) => name ?? '');
  const byFolder = groupBy(
    tasks.filter(({ name }) => !name),
    ({ folder }) => folder ?? '',
  );
  const inFolder = (path?: string) => byFolder.get(path?.split(/[/\\]/).findLast(Boolean) ?? '');
  return (name, path) => {
    const found = byName.get(name) ?? inFolder(path) ?? inFolder(name) ?? [];
    const [task] = found;
    if (new Set(found.map(({ metadata }) => JSON.stringify(metadata))).size > 1)
      return { warnings: [`Task files that differ describe ${name}, so none was used. Give only one.`] };
    return { metadata: task?.metadata, warnings: task?.warnings ?? [] };
  };
}

/** Looks up a task file by the name it declares, or else by its folder name. Files are read on the first lookup. */
export function createTaskLookup(files: readonly LazyFile[]): TaskLookup {
  let lookup: TaskLookup | undefined;
  return (name, path) => {
    lookup ??= indexTasks(files);
    return lookup(name, path);
  };
}
