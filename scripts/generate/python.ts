import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ClientGenerator, versioned } from './client';
import { keepOnly } from './folders';
import { runWithByteBodies } from './generator';
import { patchFiles } from './patch';
import { markTolerantModels } from './tolerant';
import { assertSucceeded, checkout, requireTool, runCommand, ScriptError } from './tools';

const packageName = (version: string) => versioned('evalguard_client', '_', version);

/** The generator's wrapper for `oneOf` and `anyOf` would lose its value inside one of our models. */
function refuseUnions(models: string): void {
  const union = readdirSync(models).find((name) =>
    readFileSync(join(models, name), 'utf8').includes('actual_instance'),
  );
  if (union)
    throw new ScriptError(
      `The Python models do not support the oneOf or anyOf in ${union}. Use one object with optional fields.`,
    );
}

export const python: ClientGenerator = {
  name: 'python',
  target: 'python',
  descriptor: 'pyproject.toml',
  code: packageName,

  generate(source, folder) {
    runWithByteBodies(markTolerantModels(source, { 'x-tolerant': true }), 'python.yaml', folder, [
      `packageName=${packageName(source.version)}`,
      `projectName=${versioned('evalguard-client', '-', source.version)}`,
      `packageVersion=${source.spec.info.version}`,
    ]);
    keepOnly(folder, ['pyproject.toml', packageName(source.version)]);
    const code = join(folder, packageName(source.version));
    refuseUnions(join(code, 'models'));
    copyFileSync(join(checkout, 'scripts/generate/templates/python/_model.py'), join(code, '_model.py'));
    patchFiles([join(code, 'api_client.py')], 'klass.from_dict(data)', 'klass.from_response(data)');
  },

  build(folder, version) {
    requireTool('python3');
    const venv = join(checkout, '.cache', 'python-client');
    const interpreter = join(venv, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
    assertSucceeded(
      runCommand('python3', ['-m', 'venv', venv]),
      'Python needs its venv module. On Debian, install python3-venv.',
    );
    assertSucceeded(
      runCommand(interpreter, ['-m', 'pip', 'install', '--quiet', folder]),
      'The Python client failed to install. If a download failed above, check the network. Otherwise regenerate the client.',
    );
    assertSucceeded(
      runCommand(interpreter, ['-c', `import ${packageName(version)}`]),
      'The Python client failed to load. Regenerate it, or fix the schema that caused the error above.',
    );
  },
};
