import { expect, test } from 'vitest';
import { readRecords } from '../../src/parsing/records';

/** The records of a text, or its error. */
async function read(text, chunkSize) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let start = 0; start < bytes.length; start += chunkSize)
      yield bytes.subarray(start, start + chunkSize);
  }
  const records = [];
  try {
    for await (const batch of readRecords(chunks())) records.push(...batch);
    return { records };
  } catch (error) {
    return { error: error.message };
  }
}

const nested = (depth) => `{"a":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;

// A chunk of one byte never holds a whole line, so its brackets are matched one by one.
test.each([
  ['plain lines', '{"a":1}\n{"a":"}{\\""}\n', 2],
  ['CRLF and trailing space', '{"a":1} \r\n\r\n{"a":2}\u00a0\r\n', 2],
  ['two objects on a line', '{"a":1}{"a":2}\n{"a":3}\n', 3],
  ['an object over two lines', '{"a":{}\n,"b":1}\n', 1],
  ['a list with one object per line', '[\n{"a":1},\n{"a":2}\n]\n', 2],
  ['NaN', '{"a":NaN}\n', 1],
  ['many brackets in a string', `{"a":"${'['.repeat(100)}"}\n`, 1],
  ['the greatest depth', `${nested(64)}\n`, 1],
  ['too great a depth', `${nested(65)}\n`, undefined],
  ['too great a depth under a repeated key', `${nested(65).slice(0, -1)},"a":1}\n`, undefined],
  ['an invalid second line', '{"a":1}\n{"a":}\n', undefined],
  ['an extra brace', '{"a":1}}\n', undefined],
  ['a line that ends inside a string', '{"a":"}\n{"a":1}\n', undefined],
])('reads %s the same whole as byte by byte', async (_, text, count) => {
  const whole = await read(text, text.length * 2);
  expect(whole.records?.length).toBe(count);
  expect(whole).toEqual(await read(text, 1));
});
