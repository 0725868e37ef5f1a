import type { Gate, GateCheck } from '../../api-models/typescript/axios/models';
import { checkLabel, gateTitle } from './gate-rows';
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

function testCase(check: GateCheck, classname: string): string[] {
  const { kind, decision, reason } = check;
  const outcome = junitOutcome(check);
  const element = outcome ?? 'system-out';
  const detail = outcome ? attributes({ message: `${decision}: ${reason}` }) : '';
  return [
    `    <testcase${attributes({ classname, name: `${kind}: ${checkLabel(check)}` })}>`,
    `      <${element}${detail}>${escapeXml(reason)}</${element}>`,
    '    </testcase>',
  ];
}

/** Renders a gate as a JUnit report, with one test case per check. */
export function gateJunit(gate: Gate): string {
  const count = (outcome: string) => gate.checks.filter((check) => junitOutcome(check) === outcome).length;
  const totals = { tests: gate.checks.length, failures: count('failure'), errors: count('error') };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'evalguard gate', ...totals })}>`,
    `  <testsuite${attributes({ name: gateTitle(gate), ...totals, skipped: count('skipped') })}>`,
    ...gate.checks.flatMap((check) => testCase(check, gate.model_id ?? 'gate')),
    '  </testsuite>',
    '</testsuites>',
  ].join('\n');
}
