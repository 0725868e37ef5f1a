/** Finds a Harbor trial's artifacts. An agent wrote them, so no link and no path in the manifest is followed. */
import { closeSync, constants, fstatSync, lstatSync, openSync, readSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Artifact } from '../../api-models/typescript/axios/models';
import { ARTIFACT_PATH_RULE, isArtifactPath, leavesFolder } from '../core/artifacts';
import { FormatError } from '../parsing/error';
import { getErrorCode } from '../shared/error-code';
import { listNames, toReadError } from './files';

export interface ArtifactFile {
  /** The path in the trial's folder. */
  path: string;
  size: number;
  /** Throws only `FormatError`. */
  read(): Uint8Array;
}

export interface SkippedArtifact {
  path: string;
  reason: string;
}

type Found = ArtifactFile | SkippedArtifact;

const ARTIFACTS = /^(?:steps\/[^/]+\/)?artifacts(?:\/|$)/;
const STEP_FOLDER = /^steps(?:\/[^/]+)?$/;
const MANIFEST = /^(?:steps\/[^/]+\/)?artifacts\/manifest\.json$/;
const LINK_REASON = 'It is a symbolic link.';

const asFormatError = (file: string, error: unknown) =>
  error instanceof FormatError ? error : toReadError(file, error);

/** Checks the file again once it is open, because a running agent could have replaced it or a folder above it. */
function readRegularFile(file: string, size: number): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    const opened = fstatSync(descriptor);
    const bytes = Buffer.alloc(size);
    const isSame =
      opened.isFile() &&
      opened.size === size &&
      realpathSync(file) === file &&
      lstatSync(file).ino === opened.ino;
    if (isSame && readSync(descriptor, bytes) === size) return bytes;
    throw new FormatError('It changed while it was read. Push the job again.');
  } catch (error) {
    throw asFormatError(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function* visit(root: string, path: string): Generator<Found> {
  const isArtifact = ARTIFACTS.test(path);
  if (!(isArtifact || STEP_FOLDER.test(path)) || MANIFEST.test(path)) return;
  const file = join(root, path);
  try {
    const stats = lstatSync(file);
    if (stats.isSymbolicLink()) yield { path, reason: LINK_REASON };
    else if (path.includes('/.')) yield { path, reason: 'It is hidden.' };
    else if (!isArtifactPath(path)) yield { path, reason: `Its path ${ARTIFACT_PATH_RULE}` };
    else if (stats.isDirectory()) for (const name of listNames(file)) yield* visit(root, `${path}/${name}`);
    else if (!stats.isFile()) yield { path, reason: 'It is not a regular file.' };
    else if (isArtifact) yield { path, size: stats.size, read: () => readRegularFile(file, stats.size) };
  } catch (error) {
    // A name that is not valid UTF-8 is listed, but cannot be opened.
    const isGone = getErrorCode(error) === 'ENOENT';
    yield {
      path,
      reason: isGone ? 'It is gone, or its name is not UTF-8.' : asFormatError(file, error).reason,
    };
  }
}

/** The entries of the manifest that have no file. A step's manifest has paths in the step's folder. */
function* findUncollected(
  manifest: readonly Artifact[],
  found: readonly Found[],
): Generator<SkippedArtifact> {
  for (const { source, destination, type, status } of manifest) {
    const path = destination ?? source ?? '';
    const isFound = () =>
      found.some((file) => `/${file.path}/`.includes(`/${path.replace(/^\.\/|\/$/g, '')}/`));
    if (destination !== undefined && leavesFolder(destination))
      yield { path, reason: "The manifest points outside the trial's folder." };
    else if (status === 'failed') yield { path, reason: 'Harbor failed to collect it.' };
    else if (status !== 'empty' && !(type === 'directory' && path === 'artifacts') && !isFound())
      yield { path, reason: 'It is in the manifest, but not in the artifacts folder.' };
  }
}

/** Lists what is under `artifacts/` in a trial's folder and in its step folders, in order of path. */
export function listArtifactFiles(folder: string, manifest: readonly Artifact[]): Found[] {
  try {
    if (lstatSync(folder).isSymbolicLink()) return [{ path: '.', reason: LINK_REASON }];
    const root = realpathSync(folder);
    const found = listNames(root).flatMap((name) => [...visit(root, name)]);
    return [...found, ...findUncollected(manifest, found)];
  } catch (error) {
    return [{ path: '.', reason: asFormatError(folder, error).reason }];
  }
}
