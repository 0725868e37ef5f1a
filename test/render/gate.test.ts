import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { gateJunit } from '../../src/render/gate-junit';
import { gateMarkdown } from '../../src/render/gate-markdown';
import { gateText } from '../../src/render/gate-text';
import { gateView } from '../../src/render/html/decisions';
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

const plain = (decided) => gateText(decided, colours(false));
const FORMATS = {
  text: plain,
  markdown: gateMarkdown,
  junit: gateJunit,
  html: (decided) => gateView(decided).content.markup,
};
const regression = (task, decision, more = {}) =>
  check(decision, true, { kind: 'regression', task, ...more });
const subtasks = (decision, more = (_index) => ({})) =>
  Array.from({ length: 57 }, (_, index) =>
    regression(`sub${index}`, decision, { group: 'mmlu', ...more(index) }),
  );

describe.each(Object.entries(FORMATS))('a gate as %s', (_format, render) => {
  it('shows dates, notes, allowed differences and the change of a check that passed', () => {
    const passed = check('pass', true, {
      value: 0.3,
      gain: -0.5,
      baseline_value: 0.8,
      report_date: '2026-03-28T10:00:00Z',
      baseline_report_date: '2026-03-01T10:00:00Z',
      notes: ['Five seeds were pooled.'],
    });
    const output = render({
      ...gate(passed),
      allowed_differences: ['n_shot'],
      notes: ['A key is not enforced.'],
    });
    for (const text of [
      'Run on 2026-03-28',
      'Baseline run on 2026-03-01',
      'Five seeds',
      'n_shot',
      'not enforced',
      '-0.5000 from 0.8000',
    ])
      expect(output).toContain(text);
  });

  it('keeps notes, groups and settings as text', () => {
    const text = '<img src=x>\x1b[2J';
    const output = render({
      ...gate(regression('a', 'fail', { group: text, notes: [text] })),
      allowed_differences: [text],
      notes: [text],
    });
    expect(output).not.toContain('\x1b');
    expect(output).not.toContain(render === plain ? text : '<img src=x>');
  });
});

it('gives each check its date if the dates differ', () => {
  const dated = (task, report_date) => check('pass', true, { task, value: 1, report_date });
  const text = plain(gate(dated('a', '2026-03-28T10:00:00Z'), dated('b', undefined)));
  expect(text).toMatch(/a \/ acc .*2026-03-28\n.*b \/ acc .*undated\n/);
  expect(text).not.toContain('Run on');
});

it('shows both scores and the signed gain of a regression check, and marks what was not tested', () => {
  const scores = (baseline_value, candidate_value, gain) => ({
    baseline_value,
    candidate_value,
    gain,
    value: gain,
  });
  const text = plain(
    gate(
      regression('cost', 'inconclusive', { ...scores(1, 3, -2), untested: true, blocking: false }),
      regression('qa', 'pass', { ...scores(0.5, 0.6, 0.1), adjusted_p_value: 0.02 }),
      regression('wiki', 'pass', { ...scores(10, 9, 1), untested: true, threshold: -0.5 }),
    ),
  );
  expect(text).toMatch(/qa \/ acc +0.5000 +0.6000 +\+0.1000 +0.0200\n/);
  expect(text).toMatch(/wiki \/ acc .*lower is better; judged by value\n/);
  expect(text).toMatch(/cost \/ acc .*-2.0000 +lower is better; untested; not blocking\n/);
  expect(text).not.toContain('Why');
});

it('lists a failing subtask under its group, and counts the quiet ones in one row', () => {
  const decided = gate(
    regression('arc', 'pass'),
    regression('mmlu', 'pass'),
    ...subtasks('pass'),
    regression('law', 'fail', { group: 'mmlu' }),
  );
  expect(plain(decided)).toMatch(
    /\npass +mmlu \/ acc\nfail +↳ law \/ acc\npass +↳ 57 subtasks\npass +arc \/ acc\n/,
  );
  expect(gateMarkdown(decided)).toContain('| pass | ↳ 57 subtasks |');
  expect(FORMATS.html(decided)).toMatch(/<details>.*sub56/s);
  expect(elements(gateJunit(decided)).filter(({ tag }) => tag === 'testcase')).toHaveLength(60);
});

it('names a group that has no score of its own', () => {
  expect(plain(gate(regression('law', 'fail', { group: 'exam' })))).toMatch(/\n +exam\nfail +↳ law \/ acc\n/);
});

it('gives a shared reason once, and only a few notes on folded subtasks', () => {
  const text = plain(
    gate(
      regression('mmlu', 'inconclusive'),
      ...subtasks('inconclusive', (index) => ({ notes: [`Note ${index}.`] })),
    ),
  );
  expect(text).toContain('Why\n  mmlu / acc and 57 more: It is inconclusive.\n\n');
  expect(text).toContain('  sub2 / acc: Note 2.\n  And 54 more about subtasks');
});

it('gives every JUnit test case its own name', () => {
  const checks = [
    { threshold: 0.2 },
    { threshold: 0.1 },
    { threshold: 0.1 },
    { task: 'a b' },
    { task: 'a\nb' },
  ];
  const found = elements(gateJunit(gate(...checks.map((more) => check('pass', true, more)))));
  expect(found.filter(({ tag }) => tag === 'testcase').map(({ name }) => name)).toEqual([
    'guardrail: t / acc (threshold 0.2)',
    'guardrail: t / acc (threshold 0.1)',
    'guardrail: t / acc (threshold 0.1) (2)',
    'guardrail: a b / acc',
    'guardrail: a b / acc (2)',
  ]);
});
