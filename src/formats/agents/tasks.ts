import { parse, TomlError } from 'smol-toml';
import { decodeText } from '../../parsing/decode';
import { FormatError } from '../../parsing/error';
import { parseYaml } from '../../parsing/yaml';
import { groupBy } from '../../shared/collections';
import { asLabel, asList, asNumber, asText, at, type Fields } from '../../shared/values';
import type { LazyFile } from '../format';
import { partsOf } from '../readers/harbor/layout';
import { Unread } from './unread';

export const isTaskFile = ({ name }: LazyFile) => /(?:^|\/)task\.(?:toml|ya?ml)$/i.test(name);

function parseToml(text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The library's message quotes the file, which may hold keys.
    throw new FormatError('It is not valid TOML.', { place: { line: error.line, column: error.column } });
  }
}

function readTask(file: LazyFile): { name?: string; metadata: Fields } {
  const text = decodeText(file.read());
  const task = /toml$/i.test(file.name) ? parseToml(text) : parseYaml(text).value;
  const about = at(task, 'metadata') ?? task;
  return {
    name: asText(at(task, 'task', 'name')),
    metadata: {
      category: asLabel(at(about, 'category')),
      difficulty: asLabel(at(about, 'difficulty')),
      task_schema_version: asLabel(at(task, 'schema_version') ?? at(task, 'version')),
      task_steps: asList(at(task, 'steps')).length || undefined,
      agent_timeout_sec: asNumber(at(task, 'agent', 'timeout_sec') ?? at(task, 'max_agent_timeout_sec')),
      verifier_timeout_sec: asNumber(at(task, 'verifier', 'timeout_sec') ?? at(task, 'max_test_timeout_sec')),
    },
  };
}

export type TaskLookup = (name: string, path?: string) => { metadata?: Fields; warnings: string[] };

function indexTasks(files: readonly LazyFile[]): TaskLookup {
  const tasks = files.map((file) => {
    const [folder, name] = partsOf(file).slice(-2);
    const unread = new Unread();
    const task = unread.optional(`${folder}/${name}`, () => readTask(file));
    return { folder, ...task, warnings: unread.warnings('task file') };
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

/** Finds a task's file by the name in it, or else by its folder's name. No file is read before the first question. */
export function taskLookup(files: readonly LazyFile[]): TaskLookup {
  let lookup: TaskLookup | undefined;
  return (name, path) => {
    lookup ??= indexTasks(files);
    return lookup(name, path);
  };
}
