import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { isUnavailable } from '../../src/store/db/errors';
import { openDatabase } from '../../src/store/db/open';

test.each([
  ['full', 'pragma max_page_count = 1', true],
  ['read-only', 'pragma query_only = on', true],
  ['missing a table', 'drop table wallets', false],
])('a SQLite database that is %s, by `%s`, counts as unavailable: %s', async (_, statement, expected) => {
  const db = await openDatabase();
  onTestFinished(() => db.destroy());
  await sql.raw(statement).execute(db);
  const row = { wallet: 'w', user_id: 'u'.repeat(100_000) };
  const write = db.transaction().execute((tx) => tx.insertInto('wallets').values(row).execute());
  await expect(write).rejects.toSatisfy((error) => isUnavailable(error) === expected);
});
