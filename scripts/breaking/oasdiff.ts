import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, checkout, ScriptError } from '../generate/tools';

const VERSION = 'v1.39.0';
const SEVERITIES = join(checkout, 'scripts/breaking/severities.txt');

/** A breaking change, as oasdiff reports it. One outside `paths` has no route. */
export interface Break {
  id: string;
  text: string;
  operation?: string;
  path?: string;
}

/** The path of oasdiff, which is built into `folder` on first use. */
export function installOasdiff(folder = join(checkout, '.cache', `oasdiff-${VERSION}`)): string {
  const program = join(folder, process.platform === 'win32' ? 'oasdiff.exe' : 'oasdiff');
  if (existsSync(program)) return program;
  const cure = 'Install Go 1.26 or later, put it on PATH, and run this again.';
  if (!attempt('go', ['version']).ok) throw new ScriptError(`Go is needed to build oasdiff. ${cure}`);

  console.error(`Building oasdiff ${VERSION}. This happens once, and can take a few minutes.`);
  const { status, stderr } = spawnSync('go', ['install', `github.com/oasdiff/oasdiff@${VERSION}`], {
    encoding: 'utf8',
    env: { ...process.env, GOBIN: folder },
  });
  if (status === 0) return program;
  throw new ScriptError(
    `${stderr.trim()}\n\noasdiff cannot be built. If a download failed, check GOPROXY. If not: ${cure}`,
  );
}

/** What would break a client of the bundled spec `base` on a server of `revision`. */
export function findBreaks(base: string, revision: string): Break[] {
  const { ok, output } = attempt(installOasdiff(), [
    'breaking',
    base,
    revision,
    '--format=json',
    `--severity-levels=${SEVERITIES}`,
  ]);
  if (!ok) throw new ScriptError(`${output}\n\noasdiff cannot compare the specs. Mend the faults above.`);
  return JSON.parse(output);
}
