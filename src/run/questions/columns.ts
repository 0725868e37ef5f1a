import { FormatError } from '../../parsing/error';
import { columnKey } from '../../parsing/table/cells';
import { listFirst, quote, suggest } from '../../shared/text';

const SINGLE_ROLES = ['id', 'type', 'redacted', 'schema', 'expected', 'index0', 'index1'] as const;
const OTHER_ROLES = ['question', 'answer', 'incorrect', 'choice', 'paraphrase', 'slice', 'ignore'] as const;
const ROLES = [...OTHER_ROLES, ...SINGLE_ROLES];

export type Role = (typeof ROLES)[number];

export interface Column {
  name: string;
  key: string;
  index: number;
  role?: Role;
  /** The column that this one paraphrases. */
  original?: Column;
}

const numbered = (names: string) => new RegExp(`^(?:${names})(?:_?\\d+)?$`);
const ANSWER = numbered('answers?');
const CORRECT = numbered('correct|(?:correct|right)_?answers?|correct_(?:option|choice)');

/** A role goes to the columns that fit its first matching pattern, so `input` is no question beside `question`. */
const GUESSES: [Role, RegExp[]][] = [
  ['question', [numbered('questions?|question_text'), /^prompt$/, /^input$/, /^query$/, /^problem$/, /^q$/]],
  ['choice', [/^(?:choices|options)$/, /^(?:choice|option)_?(?:[a-z]|\d+)$/, /^answer_[a-z]$/]],
  [
    'answer',
    [
      CORRECT,
      ANSWER,
      /^(?:answer_?key|(?:expected|reference|gold)_(?:answer|output))$/,
      /^(?:targets?|ground_truth|ideal|gold)$/,
    ],
  ],
  ['incorrect', [numbered('(?:incorrect|wrong)(?:_?answers?)?|distractors?')]],
  ['id', [/^id$/, /^(?:question|example)_id$/]],
  ['type', [/^(?:question|task)_type$/, /^type$/]],
  ['redacted', [/^redacted$/]],
  ['schema', [/^(?:json_)?schema$/]],
  ['expected', [/^expected(?:_json|_values)?$/]],
  ['slice', [/^(?:(?:sub)?category|subject|topic|domain|difficulty|level|language|slice(?:_.+)?)$/]],
];

export const withRole = (columns: Column[], role: Role) => columns.filter((column) => column.role === role);
const namesOf = (columns: Column[]) =>
  listFirst(
    columns.map(({ name }) => quote(name)),
    20,
  );

function findColumns(columns: Column[], name: string): [Column, ...Column[]] {
  const exact = columns.filter((column) => column.name === name);
  const [first, ...others] = exact.length ? exact : columns.filter(({ key }) => key === columnKey(name));
  if (first) return [first, ...others];
  const names = columns.map((column) => column.name);
  throw new FormatError(`--column names ${quote(name)}, which is not a column.${suggest(name, names)}`);
}

function applyMapping(columns: Column[], mapping: Record<string, string>): void {
  for (const [name, value] of Object.entries(mapping)) {
    const [, original] = /^paraphrase:(.+)$/is.exec(value) ?? [];
    const role = original ? 'paraphrase' : ROLES.find((known) => known === value.toLowerCase());
    if (!role) throw new FormatError(`Unknown column role ${quote(value)}. Choose from ${ROLES.join(', ')}.`);
    for (const column of findColumns(columns, name)) {
      column.role = role;
      column.original = original ? findColumns(columns, original)[0] : undefined;
    }
  }
}

function guessRoles(columns: Column[]): void {
  const free = (pattern: RegExp) => columns.filter(({ role, key }) => !role && pattern.test(key));
  const has = (...roles: Role[]) => roles.some((role) => withRole(columns, role).length > 0);
  const isAnswerMapped = has('answer', 'index0', 'index1');
  // Beside "correct", the columns "answer 1" and "answer 2" may be choices, which must not all count as right.
  if (!isAnswerMapped && free(ANSWER).length && free(CORRECT).length)
    throw new FormatError(
      `The correct answer could be in ${namesOf([...free(ANSWER), ...free(CORRECT)])}. Map them with --column NAME=answer or --column NAME=choice.`,
    );
  const assign = (role: Role, patterns: RegExp[]) => {
    for (const column of patterns.map(free).find((found) => found.length) ?? []) column.role = role;
  };
  for (const [role, patterns] of GUESSES) {
    const isAdditive = role === 'slice' || role === 'incorrect';
    if (isAdditive || !(role === 'answer' ? isAnswerMapped : has(role))) assign(role, patterns);
  }
  if (!has('choice') && free(/^a$/).length && free(/^b$/).length)
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') {
      if (!columns.some(({ key }) => key === letter)) break;
      assign('choice', [new RegExp(`^${letter}$`)]);
    }
  if (!has('answer', 'expected', 'schema', 'index0', 'index1'))
    assign('answer', [/^reference$/, /^label$/, /^solution$/, /^a$/]);
  for (const column of free(/paraphrase/)) {
    const subject = column.key.replace(/_?paraphrase[sd]?(?:_?\d+)?(?:_of)?_?/, '');
    column.role = 'paraphrase';
    if (!subject) continue;
    column.original = columns.find(({ key }) => key === subject);
    if (!column.original)
      throw new FormatError(
        `It is unclear what ${quote(column.name)} paraphrases. Map it with --column NAME=paraphrase:ORIGINAL.`,
      );
  }
}

/** Gives each column its role, from `mapping` or else from its name. */
export function assignRoles(names: string[], mapping: Record<string, string> = {}): Column[] {
  const columns: Column[] = names.map((name, index) => ({ name, key: columnKey(name), index }));
  applyMapping(columns, mapping);
  guessRoles(columns);
  const [question] = withRole(columns, 'question');
  const missing = (role: Role) =>
    new FormatError(
      `Found no ${role} column among ${namesOf(columns)}. Name one "${role}" in the first row, or map it with --column NAME=${role}.`,
    );
  if (!question) throw missing('question');
  if (!columns.some(({ role }) => role && /^(?:answer|expected|schema|type|index.)$/.test(role)))
    throw missing('answer');
  for (const role of SINGLE_ROLES)
    if (withRole(columns, role).length > 1)
      throw new FormatError(
        `Only one of ${namesOf(withRole(columns, role))} can be the ${role}. Remove the others.`,
      );
  for (const column of withRole(columns, 'paraphrase')) column.original ??= question;
  return columns;
}

/** Says how the columns are read. */
export function describeColumns(columns: Column[]): string[] {
  const used = ROLES.filter((role) => role !== 'ignore' && withRole(columns, role).length);
  const unused = columns.filter(({ role }) => !role);
  return [
    `Columns: ${used.map((role) => `${role} is ${namesOf(withRole(columns, role))}`).join('; ')}.`,
    ...(unused.length ? [`Ignored ${namesOf(unused)}. To use a column, pass --column NAME=ROLE.`] : []),
  ];
}
