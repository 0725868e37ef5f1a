import { printable } from '../../render/terminal';
import type { SourceOptions } from '../options';
import { print } from '../output';
import { assertLasting, withConnection } from '../source';

export async function run(id: string, options: SourceOptions & { json?: boolean }): Promise<void> {
  assertLasting(options);
  await withConnection(options, (eg) => eg.reports.delete(id));
  // The API answers with no body.
  if (!options.json) print(`Deleted ${printable(id)}.`);
}
