import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { examplesText, previewsMarkdown, previewsText } from '../../src/render/examples';
import { examplesCsv } from '../../src/render/examples-csv';
import { previewsHtml } from '../../src/render/html/examples';
import { html } from '../../src/render/html/html';
import { colours } from '../../src/render/terminal';

function listOf(text) {
  const answer = {
    report_id: 'rp-1',
    outcome: 'failed',
    value: 0,
    output: text,
    ratings: [{ label: text, rating: 'NO', reasoning: text }],
  };
  const example = {
    task: text,
    metric: 'acc',
    example_id: text,
    outcome: 'regressed',
    delta: -1,
    input: text,
    target: text,
  };
  return {
    examples: [
      { ...example, slices: { [text]: text }, baseline: { ...answer, value: 1 }, candidate: answer },
    ],
    totals: { failed: 1, scored: 0, passed: 0, ungraded: 0, regressed: 1, improved: 0, unchanged: 0 },
    slices: [{ name: text, values: [text] }],
    notes: [text],
  };
}

test('markup and control characters stay text in every format', () => {
  const text = '<img src=x> | [a](b)\n\u001b[2J\u202e';
  const list = listOf(text);
  const previews = [{ title: text, list }];
  const [markdown, page] = [previewsMarkdown(previews).join('\n'), html`${previewsHtml(previews)}`.markup];
  const terminal = [examplesText(text, list, colours(false)), ...previewsText(previews, colours(false))];
  for (const output of [...terminal, markdown, page, examplesCsv(list)])
    expect(output).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
  expect(markdown).not.toMatch(/(?<!\\)[<[]/);
  expect(page).not.toContain('<img');
  expect(page).toContain('&#60;img src=x&#62;');
});

test('a CSV keeps line breaks and numbers, and has no formulas', () => {
  const [row] = Papa.parse(examplesCsv(listOf(' \t=1+1\n"two"')), { header: true }).data;
  expect(row).toMatchObject({ input: `'=1+1\n"two"`, candidate_output: `'=1+1\n"two"`, delta: '-1' });
});

test('the terminal keeps the end of a long prompt, which has the question', () => {
  const [section] = previewsText(
    [{ title: 'Worst', list: listOf(`Start ${'shot '.repeat(500)}Why?`) }],
    colours(false),
  );
  expect(section).toMatch(/Input +Start .{50,100} … .{100,120}Why\?\n/);
});
