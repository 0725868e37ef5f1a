import { expect, it } from 'vitest';
import { buildCard } from '../../src/core';
import { cardText } from '../../src/render/card-text';
import { formatNumber } from '../../src/render/format';
import { colours } from '../../src/render/terminal';

const report = { id: 'rp-1', report_type: 'evalguard', created_at: '2026-01-01T00:00:00Z' };

function render(name, isColoured = false) {
  const acc = [
    { impact: 'high', max: 0.5, interpretation: `${name} is often wrong.` },
    { impact: 'low', min: 0.5, max: 0.9 },
  ];
  const card = buildCard({
    model: { id: `acme/${name}`, name, namespace: 'acme' },
    results: [
      { task: 'a', metric: 'acc', value: 0.95, partial: true, report },
      { task: name, metric: 'acc', value: 0.45, stderr: 0.05, n: 30, report },
    ],
    policy: { id: 'p', thresholds: { a: { acc }, [name]: { acc }, never: { acc } } },
    guardrails: [
      { id: 'g', name: `${name} check`, scope: 'both', targets: [{ task: name, metrics: ['acc'] }] },
    ],
  });
  return cardText(card, colours(isColoured));
}

it('renders a card, worst first, with wide characters aligned', () => {
  expect(render('日本語').split('\n')).toEqual([
    'acme/日本語, under the policy p',
    'Worst impact: high (1 high, 1 unjudged)',
    '',
    'IMPACT    TASK    METRIC   VALUE  95% INTERVAL       N  BETTER  NOTE',
    'high      日本語  acc     0.4500  0.3477 to 0.5523  30  higher  could be low',
    'unjudged  a       acc     0.9500                        higher  partial run',
    '',
    'What it means',
    '  日本語 / acc: 日本語 is often wrong.',
    '',
    'Unjudged results',
    "  a / acc: The value is outside all of the policy's ranges.",
    '',
    'Recommended guardrails',
    '  日本語 check, on input and output: for 日本語 / acc (high)',
    '',
    'Never measured',
    '  never / acc',
  ]);
});

it('uses colour when it is enabled', () => expect(render('x', true)).toContain('\u001b[31mhigh'));

it('escapes terminal control characters in names', () => {
  const text = render('x\u001b[2J\u009b\u202e\r\ny');
  expect(text).toContain('x\\u001b[2J\\u009b\\u202e y');
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  expect(text.split('\n')).toHaveLength(render('x').split('\n').length);
});

it.each([
  [0, '0.0000'],
  [0.00004, '0.000040'],
  [-1.16594, '-1.1659'],
  [12345.67, '12345.7'],
  [3e21, '3.00e+21'],
])('formats %d as %s', (value, text) => expect(formatNumber(value)).toBe(text));
