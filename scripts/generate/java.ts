import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { type ClientGenerator, versioned } from './client';
import { keepOnly } from './folders';
import { runWithByteBodies } from './generator';
import { patchFiles } from './patch';
import { markTolerantModels } from './tolerant';
import { assertSucceeded, requireTool, runCommand } from './tools';

const FILE_AS_JSON =
  /("application\/octet-stream"\);[^}]*?)memberVarObjectMapper\.writeValueAsBytes\((\w+)\)/g;

const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));

function patchApis(files: string[], modelPackage: string): void {
  // The `native` library would send a file's path as JSON.
  patchFiles(files, FILE_AS_JSON, '$1java.nio.file.Files.readAllBytes($2.toPath())');
  // Before Java 18, the default charset depends on the machine.
  patchFiles(
    files,
    'new String(localVarResponseBody.readAllBytes())',
    'new String(localVarResponseBody.readAllBytes(), java.nio.charset.StandardCharsets.UTF_8)',
  );
  patchFiles(
    files,
    'memberVarObjectMapper.readValue(responseBody,',
    `${modelPackage}.UnknownFields.readResponse(memberVarObjectMapper, responseBody,`,
  );
}

export const java: ClientGenerator = {
  name: 'java',
  target: 'java',
  descriptor: 'pom.xml',
  code: () => 'src',

  generate(source, folder) {
    const root = versioned('org.evalguard.client', '.', source.version);
    const marked = markTolerantModels(source, { 'x-implements': ['UnknownFields.Tolerant'] });
    runWithByteBodies(marked, 'java.yaml', folder, [
      `artifactId=${versioned('evalguard-client', '-', source.version)}`,
      `invokerPackage=${root}`,
      `apiPackage=${root}.api`,
      `modelPackage=${root}.model`,
    ]);
    const code = join(folder, 'src/main/java', ...root.split('.'));
    renameSync(join(folder, 'UnknownFields.java'), join(code, 'model/UnknownFields.java'));
    keepOnly(folder, ['pom.xml', 'src']);
    keepOnly(join(folder, 'src/main'), ['java']);
    patchApis(filesIn(join(code, 'api')), `${root}.model`);
    // A field of any type that was never set would be sent as null.
    patchFiles(
      filesIn(join(code, 'model')),
      '= JsonNullable.<Object>of(null);',
      '= JsonNullable.<Object>undefined();',
    );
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
