import type { BenchmarkSpecInput } from '../../api-models/typescript/axios/models';
import { benchmarkSpecProblems } from '../core/benchmark-spec';
import {
  type Definitions,
  KINDS,
  type Kind,
  mentionsOf,
  referencesOf,
  ruleProblems,
} from '../core/definitions';
import type { Path } from '../core/problems';
import { didYouMean, quote } from '../core/text';
import type { ParsedReport } from '../formats/read';
import type { Entry, Findings } from './findings';

export type Entries = { [K in Kind]: Entry<Definitions[K]>[] };

/** Reports each name that an earlier entry has claimed. */
function checkClaims<T>(
  entries: Entry<T>[],
  claimsOf: (record: T) => [name: string, path: Path][],
  findings: Findings,
): void {
  const owners = new Map<string, string>();
  for (const entry of entries) {
    for (const [name, path] of claimsOf(entry.record)) {
      const owner = owners.get(name) ?? entry.file;
      owners.set(name, owner);
      if (owner === entry.file) continue;
      findings.add(entry, [
        { path, message: `${quote(name)} is already taken by ${owner}. Change one of the two.` },
      ]);
    }
  }
}

/** Checks what no schema can: each record's rules, and how the records fit together. */
export function checkDefinitions(entries: Entries, reports: ParsedReport[], findings: Findings): void {
  const mentions = reports.map(mentionsOf);
  const known = new Map(
    KINDS.map((kind) => [
      kind,
      new Set([
        ...entries[kind].map(({ record }) => record.id),
        ...(kind === 'task' || kind === 'metric'
          ? mentions.flatMap((mentioned) => [...mentioned[kind]])
          : []),
      ]),
    ]),
  );

  const checkKind = <K extends Kind>(kind: K) => {
    checkClaims(entries[kind], ({ id }) => [[kind === 'model' ? id.toLowerCase() : id, ['id']]], findings);
    for (const entry of entries[kind]) {
      const dangling = referencesOf(kind, entry.record).filter(
        ({ kind, id }) => !known.get(kind)?.has(id) && !findings.brokenIds.has(id),
      );
      findings.add(entry, [
        ...ruleProblems(kind, entry.record),
        ...dangling.map(({ kind, id, path }) => ({
          path,
          message: `names the ${kind} ${quote(id)}, which does not exist.${didYouMean(id, known.get(kind) ?? []) || ` Define it in config/${kind}s/.`}`,
        })),
      ]);
    }
  };
  KINDS.forEach(checkKind);
  checkClaims(
    entries.model,
    ({ aliases = [] }) => aliases.map((alias, index) => [alias.toLowerCase(), ['aliases', index]]),
    findings,
  );
}

export function checkBenchmarks(entries: Entry<BenchmarkSpecInput>[], findings: Findings): void {
  checkClaims(entries, ({ id }) => (id ? [[id, ['id']]] : []), findings);
  for (const entry of entries) {
    if (!entry.record.id) findings.add(entry, [{ path: [], message: 'needs "id".' }]);
    findings.add(entry, benchmarkSpecProblems(entry.record));
  }
}
