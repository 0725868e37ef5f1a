import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import { bundleSpec } from './bundle';
import { runGenerator } from './generator';
import { routesSource } from './routes';
import { GENERATED_NOTICE } from './tools';
import { writeValidators } from './validators';

/** Writes all that is generated for TypeScript into an empty folder. */
export async function generateTypeScript(entry: string, folder: string): Promise<void> {
  const bundle = join(folder, 'openapi.json');
  const spec = bundleSpec(entry, bundle);

  const client = join(folder, 'axios');
  runGenerator(['-c', 'scripts/generate/typescript-axios.yaml', '-i', bundle, '-o', client]);
  rmSync(join(client, '.openapi-generator'), { recursive: true, force: true });
  rmSync(join(client, '.openapi-generator-ignore'), { force: true });

  const types = await openapiTS(readFileSync(bundle, 'utf8'), { defaultNonNullable: false });
  writeFileSync(join(folder, 'openapi.ts'), GENERATED_NOTICE + astToString(types));
  writeFileSync(join(folder, 'routes.ts'), routesSource(spec));
  writeValidators(spec, join(folder, 'validators'));
}
