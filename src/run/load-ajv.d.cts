import type { Ajv, Options } from 'ajv';

export function loadAjv(isDraft7: boolean, options: Options): Ajv;
