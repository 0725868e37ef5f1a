import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { STATUS_BY_CODE } from '../../src/server/http/errors';
import { checkout } from '../support/paths';

const read = (...path) => readFileSync(join(checkout, ...path), 'utf8');

const allNodes = (node) => [node, ...node.getChildren().flatMap(allNodes)];

const field = (object, name) => {
  const property = object?.properties?.find((each) => each.name?.getText() === name);
  return property?.initializer ?? property?.name;
};

/** The possible values of an expression. An unresolvable one is returned as source text, which fails the test. */
function possibleValues(node, nodes) {
  if (!node) return ['unknown'];
  if (ts.isLiteralExpression(node)) return [node.text];
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((branch) => possibleValues(branch, nodes));
  const variables = nodes.filter(
    (each) => ts.isVariableDeclaration(each) && each.name.getText() === node.getText(),
  );
  if (!variables.length) return [`(${node.getText()})`];
  return variables.flatMap(({ initializer }) => possibleValues(initializer, nodes));
}

/** The status and the code of a `new HttpError`, or of a body written as `{ error, code }`. */
function statusAndCode(node) {
  if (ts.isNewExpression(node) && node.expression.getText() === 'HttpError') return node.arguments;
  if (field(node, 'error') && field(node, 'code'))
    return [field(node.parent.parent, 'status'), field(node, 'code')];
  return [];
}

function codesSent(source) {
  const nodes = allNodes(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
  return nodes.map(statusAndCode).flatMap(([status, code]) =>
    // A forwarded error was already counted where it was created.
    !code || code.getText() === 'error.code'
      ? []
      : possibleValues(code, nodes).flatMap((name) =>
          possibleValues(status, nodes).map((number) => `${name} ${number}`),
        ),
  );
}

test('the specification lists each error code that the server sends, with its status, and no other', () => {
  const sent = readdirSync(join(checkout, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => read('src', file))
    .filter((source) => /HttpError|\bcode\b/.test(source))
    .flatMap(codesSent)
    .concat(Object.entries(STATUS_BY_CODE).map(([code, status]) => `${code} ${status}`));
  const listed = [...read('docs/specification.md').matchAll(/^\| `(\w+)` \| ([\d, ]+) \|/gm)].flatMap(
    ([, code, statuses]) => statuses.split(', ').map((status) => `${code} ${status}`),
  );
  expect(listed.sort()).toEqual([...new Set(sent)].sort());
});

test.each([
  ["new HttpError(409, 'a', 'Why.')", ['a 409']],
  ["const code = x ? 'a' : 'b'; new HttpError(400, code, 'Why.')", ['a 400', 'b 400']],
  ["const reply = { status: 503, body: { error: 'Why.', code: 'a' } }", ['a 503']],
  ["const body = { error: 'Why.', code: 'a' }", ['a unknown']],
  ["new HttpError(400, codeOf(x), 'Why.')", ['(codeOf(x)) 400']],
])('the code in %s is found', (source, codes) => expect(codesSent(source)).toEqual(codes));
