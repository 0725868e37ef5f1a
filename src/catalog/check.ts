import { basename } from 'node:path';
import * as schemas from '../../api-models/typescript/validators/all-errors.js';
import { benchmarkSpecProblems } from '../core/benchmark-spec';
import { KINDS, type Kind, mentionsOf, referencesOf, ruleProblems } from '../core/definitions';
import { metricOf } from '../core/derive';
import type { ParsedReport } from '../formats/read';
import { indexById } from '../shared/collections';
import { selectTexts } from '../shared/select';
import { didYouMean, quote } from '../shared/text';
import { asText, at, isFields } from '../shared/values';
import { stem } from './files';
import type { Entry, Findings } from './findings';
import { checkFileName, FOLDERS, folderName } from './layout';
import { isPolicyHead } from './policies';
import { rangeWarnings } from './range-warnings';

export type Entries = Record<keyof typeof FOLDERS, Entry[]>;

export const recordsOf = <T>(entries: Entry[], isValid: (value: unknown) => value is T) =>
  entries.map(({ record }) => record).filter(isValid);

/** A file too broken to give its id is taken at its name, so that to refer to it is no second error. */
export const idOf = ({ record, file }: Entry) => asText(at(record, 'id')) ?? stem(basename(file));

/** Reports each name at `steps` that an earlier entry has claimed. */
function checkClaims(entries: Entry[], steps: string[], anyCase: boolean, findings: Findings): void {
  const owners = new Map<string, string>();
  for (const entry of entries) {
    for (const { path, text } of selectTexts(entry.record, ...steps)) {
      const name = anyCase ? text.toLowerCase() : text;
      const owner = owners.get(name) ?? entry.file;
      owners.set(name, owner);
      if (owner === entry.file) continue;
      findings.add(entry, [
        { path, message: `${quote(text)} is already taken by ${owner}. Change one of the two.` },
      ]);
    }
  }
}

function checkReferences(entries: Entries, reports: ParsedReport[], findings: Findings): void {
  const mentions = reports.map(mentionsOf);
  const mentioned = (kind: Kind) =>
    kind === 'task' || kind === 'metric' ? mentions.flatMap((ids) => [...ids[kind]]) : [];
  const known = new Map(
    KINDS.map((kind) => [kind, new Set([...entries[kind].map(idOf), ...mentioned(kind)])]),
  );
  for (const kind of KINDS) {
    for (const entry of entries[kind]) {
      const dangling = referencesOf(kind, entry.record).filter(({ kind, id }) => !known.get(kind)?.has(id));
      findings.add(
        entry,
        dangling.map(({ kind, id, path }) => ({
          path,
          message: `names the ${kind} ${quote(id)}, which does not exist.${didYouMean(id, known.get(kind) ?? []) || ` Define it in config/${FOLDERS[kind]}/.`}`,
        })),
      );
    }
  }
}

function checkRanges(entries: Entries, reports: ParsedReport[], findings: Findings): void {
  const defined = indexById(recordsOf(entries.metric, schemas.Metric));
  const stated = new Map(
    reports
      .flatMap(({ results }) => results.filter(({ direction }) => direction))
      .map(({ task, metric, direction }) => [JSON.stringify([task, metric]), direction]),
  );
  const definitionOf = (task: string, metric: string) =>
    metricOf({ metric, direction: stated.get(JSON.stringify([task, metric])) }, defined);
  for (const entry of entries.policy) findings.add(entry, rangeWarnings(entry.record, definitionOf), 'warn');
}

/** A policy named `Default` would never apply by default, and every card would go unjudged. */
function checkDefaultPolicy(policies: Entry[], findings: Findings): void {
  const named = policies.filter(({ record }) => asText(at(record, 'id'))?.toLowerCase() === 'default');
  if (named.some((entry) => idOf(entry) === 'default')) return;
  const message = 'must be "default", in lower case, to apply where no policy is asked for.';
  for (const entry of named) findings.add(entry, [{ path: ['id'], message }]);
}

function checkBenchmark(entry: Entry, findings: Findings): void {
  const { record } = entry;
  if (isFields(record) && !record.id) findings.add(entry, [{ path: [], message: 'needs "id".' }]);
  if (schemas.BenchmarkSpecInput(record)) findings.add(entry, benchmarkSpecProblems(record));
}

/** Warns of each file whose name or folder disagrees with its id. */
export function checkFileNames({ model, policy, ...others }: Entries, findings: Findings): void {
  for (const entry of Object.values(others).flat()) checkFileName(entry, 'id', findings);
  for (const entry of policy)
    checkFileName(entry, 'id', findings, isPolicyHead(entry.file) ? folderName(entry.file) : undefined);
  for (const entry of model)
    checkFileName(entry, 'id', findings, `${folderName(entry.file)}/${stem(basename(entry.file))}`);
}

/** Checks what no schema can: each record's rules, and how they fit together. A lone file has no `references`. */
export function checkEntries(
  entries: Entries,
  reports: ParsedReport[],
  findings: Findings,
  { references = true } = {},
): void {
  for (const [kind, list] of Object.entries(entries)) checkClaims(list, ['id'], kind === 'model', findings);
  checkClaims(entries.model, ['aliases', '[]'], true, findings);
  for (const kind of KINDS)
    for (const entry of entries[kind]) findings.add(entry, ruleProblems(kind, entry.record));
  for (const entry of entries.benchmark) checkBenchmark(entry, findings);
  checkDefaultPolicy(entries.policy, findings);
  if (references) checkReferences(entries, reports, findings);
  checkRanges(entries, reports, findings);
}
