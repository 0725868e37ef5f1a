import type { Report, Trajectory, TrialInput } from '../../api-models/typescript/axios/models';

/** Reads a trajectory, with its secrets masked, only when it is wanted. It throws only `FormatError`. */
export type LazyTrajectory = () => { trajectory: Trajectory; warnings: string[] };

/** What a format makes of a document. */
export interface Reading
  extends Pick<Report, 'metadata' | 'context' | 'tasks' | 'results' | 'warnings'>,
    Partial<Pick<Report, 'report_type' | 'created_at'>> {
  /** The model as the document names it: an id, a bare name or a path. */
  model?: string;
  trials?: TrialInput[];
  /** By the place of their trials. They are no part of the report's source. */
  trajectories?: (LazyTrajectory | undefined)[];
}

/** A file that is read only if it is needed. */
export interface LazyFile {
  /** Its path, with forward slashes. Errors call it by this. */
  name: string;
  read(): Uint8Array | string;
  /** True for one that was found in a folder. If it is plainly no result, it is passed over. */
  found?: boolean;
}

/** One run in a group of files. It is read apart from the others, so that one bad run stops no other. */
export interface Run {
  name: string;
  read(): Reading;
}

/** Files that belong together, such as a job's folder. */
export interface FileGroup {
  /** No other format sees these. */
  files: LazyFile[];
  /** `open` gives a file's parsed content, with its secrets masked. */
  runs(open: (file: LazyFile) => unknown): Iterable<Run>;
}

/** One result format. Its functions are given any parsed JSON or YAML, and throw only `FormatError`. */
export interface Format {
  /** The `report_type` of its reports. */
  type: string;
  matches(document: unknown): boolean;
  /** The document without what is too bulky to store. */
  trim?(document: unknown): unknown;
  /** Reads a document that matches, after its secrets were masked. */
  read(document: unknown): Reading;
  /** For runs that take several files: picks its groups, by their paths where those tell. */
  claim?(files: readonly LazyFile[]): FileGroup[];
}

const MAX_NAMED = 5;

/** One warning for all the values of a document that are no score, each named with what stood there. */
export function leftOutWarning(labels: string[]): string[] {
  if (labels.length === 0) return [];
  const more = labels.length > MAX_NAMED ? `, and ${labels.length - MAX_NAMED} more` : '';
  const count = labels.length === 1 ? '1 value that is' : `${labels.length} values that are`;
  return [`Left out ${count} no score: ${labels.slice(0, MAX_NAMED).join(', ')}${more}.`];
}
