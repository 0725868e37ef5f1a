import { LimitNode, type RootOperationNode, SelectQueryNode, ValueNode } from 'kysely';
import { openRelay, serveRelay } from './relay';
import type { Database } from './tables';

const MAX_ROWS = 5000;
const MAX_CHARACTERS = 1024 * 1024;

const ROW_LIMIT = LimitNode.create(ValueNode.createImmediate(MAX_ROWS + 1));

/** A result that this limit cuts short is over the budget, so it is never used. */
const limitRows = (node: RootOperationNode) =>
  SelectQueryNode.is(node) && !node.limit ? SelectQueryNode.cloneWithLimit(node, ROW_LIMIT) : node;

function countCharacters(rows: readonly object[]): number {
  let count = 0;
  for (const row of rows)
    for (const value of Object.values(row)) if (typeof value === 'string') count += value.length;
  return count;
}

/**
 * Runs `work` on this thread, unless it reads too much: its cost follows the data, which the request does not show.
 * Then its transaction is rolled back, and the result is undefined. `work` must write in one transaction at most.
 */
export async function runIfLight<T>(
  db: Database,
  work: (db: Database) => Promise<T>,
): Promise<T | undefined> {
  const executor = db.getExecutor();
  const { run } = serveRelay(db);
  let rows = 0;
  let characters = 0;
  const isHeavy = () => rows > MAX_ROWS || characters > MAX_CHARACTERS;
  function assertLight() {
    if (isHeavy()) throw new RangeError('The request reads too much for the main thread.');
  }
  const metered = openRelay(
    {
      createAdapter: () => executor.adapter,
      createIntrospector: () => db.introspection,
      createQueryCompiler: () => ({ compileQuery: (node, id) => executor.compileQuery(limitRows(node), id) }),
    },
    async (statement) => {
      if (statement.query === 'rollback') return run(statement);
      assertLight();
      const result = await run(statement);
      rows += result.rows.length;
      characters += countCharacters(result.rows);
      assertLight();
      return result;
    },
  );
  try {
    const result = await work(metered);
    return isHeavy() ? undefined : result;
  } catch (error) {
    if (isHeavy()) return undefined;
    throw error;
  }
}
