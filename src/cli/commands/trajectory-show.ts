import { existsSync, statSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { fileRanges, readFileBytes } from '../../catalog/files';
import { resultFiles } from '../../catalog/result-files';
import { isTraceList, toTrajectory } from '../../formats/trajectory/convert';
import { openTrajectory, readTrajectory } from '../../formats/trajectory/read';
import { decodeHead, HEAD_BYTES } from '../../parsing/decode';
import { FormatError } from '../../parsing/error';
import { trajectoryText } from '../../render/trajectory';
import { valueAt } from '../../shared/values';
import { paint, print, printInputError, printJson, printJsonLine, warn } from '../output/index';

/** Prints each trace of a list. A malformed trace is reported, and the rest are still printed. */
function showTraces(path: string, traces: unknown[], json?: boolean): void {
  for (const [index, trace] of traces.entries()) {
    try {
      const { trajectory } = toTrajectory(trace);
      if (json) printJsonLine(trajectory);
      else print(`${index ? '\n' : ''}Trace ${index}: ${trajectoryText(trajectory, paint)}`);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      printInputError(`${path}: skipped trace ${index}: ${error.reason}`);
    }
  }
}

function mayBeInspectLog(path: string): boolean {
  // A pipe can be read only once.
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  return /^PK|^\s*\{[^[]*"eval"\s*:\s*\{/.test(decodeHead(fileRanges(path).read(0, HEAD_BYTES)));
}

export async function run(path: string, { json }: { json?: boolean }): Promise<void> {
  const name = posix.normalize(path.replaceAll(sep, '/'));
  if (mayBeInspectLog(name) && (await (await import('../output/transcripts')).showTranscripts(name, json)))
    return;
  const content = readFileBytes(path);
  const file = { name, read: () => content };
  const { document, text } = openTrajectory(file);
  if (isTraceList(document) && document.length > 1) return showTraces(path, document, json);

  // The folder may be large, so it is listed only if the trajectory refers to other files.
  const hasReferences = valueAt(document, 'continued_trajectory_ref') || text.includes('"trajectory_path"');
  const { trajectory, warnings } = readTrajectory(
    file,
    hasReferences ? resultFiles([posix.dirname(name)]) : [],
  );
  for (const warning of warnings) warn(warning);
  if (json) printJson(trajectory);
  else print(trajectoryText(trajectory, paint));
}
