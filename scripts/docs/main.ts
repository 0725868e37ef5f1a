import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { checkout, runScript, ScriptError } from '../generate/tools';
import { buildApi } from './api';
import { buildAssets, SEARCH_INDEX } from './assets';
import { buildManual } from './manual';
import { buildSdk } from './sdk';

/** The build overwrites files, so the folder must be new, empty or a previous build of the site. */
function outputFolder([folder, ...rest]: string[]): string {
  if (folder?.startsWith('-') || rest.length > 0) throw new ScriptError('Usage: npm run docs [-- FOLDER]');
  const target = folder ? resolve(folder) : join(checkout, 'site');
  if (!existsSync(target)) return target;
  const isEmpty = statSync(target).isDirectory() && readdirSync(target).length === 0;
  if (isEmpty || existsSync(join(target, SEARCH_INDEX))) return target;
  throw new ScriptError(
    `${target} contains files that are not from a docs build. Specify a new or empty folder.`,
  );
}

// Build in a staging folder, so that a failure leaves the previous site intact.
const staging = mkdtempSync(join(tmpdir(), 'evalguard-docs-'));
await runScript(async () => {
  const target = outputFolder(process.argv.slice(2));
  const spec = JSON.parse(readFileSync(join(checkout, 'api-models/typescript/openapi.json'), 'utf8'));
  const entries = [
    ...buildManual(checkout, staging),
    ...(await buildApi(spec, staging)),
    ...(await buildSdk(spec, staging)),
  ];
  await buildAssets(staging, entries);
  for (const name of readdirSync(staging)) {
    rmSync(join(target, name), { recursive: true, force: true });
    cpSync(join(staging, name), join(target, name), { recursive: true });
  }
  console.log(`Built the docs. Open ${join(target, 'index.html')}`);
}).finally(() => rmSync(staging, { recursive: true, force: true }));
