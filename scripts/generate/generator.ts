import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import settings from '../../openapitools.json';
import { attempt, attemptPackage, checkout, ScriptError } from './tools';

const WRAPPER = '@openapitools/openapi-generator-cli/main.js';
const { version, storageDir } = settings['generator-cli'];

function provideJar(): void {
  const folder = join(checkout, storageDir);
  const jar = join(folder, `${version}.jar`);
  if (existsSync(jar)) return;
  mkdirSync(folder, { recursive: true });

  // Maven goes first, because it honours the machine's mirrors and the wrapper's own download does not.
  const artifact = `org.openapitools:openapi-generator-cli:${version}`;
  if (attempt('mvn', ['-q', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${folder}`]).ok) {
    renameSync(join(folder, `openapi-generator-cli-${version}.jar`), jar);
    return;
  }
  const { ok, output } = attemptPackage(WRAPPER, ['version']);
  if (!ok) {
    throw new ScriptError(`${output}\n\nThe generator could not be downloaded. Save ${artifact} as ${jar}.`);
  }
}

/** Runs `openapi-generator-cli generate` at the version that openapitools.json pins. */
export function runGenerator(args: string[]): void {
  if (!attempt('java', ['-version']).ok) {
    throw new ScriptError('The generator needs Java 11 or later. Install a JDK and put `java` on the PATH.');
  }
  provideJar();
  const { ok, output } = attemptPackage(WRAPPER, ['generate', ...args]);
  if (!ok) throw new ScriptError(`${output}\n\nThe generator failed with the message above.`);
}
