import { type Command, InvalidArgumentError, Option } from 'commander';
import type { RunShard } from '../../api-models/typescript/axios/models';
import { decimalNumber, JSON_OPTION, wholeNumber } from './options';

/** The options that `addEngineOptions` adds. */
export interface EngineFlags {
  out?: string;
  concurrency?: number;
  limit?: number;
  seed?: number;
  maxCost?: number;
  dryRun?: boolean;
  push?: boolean;
  withText?: boolean;
  /** False for `--no-text`, which only `run` has. */
  text?: boolean;
  json?: boolean;
}

/** The options that `addModelOptions` adds. */
export interface ModelFlags {
  model?: string;
  baseUrl?: string;
  api?: 'openai' | 'anthropic';
  apiKeyEnv?: string;
  endpoint?: string;
  param?: Record<string, unknown>;
  system?: string;
}

/** The options that `addJudgeOptions` adds. */
export interface JudgeFlags {
  judge?: string;
  judgeBaseUrl?: string;
  judgeApiKeyEnv?: string;
  judgeEndpoint?: string;
}

export const countUpTo = (limit: number) => (text: string) => {
  const count = wholeNumber(text);
  if (count < 1 || count > limit) throw new InvalidArgumentError(`Expected a number from 1 to ${limit}.`);
  return count;
};

function positiveAmount(text: string): number {
  const amount = decimalNumber(text);
  if (!(amount > 0 && Number.isFinite(amount)))
    throw new InvalidArgumentError('Expected an amount above 0, such as 2.50.');
  return amount;
}

export function shardOption(text: string): RunShard {
  const [index = 0, count = 0] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split('/').map(Number) : [];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 1/4.');
  return { index, count };
}

/** Reads `NAME=VALUE`; the option may be repeated. A value that is not JSON is text. */
function parameterOption(text: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new InvalidArgumentError('Expected NAME=VALUE, such as temperature=0.');
  try {
    return { ...earlier, [name]: JSON.parse(value) };
  } catch {
    return { ...earlier, [name]: value };
  }
}

/** Adds the options that say which model to call. */
export const addModelOptions = (command: Command) =>
  command
    .option('--model <id>', 'the model, as the endpoint names it')
    .option('--base-url <url>', "the endpoint, such as http://localhost:11434/v1 (default: the API's own)")
    .addOption(
      new Option('--api <api>', "the endpoint's API (default: openai)").choices(['openai', 'anthropic']),
    )
    .option(
      '--api-key-env <name>',
      'the variable that holds the key (default: OPENAI_API_KEY or ANTHROPIC_API_KEY)',
    )
    .option('--endpoint <file>', 'an endpoint file, with limits, prices or a custom HTTP service')
    .option(
      '--param <name=value>',
      'a request parameter, such as temperature=0; may be repeated',
      parameterOption,
    )
    .option('--system <text>', 'a system prompt');

/** Adds the options that say which model judges. */
export const addJudgeOptions = (command: Command) =>
  command
    .option('--judge <id>', 'the judge model, as its endpoint names it')
    .option('--judge-base-url <url>', "the judge's OpenAI-compatible endpoint")
    .option('--judge-api-key-env <name>', "the variable that holds the judge's key")
    .option('--judge-endpoint <file>', 'an endpoint file for the judge, with its API, limits or prices');

/** Adds the options of every command that writes a run's folder. */
export const addEngineOptions = (command: Command) =>
  command
    .option('--out <folder>', 'where to write the run, or the run to resume (default: a new folder in runs/)')
    .option(
      '--concurrency <count>',
      'the number of examples in progress at once (default: 8)',
      countUpTo(1024),
    )
    .option('--limit <count>', 'run a random sample of this many examples', countUpTo(10_000_000))
    .option('--seed <number>', 'the seed of the random sample (default: 0)', wholeNumber)
    .option('--max-cost <usd>', 'stop after spending this much; the same command resumes', positiveAmount)
    .option('--dry-run', 'check the files and estimate the cost, without calling a model')
    .option('--push', 'store the report on a server or in a database')
    .option('--with-text', 'with --push, also store prompts and answers')
    .option(...JSON_OPTION);
