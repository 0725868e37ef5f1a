import fc from 'fast-check';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { buildCard } from '../../src/core';
import { cardMarkdown } from '../../src/render/card-markdown';
import { markdownSection, markdownTable } from '../../src/render/markdown';

it('renders a card, with the reason for each unjudged result', () => {
  const report = { id: 'rp-1', report_type: 'evalguard', created_at: '2026-01-01T00:00:00Z' };
  const acc = [{ impact: 'high', max: 0.5, interpretation: 'Often <b>wrong</b>.' }];
  const card = buildCard({
    model: { id: 'acme/chat', name: 'chat', namespace: 'acme' },
    results: [
      { task: 'a|b', metric: 'acc', value: 0.25, report },
      { task: 'world_facts', metric: 'acc', value: 0.75, report },
    ],
    policy: { id: 'p', thresholds: { 'a|b': { acc }, world_facts: { acc } } },
  });
  expect(cardMarkdown(card).split('\n').filter(Boolean)).toEqual([
    '## Evaluation of acme/chat',
    'Worst impact under the policy p: **high** (1 high, 1 unjudged).',
    '| Impact | Task | Metric | Value | Better |',
    '| --- | --- | --- | ---: | --- |',
    '| **high** | a\\|b | acc | 0.2500 | higher |',
    '| unjudged | world_facts | acc | 0.7500 | higher |',
    '### What it means',
    '- a\\|b / acc: Often \\<b\\>wrong\\</b\\>.',
    '### Unjudged results',
    "- world_facts / acc: The value is outside all of the policy's ranges.",
  ]);
});

it('renders untrusted text literally in a table cell and in a list', () => {
  const pieces = [...'\\`*_[]()<>|~&#!-+.=: a1@', 'http://a.b', 'www.a.b', 'a@b.co', '&amp;', '---'];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((all) => all.join('').trim());
  const shown = (markdown, tag) =>
    new RegExp(`<${tag}>(.*)</${tag}>`, 's')
      .exec(marked.parse(markdown))?.[1]
      .replaceAll(/&#8288;|\u2060/g, '');
  fc.assert(
    fc.property(texts.filter(Boolean), (text) => {
      const html = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
      expect(shown(markdownTable([text], [{ title: 'T', cell: String }]), 'td')).toBe(html);
      expect(shown(markdownSection('T', [text]).join('\n\n'), 'li')).toBe(html);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
