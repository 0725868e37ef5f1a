import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import { writeAxiosClient } from './axios-client';
import type { BundledSpec, ClientGenerator } from './client';
import { facadeCallsSource } from './facade-calls';
import { routesSource } from './routes';
import { assertSucceeded, GENERATED_NOTICE, runPackageScript } from './tools';
import { writeValidators } from './validators';

/** Writes all generated TypeScript files into an empty folder. */
async function generate({ spec, bundle }: BundledSpec, folder: string): Promise<void> {
  mkdirSync(folder);
  copyFileSync(bundle, join(folder, 'openapi.json'));

  writeAxiosClient(spec, join(folder, 'axios'));

  const types = await openapiTS(readFileSync(bundle, 'utf8'), { defaultNonNullable: false });
  writeFileSync(join(folder, 'openapi.ts'), GENERATED_NOTICE + astToString(types));
  writeFileSync(join(folder, 'routes.ts'), routesSource(spec));
  writeFileSync(join(folder, 'facade-calls.ts'), facadeCallsSource(spec));
  writeValidators(spec, join(folder, 'validators'));
}

function build(folder: string): void {
  const settings = '--noEmit --strict --skipLibCheck --target es2022 --module preserve --types node'.split(
    ' ',
  );
  const entries = ['axios/index.ts', 'openapi.ts', 'routes.ts', 'validators/all-errors.d.ts'];
  assertSucceeded(
    runPackageScript('typescript/bin/tsc', [...settings, ...entries.map((entry) => join(folder, entry))]),
    'The TypeScript client does not compile. Regenerate it, or fix the schema that caused the errors above.',
  );
}

export const typescript: ClientGenerator = {
  name: 'typescript',
  target: 'js',
  code: () => 'axios',
  generate,
  build,
};
