import { expect, test } from 'vitest';
import { defineEval, embeddingModel, embeddingSimilarity, runEval, tokenF1 } from '../../src/run/index';
import { startModelStub } from '../support/model-stub';

// The values agree with `compute_f1` in the SQuAD metrics of Transformers, except that SQuAD 1.1 gives 0 without words.
test.each([
  ['The Eiffel Tower!', 'eiffel  tower', 1],
  ['in Paris, France', 'Paris', 0.5],
  ['go go go', 'go go stop now', 4 / 7],
  ['well-known', 'well known', 0],
  ['año théa', 'ño thé', 0],
  ['«the» end', '« » end', 1],
  ['', 'Paris', 0],
  ['The', 'a', 0],
  ['red car', ['blue', 'a red bus', 'car'], 2 / 3],
])('token F1 of %j and %j', (answer, reference, expected) => {
  expect(tokenF1(answer, reference)).toBeCloseTo(expected, 12);
});

test('token F1 refuses a missing reference', () => {
  for (const reference of [undefined, []]) expect(() => tokenF1('a', reference)).toThrow(/reference/);
});

const vectors = (...embeddings) => ({
  data: embeddings.map((embedding, index) => ({ index, embedding })).reverse(),
});

test('embedding similarity is the cosine, and its calls are retried', async () => {
  const replies = [
    { status: 429, headers: { 'retry-after-ms': '1' } },
    vectors([3, 4], [4, 3]),
    vectors([1], [2]),
  ];
  const { url, requests } = await startModelStub(() => replies.shift());
  const model = embeddingModel('e', { baseUrl: url, apiKey: 'embedding-key' });
  expect(await embeddingSimilarity('a', 'b', { model })).toBeCloseTo(24 / 25, 12);
  expect(requests[1]).toMatchObject({
    path: '/v1/embeddings',
    headers: { authorization: 'Bearer embedding-key' },
    body: { model: 'e', input: ['a', 'b'] },
  });
  expect(await model.embed(['a', 'b'])).toEqual([[1], [2]]);
  expect(await embeddingSimilarity(' ', 'b', { model })).toBe(0);
});

test.each([
  ['zeros', vectors([0, 0], [1, 0])],
  ['different lengths', vectors([1], [1, 0])],
  ['one vector', vectors([1])],
  ['an error that quotes the key', { status: 500, body: { error: { message: 'Bad embedding-key' } } }],
])('a reply with %s leaves the row ungraded', async (_, reply) => {
  const { url } = await startModelStub(() => reply);
  const model = embeddingModel('e', { baseUrl: url, apiKey: 'embedding-key', maxRetries: 0 });
  const run = () => embeddingSimilarity('a', 'b', { model });
  const { rows } = await runEval(defineEval({ name: 'e', data: ['row'], run }));
  expect([rows[0].scores, rows[0].error.kind]).toEqual([{}, 'call']);
  expect(rows[0].error.message).not.toContain('embedding-key');
});
