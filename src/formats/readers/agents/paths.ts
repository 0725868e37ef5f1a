import type { LazyFile } from '../../format';

/** Splits a file's path into segments. The first is `/` or `.`, so that every folder has a parent. */
export const pathSegments = ({ name }: LazyFile) => [
  name.startsWith('/') ? '/' : '.',
  ...name.split('/').filter((part) => part && part !== '.'),
];
