/** Says how a table was read. */
import { maskText } from '../../../parsing/secrets';
import { groupBy } from '../../../shared/collections';
import { listFirst, quote, suggest } from '../../../shared/text';
import type { ReadOptions } from '../../format';
import { type Column, withRole } from './columns';
import type { ExampleColumns } from './examples';
import type { ResultTable } from './layout';
import { nameKey } from './roles';
import { columnOption } from './values';

const MAX_LISTED = 12;

const listNames = (columns: Column[]) =>
  listFirst(
    columns.map(({ name }) => quote(maskText(name))),
    MAX_LISTED,
  );

function describePairing({ id, content }: ExampleColumns): string {
  if (id) return `Examples are paired by ${listNames([id])}.`;
  if (content.length) return `Examples are paired by the content of ${listNames(content)}.`;
  return 'Examples cannot be paired. Name their ids with --column NAME=id, or their text with --column NAME=input.';
}

/** One sentence for each fact about how the columns were read. */
export function describeColumns(
  { layout, roles, columns }: ResultTable,
  examples: ExampleColumns | undefined,
  options: ReadOptions,
): string[] {
  const byRole = [...groupBy(roles, ({ role }) => role)].flatMap(([role, members]) =>
    role && role !== 'ignore' ? `${role}: ${listNames(members)}` : [],
  );
  const ignored = withRole(roles, 'ignore');
  if (ignored.length) byRole.push(`ignored: ${listNames(ignored)}`);
  const unclear = withRole(roles, undefined);
  const keys = new Set(columns.map(nameKey));
  return [
    `Read as a row for each ${layout} (${byRole.join('; ')}).`,
    ...(examples ? [describePairing(examples)] : []),
    ...unclear
      .slice(0, 1)
      .map(
        ({ name }) =>
          `Not clearly scores, so not read: ${listNames(unclear)}. To read one, pass ${columnOption(name, 'metric')}.`,
      ),
    // The option applies to every file of a command, so a name may belong to another table.
    ...Object.keys(options.columns ?? {})
      .filter((name) => !keys.has(nameKey(name)))
      .map((name) => `There is no column ${quote(name)}.${suggest(name, columns.map(maskText))}`),
  ];
}
