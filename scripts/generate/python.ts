import { join } from 'node:path';
import { type ClientGenerator, versioned } from './client';
import { keepOnly } from './folders';
import { runWithByteBodies } from './generator';
import { assertSucceeded, checkout, requireTool, runCommand } from './tools';

const packageName = (version: string) => versioned('evalguard_client', '_', version);

export const python: ClientGenerator = {
  name: 'python',
  target: 'python',
  descriptor: 'pyproject.toml',
  code: packageName,

  generate(source, folder) {
    runWithByteBodies(source, 'python.yaml', folder, [
      `packageName=${packageName(source.version)}`,
      `projectName=${versioned('evalguard-client', '-', source.version)}`,
      `packageVersion=${source.spec.info.version}`,
    ]);
    keepOnly(folder, ['pyproject.toml', packageName(source.version)]);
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
