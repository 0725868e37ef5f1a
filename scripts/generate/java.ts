import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ClientGenerator, versioned } from './client';
import { keepOnly } from './folders';
import { runWithByteBodies } from './generator';
import { assertSucceeded, requireTool, runCommand } from './tools';

const FILE_AS_JSON =
  /("application\/octet-stream"\);[^}]*?)memberVarObjectMapper\.writeValueAsBytes\((\w+)\)/g;

/** Patches the `native` library, which would send a file's path as JSON. The alternative is forking its template. */
function sendFilesAsBytes(folder: string): void {
  for (const name of readdirSync(folder)) {
    const source = readFileSync(join(folder, name), 'utf8');
    writeFileSync(
      join(folder, name),
      source.replace(FILE_AS_JSON, '$1java.nio.file.Files.readAllBytes($2.toPath())'),
    );
  }
}

export const java: ClientGenerator = {
  name: 'java',
  target: 'java',
  descriptor: 'pom.xml',
  code: () => 'src',

  generate(source, folder) {
    const root = versioned('org.evalguard.client', '.', source.version);
    runWithByteBodies(source, 'java.yaml', folder, [
      `artifactId=${versioned('evalguard-client', '-', source.version)}`,
      `invokerPackage=${root}`,
      `apiPackage=${root}.api`,
      `modelPackage=${root}.model`,
    ]);
    keepOnly(folder, ['pom.xml', 'src']);
    keepOnly(join(folder, 'src/main'), ['java']);
    sendFilesAsBytes(join(folder, 'src/main/java', ...root.split('.'), 'api'));
  },

  build(folder) {
    requireTool('java');
    requireTool('mvn');
    assertSucceeded(
      runCommand('mvn', ['--quiet', '--batch-mode', '--file', join(folder, 'pom.xml'), 'package']),
      'The Java client failed to build. If a download failed above, check the network. Otherwise regenerate the client.',
    );
  },
};
