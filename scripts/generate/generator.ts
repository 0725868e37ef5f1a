import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import settings from '../../openapitools.json';
import type { BundledSpec } from './client';
import { assertSucceeded, checkout, requireTool, runCommand, runPackageScript, SetupError } from './tools';

const { version, storageDir } = settings['generator-cli'];
const storage = join(checkout, storageDir);
const jar = join(storage, `${version}.jar`);

function download(): void {
  mkdirSync(storage, { recursive: true });

  // Try Maven first, because it uses the configured mirrors and the npm wrapper's downloader does not.
  const artifact = `org.openapitools:openapi-generator-cli:${version}`;
  if (
    runCommand('mvn', ['-q', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${storage}`]).ok
  ) {
    renameSync(join(storage, `openapi-generator-cli-${version}.jar`), jar);
    return;
  }
  const { output } = runPackageScript('@openapitools/openapi-generator-cli/main.js', ['version']);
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
  // The generator parses this path as a URL. Use a relative path, because the checkout's path may contain
  // spaces.
  const spec = relative(checkout, input).replaceAll('\\', '/');
  const args = ['-c', resolve(checkout, 'scripts/generate', config), '-i', spec, '-o', folder, ...extra];
  // The run is too short to benefit from the optimising JIT compiler.
  const jvm = ['-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-Dlog.level=warn'];
  const result = runCommand('java', [...jvm, '-jar', jar, 'generate', ...args]);
  if (result.output.includes('UnsupportedClassVersionError'))
    throw new SetupError('The `java` on the PATH is too old. Install Java 11 or later.');
  if (result.output.includes('corrupt jarfile'))
    throw new SetupError(`${jar} is corrupt. Delete it, and it will be downloaded again.`);
  assertSucceeded(result, 'The generator failed with the message above.');
}

// As arguments, these would change released signatures. Each method takes extra headers instead.
const CONDITIONS = ['IfMatch', 'IfNoneMatch'].map((name) => `#/components/parameters/${name}`);

/**
 * Runs a generator that supports one body type per operation, choosing the binary type where there is one.
 * It leaves out the headers of conditional writes.
 */
export function runWithByteBodies(
  { spec }: BundledSpec,
  config: string,
  folder: string,
  names: string[],
): void {
  const bytes = 'application/octet-stream';
  const input = `${folder}.json`;
  writeFileSync(
    input,
    JSON.stringify(spec, (key, value) => {
      if (key === 'parameters' && Array.isArray(value))
        return value.filter(({ $ref }) => !CONDITIONS.includes($ref));
      return key === 'requestBody' && value.content?.[bytes]
        ? { ...value, content: { [bytes]: value.content[bytes] } }
        : value;
    }),
  );
  runGenerator(config, input, folder, ['-p', names.join(',')]);
}
