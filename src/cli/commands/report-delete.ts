import { printable } from '../../render/terminal';
import { withClient } from '../inputs/client';
import type { SourceOptions } from '../options';
import { print } from '../output/index';

export async function run(id: string, options: SourceOptions & { json?: boolean }): Promise<void> {
  await withClient(options, (eg) => eg.reports.delete(id));
  // The API's response has no body.
  if (!options.json) print(`Deleted ${printable(id)}.`);
}
