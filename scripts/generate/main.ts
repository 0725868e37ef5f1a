import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Command, Option } from 'commander';
import { FIRST_VERSION } from './client';
import { clean, gen, isGenerated, validate } from './commands';
import { java } from './java';
import { python } from './python';
import { checkout, runScript, SetupError } from './tools';
import { typescript } from './typescript';

const TARGETS = {
  js: [typescript],
  java: [java],
  python: [python],
  both: [typescript, java],
  all: [typescript, java, python],
};

interface Options {
  type?: keyof typeof TARGETS;
  specVersion: string;
}

function requireVersion(version: string): void {
  const versions = readdirSync(join(checkout, 'schemas')).filter(
    (name) => /^v\w+$/.test(name) && existsSync(join(checkout, 'schemas', name, 'api.schema.yaml')),
  );
  if (!versions.includes(version))
    throw new SetupError(
      `Version ${version} does not exist in schemas/. Set -s to one of: ${versions.join(', ')}.`,
    );
}

async function run(command: string, { type, specVersion: version }: Options): Promise<void> {
  requireVersion(version);
  if (command === 'gen') return gen(TARGETS[type ?? 'js'], version);
  if (command === 'clean') return clean(TARGETS[type ?? 'all'], version);
  const generated = TARGETS.all.filter((client) => isGenerated(client, version));
  return validate(type || generated.length === 0 ? TARGETS[type ?? 'js'] : generated, version);
}

await runScript(() =>
  new Command('npm run generate --')
    .addArgument(new Argument('[command]').choices(['gen', 'validate', 'clean']).default('gen'))
    .addOption(new Option('-t, --type <type>', 'the clients to process').choices(Object.keys(TARGETS)))
    .option('-s, --spec-version <version>', 'the version folder in schemas/', FIRST_VERSION)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .action(run)
    .parseAsync(),
);
