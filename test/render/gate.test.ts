import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { gateJunit } from '../../src/render/gate-junit';
import { gateMarkdown } from '../../src/render/gate-markdown';
import { gateText } from '../../src/render/gate-text';
import { colours } from '../../src/render/terminal';

const check = (decision, blocking = true, more = {}) => ({
  kind: 'guardrail',
  task: 't',
  metric: 'acc',
  decision,
  blocking,
  reason: `It is ${decision}.`,
  ...more,
});
const gate = (...checks) => ({ decision: 'fail', model_id: 'acme/chat', checks, report_ids: [] });

/** Throws unless the XML is well-formed. */
function elements(xml) {
  const found = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => found.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return found;
}

it('reports every blocking check that did not pass as a JUnit failure or error', () => {
  const found = elements(
    gateJunit(gate(check('pass'), check('fail'), check('inconclusive'), check('fail', false))),
  );
  expect(found[1]).toMatchObject({ tests: '4', failures: '1', errors: '1', skipped: '1' });
  expect(
    found
      .slice(2)
      .map(({ tag }) => tag)
      .filter((tag) => tag !== 'testcase'),
  ).toEqual(['system-out', 'failure', 'error', 'skipped']);
});

it.each([
  [`<a b="c">&amp;']]>😀`, `<a b="c">&amp;']]>😀`],
  ['a\0\x1b\nb', 'a\\u0000\\u001b b'],
  ['\ud800\uffff', '\ufffd\ufffd'],
])('keeps JUnit well-formed with the name %j', (name, shown) => {
  const xml = gateJunit({ ...gate(check('fail', true, { task: name, reason: name })), model_id: name });
  expect(elements(xml).slice(2)).toEqual([
    { tag: 'testcase', classname: shown, name: `guardrail: ${shown} / acc` },
    { tag: 'failure', message: `fail: ${shown}` },
  ]);
});

it('lists blocking failures first, and the decision last', () => {
  const text = gateText(
    gate(check('fail', false), check('pass'), check('inconclusive'), check('fail')),
    colours(false),
  );
  expect(text).toMatch(/\nfail .*acc\ninconclusive .*\npass .*\nfail .*not blocking\n/);
  expect(text).toMatch(/\nGate: FAIL \(3 blocking checks: 1 fail, 1 inconclusive, 1 pass\)$/);
});

it('escapes names in Markdown', () => {
  expect(gateMarkdown(gate(check('fail', true, { task: 'a|<b>' })))).toContain(
    '| **fail** | guardrail | a\\|\\<b\\> / acc |',
  );
});
