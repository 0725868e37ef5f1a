import { expect, it } from 'vitest';
import { streamJson } from '../../src/parsing/json-stream';

function stream(text: string, size: number) {
  const bytes = Buffer.from(text);
  const items = [];
  const rest = streamJson(
    (use) => {
      for (let start = 0; start < bytes.length; start += size) use(bytes.subarray(start, start + size));
    },
    {
      selects: (path) => path.length === 2 && path[0] === 'rows',
      use(read, path, { offset, length }) {
        expect(JSON.parse(bytes.toString('utf8', offset, offset + length))).toEqual(read());
        items[path[1]] = read();
      },
    },
  );
  return { rest, items };
}

const rows = [{ text: 'é}"{\\', rows: [{}] }, {}, { list: [1, { a: ']' }] }];
const others = { name: 'rows', empty: {}, nested: { rows: [{ kept: true }] }, 'a"b': ['x', {}, 'y'] };

it.each([1, 2, 7, 1000])('hands over the selected items from chunks of %i bytes', (size) => {
  expect(stream(`\uFEFF${JSON.stringify({ ...others, rows, last: 1 }, null, 1)}`, size)).toEqual({
    rest: { ...others, rows: [null, null, null], last: 1 },
    items: rows,
  });
});

it('refuses JSON that is cut at any point', () => {
  const text = JSON.stringify({ rows });
  for (let end = 1; end < text.length; end += 1)
    expect(() => stream(text.slice(0, end), 5)).toThrow('Unexpected end of JSON');
});
