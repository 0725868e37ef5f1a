import { nameKey, namesOfRole } from '../../formats/readers/table/roles';
import { FormatError } from '../../parsing/error';
import { listFirst, quote, suggest } from '../../shared/text';

/** The names that each role is recognised by, in order of preference. */
const NAMES = {
  id: namesOfRole('id'),
  model: namesOfRole('model'),
  input: namesOfRole('input'),
  // Beside no other output, "answer" is the model's, as in ragas. Otherwise it is the target.
  output: [...namesOfRole('output'), 'answer'],
  target: namesOfRole('target'),
  trajectory: ['trajectory', 'messages', 'trace', 'conversation'],
  tools: ['tools'],
};

export type Role = keyof typeof NAMES;

const ROLES = Object.keys(NAMES).filter((name): name is Role => Object.hasOwn(NAMES, name));

/** The index of each role's column, from `mapping` or else from the names. */
export function assignRoles(names: string[], mapping: Record<string, string> = {}): Map<Role, number> {
  const keys = names.map(nameKey);
  const roles = new Map<Role, number>();
  const taken = new Set<number>();
  function assign(role: Role | undefined, index: number): void {
    if (names.indexOf(names[index] ?? '') !== names.lastIndexOf(names[index] ?? ''))
      throw new FormatError(`Two columns are named ${quote(names[index] ?? '')}. Rename one.`);
    taken.add(index);
    if (role) roles.set(role, index);
  }
  for (const [name, given] of Object.entries(mapping)) {
    const index = names.includes(name) ? names.indexOf(name) : keys.indexOf(nameKey(name));
    if (index === -1)
      throw new FormatError(`--column names ${quote(name)}, which is not a column.${suggest(name, names)}`);
    const role = ROLES.find((known) => known === given.toLowerCase());
    if (!role && given.toLowerCase() !== 'ignore')
      throw new FormatError(`Unknown column role ${quote(given)}. Choose from ${ROLES.join(', ')}, ignore.`);
    if (role && roles.has(role)) throw new FormatError(`Only one column can be the ${role}. Map only one.`);
    assign(role, index);
  }
  for (const role of ['trajectory', ...ROLES] as const) {
    const index = NAMES[role]
      .filter((name) => !(role === 'output' && name === 'answer' && roles.has('trajectory')))
      .map((name) => keys.indexOf(name))
      .find((found) => found !== -1 && !taken.has(found));
    if (index !== undefined && !roles.has(role)) assign(role, index);
  }
  const missing = (role: Role) =>
    new FormatError(
      `Found no ${role} column among ${listFirst(names.map(quote), 20)}. Name one "${role}" in the first row, or map it with --column NAME=${role}.`,
    );
  if (roles.has('trajectory')) return roles;
  if (!roles.has('output')) throw missing('output');
  if (!roles.has('input') && !roles.has('id')) throw missing('input');
  // A set of questions and their answers would be judged as a perfect model's work.
  if (
    keys[roles.get('output') ?? -1] === 'answer' &&
    !roles.has('target') &&
    !Object.values(mapping).includes('output')
  )
    throw new FormatError(
      `The column "answer" may hold the model's answers or the correct ones. If they are the model's, pass --column answer=output.`,
    );
  return roles;
}
