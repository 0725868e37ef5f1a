import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/**
 * Redoc's browser bundle. The published package does not depend on redoc, so the build replaces this module
 * with a copy of the bundle.
 */
export const bundle = readFileSync(
  createRequire(import.meta.url).resolve('redoc/bundles/redoc.standalone.js'),
  'utf8',
);
