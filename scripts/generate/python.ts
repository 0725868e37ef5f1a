import { join } from 'node:path';
import { type Client, versioned } from './client';
import { keepOnly } from './folders';
import { runWithByteBodies } from './generator';
import { attempt, checkout, insist, requireTool } from './tools';

const packageName = (version: string) => versioned('evalguard_client', '_', version);

export const python: Client = {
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
    insist(
      attempt('python3', ['-m', 'venv', venv]),
      'Python needs its venv module. On Debian, install python3-venv.',
    );
    insist(
      attempt(interpreter, ['-m', 'pip', 'install', '--quiet', folder]),
      'The Python client does not install. If a download failed above, check the network; else generate it again.',
    );
    insist(
      attempt(interpreter, ['-c', `import ${packageName(version)}`]),
      'The Python client does not load. Generate it again, or mend the schema behind the fault above.',
    );
  },
};
