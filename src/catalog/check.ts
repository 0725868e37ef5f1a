import { basename } from 'node:path';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { benchmarkSpecProblems } from '../core/benchmark-spec';
import {
  DEFINITION_KINDS,
  type DefinitionKind,
  findReferences,
  mentionedIds,
  ruleProblems,
} from '../core/definitions';
import { resolveMetric } from '../core/derive';
import type { ParsedReport } from '../formats/read';
import { indexById } from '../shared/collections';
import { selectStrings } from '../shared/select';
import { didYouMean, quote } from '../shared/text';
import { asString, isObject, valueAt } from '../shared/values';
import { stripDataExtension } from './files';
import { checkFileName, FOLDERS, folderName } from './layout';
import { isMainPolicyFile } from './policies';
import type { CatalogEntry, ProblemCollector } from './problem-collector';
import { rangeWarnings } from './range-warnings';

export type CatalogEntries = Record<keyof typeof FOLDERS, CatalogEntry[]>;

export const validRecords = <T>(entries: CatalogEntry[], isValid: (value: unknown) => value is T) =>
  entries.map(({ record }) => record).filter(isValid);

/**
 * Returns an entry's id, or its file name if it has none, so that references to a broken file cause no extra
 * errors.
 */
export const entryId = ({ record, file }: CatalogEntry) =>
  asString(valueAt(record, 'id')) ?? stripDataExtension(basename(file));

/** Reports each value at the path `steps` that an earlier entry already uses. */
function checkUnique(
  entries: CatalogEntry[],
  steps: string[],
  ignoreCase: boolean,
  collector: ProblemCollector,
): void {
  const owners = new Map<string, string>();
  for (const entry of entries) {
    for (const { path, text } of selectStrings(entry.record, ...steps)) {
      const name = ignoreCase ? text.toLowerCase() : text;
      const owner = owners.get(name) ?? entry.file;
      owners.set(name, owner);
      if (owner === entry.file) continue;
      collector.add(entry, [
        { path, message: `${quote(text)} is already used by ${owner}. Change it in one of the two files.` },
      ]);
    }
  }
}

function checkReferences(
  entries: CatalogEntries,
  reports: ParsedReport[],
  collector: ProblemCollector,
): void {
  const mentions = reports.map(mentionedIds);
  const mentioned = (kind: DefinitionKind) =>
    kind === 'task' || kind === 'metric' ? mentions.flatMap((ids) => [...ids[kind]]) : [];
  const known = new Map(
    DEFINITION_KINDS.map((kind) => [kind, new Set([...entries[kind].map(entryId), ...mentioned(kind)])]),
  );
  for (const kind of DEFINITION_KINDS) {
    for (const entry of entries[kind]) {
      const dangling = findReferences(kind, entry.record).filter(({ kind, id }) => !known.get(kind)?.has(id));
      collector.add(
        entry,
        dangling.map(({ kind, id, path }) => ({
          path,
          message: `refers to the ${kind} ${quote(id)}, which does not exist.${didYouMean(id, known.get(kind) ?? []) || ` Define it in config/${FOLDERS[kind]}/.`}`,
        })),
      );
    }
  }
}

function checkRanges(entries: CatalogEntries, reports: ParsedReport[], collector: ProblemCollector): void {
  const defined = indexById(validRecords(entries.metric, schemas.Metric));
  const stated = new Map(
    reports
      .flatMap(({ results }) => results.filter(({ direction }) => direction))
      .map(({ task, metric, direction }) => [JSON.stringify([task, metric]), direction]),
  );
  const metricFor = (task: string, metric: string) =>
    resolveMetric({ metric, direction: stated.get(JSON.stringify([task, metric])) }, defined);
  for (const entry of entries.policy) collector.add(entry, rangeWarnings(entry.record, metricFor), 'warn');
}

/** A policy with the id `Default` would never be used as the default, so every card would be unjudged. */
function checkDefaultPolicy(policies: CatalogEntry[], collector: ProblemCollector): void {
  const named = policies.filter(({ record }) => asString(valueAt(record, 'id'))?.toLowerCase() === 'default');
  if (named.some((entry) => entryId(entry) === 'default')) return;
  const message = 'must be "default", in lower case, to be used when no policy is specified.';
  for (const entry of named) collector.add(entry, [{ path: ['id'], message }]);
}

function checkBenchmark(entry: CatalogEntry, collector: ProblemCollector): void {
  const { record } = entry;
  if (isObject(record) && !record.id) collector.add(entry, [{ path: [], message: 'needs "id".' }]);
  if (schemas.BenchmarkSpecInput(record)) collector.add(entry, benchmarkSpecProblems(record));
}

/** Warns about each file whose name or folder does not match its id. */
export function checkFileNames(
  { model, policy, ...others }: CatalogEntries,
  collector: ProblemCollector,
): void {
  for (const entry of Object.values(others).flat()) checkFileName(entry, 'id', collector);
  for (const entry of policy)
    checkFileName(entry, 'id', collector, isMainPolicyFile(entry.file) ? folderName(entry.file) : undefined);
  for (const entry of model)
    checkFileName(
      entry,
      'id',
      collector,
      `${folderName(entry.file)}/${stripDataExtension(basename(entry.file))}`,
    );
}

/**
 * Checks what the schemas cannot: the rules of each record, and consistency between records. Set `references` to
 * false for a file outside any catalog.
 */
export function checkEntries(
  entries: CatalogEntries,
  reports: ParsedReport[],
  collector: ProblemCollector,
  { references = true } = {},
): void {
  for (const [kind, list] of Object.entries(entries)) checkUnique(list, ['id'], kind === 'model', collector);
  checkUnique(entries.model, ['aliases', '[]'], true, collector);
  for (const kind of DEFINITION_KINDS)
    for (const entry of entries[kind]) collector.add(entry, ruleProblems(kind, entry.record));
  for (const entry of entries.benchmark) checkBenchmark(entry, collector);
  checkDefaultPolicy(entries.policy, collector);
  if (references) checkReferences(entries, reports, collector);
  checkRanges(entries, reports, collector);
}
