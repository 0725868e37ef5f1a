import type { Gate, GateCheck } from '../../api-models/typescript/axios/models';
import { groupBy } from '../shared/collections';
import { formatNumber } from './format';
import { checkLabel, gateNotes, gateTitle } from './gate-rows';
import { changeFromBaseline, describeDates } from './gate-tables';
import { calibrationNotes } from './result-marks';
import { printable } from './terminal';

/** XML cannot represent unpaired surrogates, U+FFFE or U+FFFF, so they are replaced. */
const escapeXml = (text: string) =>
  printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const attributes = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
    .join('');

/** A skipped test does not fail a build, so an inconclusive blocking check is reported as an error. */
function junitOutcome({ decision, blocking }: GateCheck) {
  if (decision === 'pass') return undefined;
  if (!blocking) return 'skipped';
  return decision === 'fail' ? 'failure' : 'error';
}

/** CI systems merge test cases that share a name, which can hide a failure. A threshold or a number tells them apart. */
function testNames(checks: readonly GateCheck[]): string[] {
  const baseName = (check: GateCheck) =>
    `${check.kind}: ${check.group === undefined ? '' : `${check.group} > `}${checkLabel(check)}`;
  // Names are compared as they are written, because escaping can make two of them equal.
  const namesakes = groupBy(checks, (check) => escapeXml(baseName(check)));
  const used = new Set<string>();
  return checks.map((check) => {
    const base = baseName(check);
    const isShared = namesakes.get(escapeXml(base))?.length !== 1;
    const stem = isShared && check.threshold !== undefined ? `${base} (threshold ${check.threshold})` : base;
    let name = stem;
    for (let count = 2; used.has(escapeXml(name)); count++) name = `${stem} (${count})`;
    used.add(escapeXml(name));
    return name;
  });
}

function checkDetails(check: GateCheck): string[] {
  const { reason, detectable_loss, report_date, baseline_report_date, notes = [] } = check;
  const change = changeFromBaseline(check);
  return [
    reason,
    ...(change ? [`Gain over the baseline: ${change}.`] : []),
    ...(detectable_loss ? [`A loss of up to ${formatNumber(detectable_loss)} could have been missed.`] : []),
    ...calibrationNotes(check),
    ...notes,
    ...describeDates(report_date, baseline_report_date),
  ];
}

const textElement = (tag: string, lines: string[], values = {}) =>
  `<${tag}${attributes(values)}>${lines.map(escapeXml).join('\n')}</${tag}>`;

function testCase(check: GateCheck, classname: string, name: string): string[] {
  const outcome = junitOutcome(check);
  const message = outcome && { message: `${check.decision}: ${check.reason}` };
  return [
    `    <testcase${attributes({ classname, name })}>`,
    `      ${textElement(outcome ?? 'system-out', checkDetails(check), message)}`,
    '    </testcase>',
  ];
}

/** Renders a gate as a JUnit report, with one test case per check. */
export function gateJunit(gate: Gate): string {
  const count = (outcome: string) => gate.checks.filter((check) => junitOutcome(check) === outcome).length;
  const totals = { tests: gate.checks.length, failures: count('failure'), errors: count('error') };
  const names = testNames(gate.checks);
  const notes = gateNotes(gate);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'evalguard gate', ...totals })}>`,
    `  <testsuite${attributes({ name: gateTitle(gate), ...totals, skipped: count('skipped') })}>`,
    ...gate.checks.flatMap((check, index) => testCase(check, gate.model_id ?? 'gate', names[index] ?? '')),
    ...(notes.length ? [`    ${textElement('system-out', notes)}`] : []),
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}
