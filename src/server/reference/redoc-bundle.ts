import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Redoc's browser bundle. The package has no redoc to read, so the build swaps this module for a copy. */
export const bundle = readFileSync(
  createRequire(import.meta.url).resolve('redoc/bundles/redoc.standalone.js'),
  'utf8',
);
