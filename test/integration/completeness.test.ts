import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { facadeCallsSource } from '../../scripts/generate/facade-calls';
import { checkout } from '../support/paths';

/** Compiles the completeness check against a spec whose only operation has this `x-facade`. */
function errorsFor(sample) {
  const table = facadeCallsSource({
    paths: { '/a': { get: { operationId: 'countAll', 'x-facade': sample } } },
  });
  const { config } = ts.readConfigFile(join(checkout, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, checkout);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file.endsWith('/facade-calls.ts') ? table : ts.sys.readFile(file));
  const entry = join(checkout, 'src/client/completeness.ts');
  const program = ts.createProgram([entry], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(entry))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test('a method may have any name, as long as x-facade gives it', () => {
  expect(errorsFor('eg.reports.listForModel({namespace})')).toEqual([]);
});

test.each([
  [undefined, 'Add x-facade to countAll'],
  ['eg.tasks.count()', 'Add the method count to the class of eg.tasks in src/client/resources'],
  ['eg.notes.count()', 'Add the resource notes to src/client/evalguard.ts'],
  ['eg.count()', 'Add the method count to src/client/evalguard.ts'],
])('the compiler names the fix for %s', (sample, fix) => {
  expect(errorsFor(sample)).toEqual([expect.stringContaining(fix)]);
});
