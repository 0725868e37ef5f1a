// Report ids hash the warnings and skip reasons in this file, so do not reword them. See `Format.claim`.
import type { Trajectory } from '../../../api-models/typescript/axios/models';
import { canonicalise } from '../../parsing/canonical';
import { decodeText } from '../../parsing/decode';
import { FormatError, withFileName } from '../../parsing/error';
import { parseJson } from '../../parsing/json';
import { rejectPlaceholder } from '../../parsing/placeholder';
import { quote } from '../../shared/text';
import type { LazyFile } from '../format';
import { toTrajectory, unsupportedDraftError } from './convert';

const MAX_FILES = 500;
const MAX_SUBAGENT_DEPTH = 8;

/** Returns a trajectory file's text, and its parsed JSON with secrets masked. */
export const openTrajectory = (file: LazyFile) =>
  withFileName(file.name, () => {
    const text = decodeText(file.read());
    rejectPlaceholder(text);
    if (/^[^\n]*"type"\s*:\s*"meta"[^\n]*\}\s*\n\s*\{/.test(text.slice(0, 10_000)))
      throw unsupportedDraftError();
    return { text, document: canonicalise(parseJson(text)) };
  });

/** Resolves a path relative to a file. Returns undefined for an absolute path or a URL. */
function resolveReference(file: string, path: string): string | undefined {
  if (/^(?:[\\/]|[a-z][a-z\d+.-]*:)/i.test(path)) return undefined;
  const parts = file.split('/').slice(0, -1);
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.length && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/**
 * Reads a run as one trajectory, with its secrets masked: continuations are appended and sub-agents embedded.
 * A reference is followed only if it points to one of `files`, and only once. Other references produce a warning.
 */
export function readTrajectory(
  file: LazyFile,
  files: readonly LazyFile[] = [],
): { trajectory: Trajectory; warnings: string[] } {
  const warnings: string[] = [];
  const seen = new Set([file.name]);

  function follow(from: LazyFile, path: string, depth: number): Trajectory | undefined {
    const name = resolveReference(from.name, path);
    const target = files.find((candidate) => candidate.name === name);
    let reason = 'it is not among the files of this folder';
    if (target && seen.has(target.name)) reason = 'it was read already';
    else if (target && (seen.size >= MAX_FILES || depth > MAX_SUBAGENT_DEPTH))
      reason = `a run may have ${MAX_FILES} files and ${MAX_SUBAGENT_DEPTH} levels of sub-agents`;
    else if (target) {
      seen.add(target.name);
      try {
        return read(target, depth);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        reason = error.reason.replace(/\.$/, '');
      }
    }
    warnings.push(`${from.name}: ${quote(path)} is not followed: ${reason}.`);
    return undefined;
  }

  function read(current: LazyFile, depth: number): Trajectory {
    const { trajectory, warnings: fileWarnings } = withFileName(current.name, () =>
      toTrajectory(openTrajectory(current).document),
    );
    for (const warning of fileWarnings) warnings.push(`${current.name}: ${warning}`);

    const subagents = new Map(
      trajectory.subagent_trajectories?.map((sub, index) => [sub.trajectory_id ?? `#${index}`, sub]),
    );
    const results = trajectory.steps.flatMap(({ observation }) => observation?.results ?? []);
    for (const ref of results.flatMap((result) => result.subagent_trajectory_ref ?? [])) {
      const { trajectory_path: path, trajectory_id = path } = ref;
      if (!path || !trajectory_id) continue;
      const sub = subagents.get(trajectory_id) ?? follow(current, path, depth + 1);
      if (!sub) continue;
      ref.trajectory_id = trajectory_id;
      subagents.set(trajectory_id, { ...sub, trajectory_id });
    }

    const { continued_trajectory_ref: next, steps } = trajectory;
    const rest = next ? follow(current, next, depth) : undefined;
    for (const sub of rest?.subagent_trajectories ?? [])
      subagents.set(sub.trajectory_id ?? `#${subagents.size}`, sub);
    // The last file's totals cover the whole run.
    const continued = rest && {
      steps: [...steps, ...rest.steps.map((step) => ({ ...step, step_id: step.step_id + steps.length }))],
      final_metrics: rest.final_metrics,
      continued_trajectory_ref: rest.continued_trajectory_ref,
    };
    return {
      ...rest,
      ...trajectory,
      ...continued,
      subagent_trajectories: subagents.size ? [...subagents.values()] : undefined,
    };
  }

  return { trajectory: read(file, 0), warnings };
}
