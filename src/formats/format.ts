import type { Report, Sample, Trajectory, TrialInput } from '../../api-models/typescript/axios/models';
import type { SampleText } from '../core/sample-text';
import type { ByteRanges } from '../parsing/byte-ranges';

export type { ByteRanges };

/** Reads a trajectory on demand, with secrets masked. Throws only `FormatError`. */
export type LazyTrajectory = () => { trajectory: Trajectory; warnings: string[] };

/** Reads the text of one of a report's samples, masked and cut. Throws only `FormatError`. */
export type TextReader = (sample: Sample) => SampleText | undefined;

/** The data that a format extracts from a document. */
export interface Reading
  extends Pick<Report, 'metadata' | 'context' | 'tasks' | 'results' | 'warnings'>,
    Partial<
      Pick<
        Report,
        'report_type' | 'created_at' | 'undated' | 'unscored' | 'source_report_id' | 'ratings_version'
      >
    > {
  /** The model as written in the document: an id, a bare name or a path. */
  model?: string;
  /** The per-example scores in the document. A report's `source` does not include them. */
  samples?: Sample[];
  /** Prepares to read the text that `samples` leave out. It may read the file again, so open once for many samples. */
  openText?: () => TextReader;
  trials?: TrialInput[];
  /**
   * True if the report has the same id without its trials, so that they can be stored later.
   * @internal
   */
  hasOptionalTrials?: boolean;
  /** One entry per trial, in the order of `trials`. A multi-file run's `source` does not include them. */
  trajectories?: (LazyTrajectory | undefined)[];
  /**
   * The folder of each trial that may have artifacts, in the order of `trials`. They are never stored.
   * @internal
   */
  trialFolders?: (string | undefined)[];
}

/** How to read result files. */
export interface ReadOptions {
  /** The format of the files. By default, it is detected from the content. */
  report_type?: string;
  /** Selects one model from a file that has the results of several. */
  model?: string;
  /** The task of a file that names none, such as a table with a row for each example. */
  taskName?: string;
  /** The role of each table column that is not recognised by its name. */
  columns?: Readonly<Record<string, string>>;
  /**
   * Reads a table only if its folder is named `table`, as a catalog does.
   * @internal
   */
  needsTableFolder?: boolean;
  /** Receives messages about how files were read, or why not. Without it, a table's are added to its reports' warnings. */
  onNotice?(message: string): void;
  /** Called for each file that was found in a folder and is not read. */
  onSkip?(name: string): void;
}

/** The reading of a multi-file run. */
export interface RunReading extends Reading {
  /**
   * The fields that release 0.1.0 read differently, as it read them. The report id hashes these in place of
   * today's. `setup`, `ungraded`, `unscored` and `undated` are never hashed, so they need no entry.
   */
  released?: Partial<Omit<Reading, 'model' | 'report_type' | 'samples' | 'openText' | 'trajectories'>>;
}

/** A file that is read only if it is needed. */
export interface LazyFile {
  /** The file's path, with forward slashes. Error messages use this name. */
  name: string;
  read(): Uint8Array | string;
  /** Reads parts of the file. Formats that allow it use this to read files that are too large to read whole. */
  ranges?(): ByteRanges;
  /** True if the file was found by scanning a folder. Such a file is skipped if it is clearly not a result. */
  found?: boolean;
}

/** One run in a group of files. Runs are read separately, so an invalid run does not affect the others. */
export interface GroupedRun {
  name: string;
  read(): RunReading;
}

/** Files that belong together, such as a job's folder. */
export interface FileGroup {
  /** The claimed files, which are not offered to any other format. */
  files: LazyFile[];
  /** Says why claimed files with results give no run. */
  notice?: string;
  /** Lists the group's runs. `open` returns a file's parsed content, with secrets masked. */
  runs(open: (file: LazyFile) => unknown): Iterable<GroupedRun>;
}

/** A result format. Its functions must accept any parsed JSON or YAML, and throw only `FormatError`. */
export interface Format {
  /** The `report_type` of its reports. */
  type: string;
  matches(document: unknown): boolean;
  /** Returns the document without the parts that should not be stored, such as inline samples. */
  trim?(document: unknown, name?: string): unknown;
  /** Returns the part of a trimmed document that the report id hashes, or `undefined` if it is all of it. */
  identity?(document: unknown): unknown;
  /** Reads a document that `matches` accepted. Secrets are already masked. */
  read(document: unknown): Reading;
  /** Reads the per-example data in the parts that `trim` removes. Secrets in `untrimmed` are not masked. */
  readDetails?(untrimmed: unknown, reading: Reading): Partial<Pick<Reading, 'samples' | 'warnings'>>;
  /** Reads the text of samples in the parts that `trim` removes. */
  readText?(untrimmed: unknown): TextReader;
  /**
   * For formats whose runs span several files: selects and groups the files, by path where possible.
   *
   * A run's whole `Reading` becomes the report's source, and the report id is a hash of that source. Rewording
   * any string that ends up in the reading (a warning, a default name, the reason for skipping a trial, or a
   * warning about a trajectory) changes released ids. Only the quoted parse error of a corrupt file may change.
   * To correct a reading, keep the earlier form of each changed field in `RunReading.released`.
   */
  claim?(files: readonly LazyFile[]): FileGroup[];
  /** True if the filter of each result is the agent that ran its trials. */
  filtersByAgent?: boolean;
  /** True if trajectories are part of the document, so that uploading a report's `source` also uploads them. */
  embedsTrajectories?: boolean;
  /** True if trajectories are stored only with `--with-text`. */
  hasPrivateTrajectories?: boolean;
  /** Whether this is a name that the tool gives to the folder it writes results to. */
  isOutputFolder?(name: string): boolean;
  /** Whether a file with this name must be a result when it is in a folder of this format's output. */
  isResultFile?(name: string): boolean;
}
