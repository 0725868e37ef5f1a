import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, runCommand, ScriptError } from '../generate/tools';

const VERSION = 'v1.39.0';
const SEVERITIES = join(checkout, 'scripts/breaking/severities.txt');

/** A breaking change, as oasdiff reports it. A change outside `paths` has no operation or path. */
export interface BreakingChange {
  id: string;
  text: string;
  operation?: string;
  path?: string;
}

/** Returns the path of oasdiff, building it into `folder` on first use. */
export function installOasdiff(folder = join(checkout, '.cache', `oasdiff-${VERSION}`)): string {
  const program = join(folder, process.platform === 'win32' ? 'oasdiff.exe' : 'oasdiff');
  if (existsSync(program)) return program;
  const hint = 'Install Go 1.26 or later, put it on PATH, and run this again.';
  if (!runCommand('go', ['version']).ok) throw new ScriptError(`Go is needed to build oasdiff. ${hint}`);

  console.error(`Building oasdiff ${VERSION}. This happens once, and can take a few minutes.`);
  const { status, stderr } = spawnSync('go', ['install', `github.com/oasdiff/oasdiff@${VERSION}`], {
    encoding: 'utf8',
    env: { ...process.env, GOBIN: folder },
  });
  if (status === 0) return program;
  throw new ScriptError(
    `${stderr.trim()}\n\nFailed to build oasdiff. If a download failed, check GOPROXY. Otherwise: ${hint}`,
  );
}

/** Lists the changes in the bundled spec `revision` that would break a client of `base`. */
export function findBreakingChanges(base: string, revision: string): BreakingChange[] {
  const { ok, output } = runCommand(installOasdiff(), [
    'breaking',
    base,
    revision,
    '--format=json',
    `--severity-levels=${SEVERITIES}`,
  ]);
  if (!ok) throw new ScriptError(`${output}\n\noasdiff cannot compare the specs. Fix the errors above.`);
  return JSON.parse(output);
}
