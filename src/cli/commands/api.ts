import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError } from '../errors';
import { ExitCode } from '../output/index';

const SCRIPT = 'scripts/generate/main.ts';
const RUNNER = 'node_modules/tsx/dist/cli.mjs';

function findCheckout(folder: string): string {
  if ([SCRIPT, 'openapitools.json', 'schemas'].every((name) => existsSync(join(folder, name)))) return folder;
  if (dirname(folder) !== folder) return findCheckout(dirname(folder));
  throw new CommandError(
    '`evalguard api` works only in a checkout of EvalGuard. Clone the repository, run `npm ci`, and run it there.',
  );
}

/** Runs the checkout's own script, as `npm run generate` does. */
export function run(command: string, { type, specVersion }: { type?: string; specVersion?: string }): void {
  const cwd = findCheckout(process.cwd());
  if (!existsSync(join(cwd, RUNNER)))
    throw new CommandError(`The checkout's tools are not installed. Run \`npm ci\` in ${cwd}.`);
  const args = [RUNNER, SCRIPT, command];
  if (type !== undefined) args.push(`--type=${type}`);
  if (specVersion !== undefined) args.push(`--spec-version=${specVersion}`);
  const { status, error } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
  if (error) throw error;
  process.exitCode = status ?? ExitCode.Error;
}
