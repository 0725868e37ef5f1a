import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { axiosInput } from './axios-input';
import { runGenerator } from './generator';
import type { Spec } from './spec';
import { checkout, GENERATED_NOTICE } from './tools';

const RUNTIME = join(checkout, 'scripts/generate/templates/typescript-axios/operation.ts');

/** The generator escapes every description as if for a string literal, even where it writes a comment. */
const unescapeComments = (source: string) =>
  source.replace(/^ *(\/\*)?\*.*/gm, (comment) => comment.replace(/\\([\\'"])/g, '$1'));

/** Saves bundle size. A template cannot do this, because Mustache cannot compare two names. */
const dropRepeatedNames = (source: string) =>
  source.replace(/^( +\['(\w+)', '\w+',) '\2'/gm, '$1 undefined').replaceAll(', undefined],', '],');

/** Generates the axios client into `folder`, with the runtime that its operations share. */
export function writeAxiosClient(spec: Spec, folder: string): void {
  const input = `${folder}.json`;
  writeFileSync(input, JSON.stringify(axiosInput(spec)));
  runGenerator('typescript-axios.yaml', input, folder);
  for (const leftover of [
    input,
    join(folder, '.openapi-generator'),
    join(folder, '.openapi-generator-ignore'),
  ])
    rmSync(leftover, { recursive: true, force: true });

  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, name);
    if (name.endsWith('.ts'))
      writeFileSync(file, dropRepeatedNames(unescapeComments(readFileSync(file, 'utf8'))));
  }
  writeFileSync(join(folder, 'operation.ts'), `${GENERATED_NOTICE}\n${readFileSync(RUNTIME, 'utf8')}`);
}
