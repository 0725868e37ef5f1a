import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/paths';

/** The fenced blocks of a page, each with its line and the prose that leads up to it. */
export function codeBlocks(page: string) {
  const text = readFileSync(join(checkout, page), 'utf8').replaceAll('\r\n', '\n');
  let end = 0;
  return [...text.matchAll(/^( *)```(\w*).*\n([\s\S]*?)^\1```$/gm)].map((match) => {
    const lead = text.slice(end, match.index).trim();
    end = match.index + match[0].length;
    return {
      language: match[2],
      source: match[3],
      lead,
      line: text.slice(0, match.index).split('\n').length,
    };
  });
}
