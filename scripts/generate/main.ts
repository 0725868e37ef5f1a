import { mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout, ScriptError } from './tools';
import { generateTypeScript } from './typescript';

const target = join(checkout, 'api-models', 'typescript');

// Output is staged, so that a failure leaves the previous client whole.
mkdirSync(join(checkout, '.cache'), { recursive: true });
const staging = mkdtempSync(join(checkout, '.cache', 'generate-'));
try {
  await generateTypeScript('schemas/v1/api.schema.yaml', staging);
  rmSync(target, { recursive: true, force: true });
  mkdirSync(dirname(target), { recursive: true });
  renameSync(staging, target);
  console.log('Generated api-models/typescript from schemas/v1.');
} catch (error) {
  if (!(error instanceof ScriptError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(staging, { recursive: true, force: true });
}
