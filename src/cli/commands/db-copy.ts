import { copyDatabase } from '../../store/db/copy';
import { isUnavailable } from '../../store/db/errors';
import { CommandError } from '../errors';
import { print, printJson, warn } from '../output/index';

export async function run(from: string, to: string, { json }: { json?: boolean }): Promise<void> {
  const counts = await copyDatabase(from, to).catch((error: unknown) => {
    if (!isUnavailable(error)) throw error;
    throw new CommandError(`The copy failed: ${error.message}. Check both databases and try again.`);
  });
  if (!Object.values(counts).some(Boolean))
    warn('The source database is empty. Check its name and, on PostgreSQL, its schema.');
  if (json) return printJson(counts);
  const width = Math.max(...Object.keys(counts).map((table) => table.length));
  print('Copied these rows:');
  for (const [table, count] of Object.entries(counts)) print(`  ${table.padEnd(width)}  ${count}`);
}
