import { type Command, InvalidArgumentError, Option } from 'commander';
import { Impact } from '../../api-models/typescript/axios/models/impact';
import { printToStderrAtExit } from './output/index';

/** Where a command's data comes from. */
export interface SourceOptions {
  url?: string;
  db?: string;
  root?: string;
}

/** The options that `addFileOptions` adds, and those of the commands that have `--model` and `--type`. */
export interface FileOptions {
  model?: string;
  type?: string;
  taskName?: string;
  column?: Record<string, string>;
}

export const toReadOptions = ({ model, type, taskName, column }: FileOptions) => ({
  model,
  report_type: type,
  taskName,
  columns: column,
  onNotice: printToStderrAtExit,
});

/** Reads `NAME=ROLE`; the option may be repeated. The name ends at the last `=`. */
export function columnRole(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, role] = /^(.*)=([^=]+)$/s.exec(text) ?? [];
  if (name === undefined || role === undefined)
    throw new InvalidArgumentError('Expected NAME=ROLE, such as passed=metric.');
  return { ...earlier, [name]: role };
}

/** Adds the options of every command that reads result files. */
export const addFileOptions = (command: Command) =>
  command
    .option('--task-name <id>', 'the task of the files that do not name one')
    .option('--column <name=role>', "the role of a table's column; may be repeated", columnRole);

/** The options of a command that takes a baseline and a candidate. */
export interface PairOptions extends Omit<FileOptions, 'model'> {
  model?: string[];
}

function modelPair(text: string, earlier: string[] = []): string[] {
  if (earlier.length > 1)
    throw new InvalidArgumentError("Expected at most two: the baseline's and the candidate's.");
  return [...earlier, text];
}

/** Adds the file options of a command that takes a baseline and a candidate. */
export const addPairOptions = (command: Command) =>
  addFileOptions(command).option(
    '--model <id>',
    "the model to select from files with several; give it twice for the baseline's and the candidate's",
    modelPair,
  );

export const WITH_TEXT_OPTION = [
  '--with-text',
  'also store prompts and answers: the text of examples, and transcripts',
] as const;

export const NO_TEXT_OPTION = [
  '--no-text',
  "leave out the examples' inputs, answers and targets, and judges' reasoning",
] as const;

export const JSON_OPTION = ['--json', 'print JSON'] as const;

/** Adds the options that name a server or a database. */
export const addStoreOptions = (command: Command) =>
  command
    .addOption(new Option('--url <url>', 'a server (default: EVALGUARD_BASE_URL)').conflicts(['db', 'root']))
    .addOption(new Option('--db <database>', 'a SQLite file or a postgres:// URL').conflicts('root'));

export const addSourceOptions = (command: Command) =>
  addStoreOptions(command).option('-r, --root <folder>', 'a catalog folder (default: the current one)');

/** Adds `--format`, and `--json` as a shorthand for `--format json`. */
export const addFormatOptions = (command: Command, formats: readonly string[]) =>
  command
    .addOption(
      new Option('--format <format>', 'the output format')
        .choices(['text', 'json', ...formats])
        .default('text'),
    )
    .option(...JSON_OPTION)
    .hook('preAction', () => {
      if (!command.opts().json) return;
      if (command.getOptionValueSource('format') === 'cli' && command.opts().format !== 'json')
        command.error('error: --json and --format conflict. Pass only one of them.');
      command.setOptionValue('format', 'json');
    });

/** Reads comma-separated ids; the option may also be repeated. */
export const idList = (text: string, earlier: string[] = []) => [
  ...earlier,
  ...text
    .split(',')
    .map((id) => id.trim())
    .filter(Boolean),
];

export const ALLOW_DIFFERENT_OPTION = [
  '--allow-different <names>',
  'settings that may differ between the runs, such as n_shot,filter',
  idList,
] as const;

export function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Expected a number from 0 to 65535.');
  return Number(text);
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

export function decimalNumber(text: string): number {
  if (!/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
    throw new InvalidArgumentError('Expected a number such as 0.85.');
  return Number(text);
}

function nonNegativeNumber(text: string): number {
  const value = decimalNumber(text);
  if (value < 0 || !Number.isFinite(value))
    throw new InvalidArgumentError('Expected a number of 0 or more, such as 0.01.');
  return value;
}

function recoveryRatio(text: string): number {
  const value = decimalNumber(text);
  if (value < 0 || value > 2)
    throw new InvalidArgumentError('Expected a ratio from 0 to 2, such as 0.99 for 99%.');
  return value;
}

function impactLevel(text: string): Impact {
  const levels = Object.values(Impact);
  const level = levels.find((known) => known === text.trim().toLowerCase().replace(/[ -]/g, '_'));
  if (level === undefined) throw new InvalidArgumentError(`Expected one of ${levels.join(', ')}.`);
  return level;
}

/** The options that `addGateOptions` adds. */
export interface LimitOptions {
  policy?: string;
  maxImpact?: Impact;
}

/** `policyValue` is the value's name in the help: `id` if the command does not accept a file. */
export const addGateOptions = (command: Command, policyValue: 'policy' | 'id' = 'policy') =>
  command
    .option(
      `--policy <${policyValue}>`,
      'the policy that --max-impact applies to (default: the one named default)',
    )
    .option('--max-impact <level>', 'the worst impact that may pass, such as moderate', impactLevel);

/** The options that `addCriteriaOptions` adds. */
export interface CriteriaOptions extends LimitOptions {
  spec?: string;
  baseline?: string[];
  maxLoss?: number;
  minRecovery?: number;
  allowDifferent?: string[];
  tasks?: string[];
  metrics?: string[];
}

/** Adds the options that say what a gate checks. */
export const addCriteriaOptions = (command: Command) =>
  addGateOptions(command)
    .option('--spec <spec>', "a benchmark spec's id, or a YAML or JSON file")
    .option(
      '--baseline <baseline>',
      'the model, report ids or result files to compare against; may be repeated; without --spec, fail on any regression',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option(
      '--max-loss <loss>',
      "require each result's interval to rule out a larger loss, such as 0.01",
      nonNegativeNumber,
    )
    .option('--min-recovery <ratio>', 'require this mean ratio to the baseline, such as 0.99', recoveryRatio)
    .option(...ALLOW_DIFFERENT_OPTION)
    .option('--tasks <ids>', 'check only these tasks for regressions, comma-separated', idList)
    .option('--metrics <ids>', 'check only these metrics for regressions, comma-separated', idList);
