import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/paths';

/** Returns a page's fenced code blocks, each with its line number and the text before it (`lead`). */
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
