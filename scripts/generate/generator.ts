import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import settings from '../../openapitools.json';
import type { Source } from './client';
import { attempt, attemptPackage, checkout, insist, requireTool, SetupError } from './tools';

const { version, storageDir } = settings['generator-cli'];
const storage = join(checkout, storageDir);
const jar = join(storage, `${version}.jar`);

function download(): void {
  mkdirSync(storage, { recursive: true });

  // Maven goes first, because it honours the machine's mirrors and the wrapper's own download does not.
  const artifact = `org.openapitools:openapi-generator-cli:${version}`;
  if (
    attempt('mvn', ['-q', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${storage}`]).ok
  ) {
    renameSync(join(storage, `openapi-generator-cli-${version}.jar`), jar);
    return;
  }
  const { output } = attemptPackage('@openapitools/openapi-generator-cli/main.js', ['version']);
  if (existsSync(jar)) return;
  const reason = output.replace(/^\s+at .*\n?/gm, '');
  throw new SetupError(
    `${reason}\n\nThe generator could not be downloaded. Check the network, or save ${artifact} as ${jar}.`,
  );
}

/** Runs `openapi-generator-cli generate` at the version that openapitools.json pins. */
export function runGenerator(config: string, input: string, folder: string, extra: string[] = []): void {
  requireTool('java');
  if (!existsSync(jar)) download();
  // The generator reads this path as a URL, so the checkout's own path, which may hold spaces, stays out of it.
  const spec = relative(checkout, input).replaceAll('\\', '/');
  const args = ['-c', `scripts/generate/${config}`, '-i', spec, '-o', folder, ...extra];
  // The run is too short to repay the optimising compiler.
  const jvm = ['-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-Dlog.level=warn'];
  const result = attempt('java', [...jvm, '-jar', jar, 'generate', ...args]);
  if (result.output.includes('UnsupportedClassVersionError'))
    throw new SetupError('The `java` on the PATH is too old. Install Java 11 or later.');
  if (result.output.includes('corrupt jarfile'))
    throw new SetupError(`${jar} is damaged. Delete it, and it will be downloaded again.`);
  insist(result, 'The generator failed with the message above.');
}

/** Runs a generator that offers one body for each operation. Where bytes are a choice, they are the one. */
export function runWithByteBodies({ spec }: Source, config: string, folder: string, names: string[]): void {
  const bytes = 'application/octet-stream';
  const input = `${folder}.json`;
  writeFileSync(
    input,
    JSON.stringify(spec, (key, value) =>
      key === 'requestBody' && value.content?.[bytes]
        ? { ...value, content: { [bytes]: value.content[bytes] } }
        : value,
    ),
  );
  runGenerator(config, input, folder, ['-p', names.join(',')]);
}
