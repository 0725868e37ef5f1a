import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publicNames, REPORT } from '../../scripts/names/report';
import { checkout, tempFolder } from '../support/paths';

test('the committed report of public names is current', () => {
  const committed = readFileSync(join(checkout, REPORT), 'utf8');
  expect(publicNames(checkout), `${REPORT} is stale. Run \`npm run names\`.`).toBe(committed);
});

test('the report covers every entry point and lists only public names', () => {
  const root = tempFolder({
    'package.json': { name: 'p', exports: { '.': {}, './more': {}, './package.json': './package.json' } },
    'tsconfig.json': {
      compilerOptions: { module: 'Preserve', lib: ['ES2022'], paths: { p: ['./a.ts'], 'p/*': ['./*.ts'] } },
    },
    'a.ts': "export { Child as Renamed, type Base } from './classes'",
    'more.ts': `
      export type { Model } from './api-models/model';
      interface Common extends Record<'width', number> { 'timeout'?: number }
      export interface Shape extends Common { area(): number
        /** @internal */
        cached?: number }
      export const one = 1; const hidden = 2`,
    'api-models/model.ts': 'export interface Model { id: string }',
    'classes.ts': `
      export class Base extends Error { inherited() {} protected guarded() {} }
      export class Child extends Base { static make() {} field = 1; #secret = 1; private own = 1 }`,
  });
  expect(publicNames(root).split('\n').filter(Boolean).slice(1)).toEqual([
    'p Base (type)',
    'p Base#inherited',
    'p Renamed (value)',
    'p Renamed#field',
    'p Renamed#inherited',
    'p Renamed.make',
    'p/more Model (type)',
    'p/more Shape (type)',
    'p/more Shape#area',
    'p/more Shape#timeout',
    'p/more Shape#width',
    'p/more one (value)',
  ]);
});
