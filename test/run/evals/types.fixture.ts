// Compiled by test/integration/eval-types.test.ts, and never run.
import { defineEval, runEval } from 'evalguard-sdk/run';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const capitals = defineEval({
  name: 'capitals',
  data: [{ country: 'France', people: 68 }],
  async run({ row, model, check }) {
    expectTypeOf(row).toEqualTypeOf<{ country: string; people: number }>();
    // @ts-expect-error The data has no such column.
    row.city;
    expectTypeOf(await model.prompt('?')).toEqualTypeOf<string>();
    // @ts-expect-error The reply is not awaited.
    check.notIncludes(model.prompt('?'), 'x');

    const fromZod = await model.prompt('?', { schema: z.object({ city: z.string().transform(Number) }) });
    expectTypeOf(fromZod).toEqualTypeOf<{ city: number }>();

    const fromJson = await model.prompt('?', {
      schema: {
        type: 'object',
        properties: { size: { enum: ['big', 'small'] }, ages: { type: 'array', items: { type: 'integer' } } },
        required: ['size'],
      },
    });
    expectTypeOf(fromJson.size).toEqualTypeOf<'big' | 'small'>();
    expectTypeOf(fromJson.ages).toEqualTypeOf<number[] | undefined>();

    const answer = await model.prompt('?', {
      tools: {
        weather: {
          parameters: z.object({ city: z.string() }),
          execute: (input) => expectTypeOf(input).toEqualTypeOf<{ city: string }>(),
        },
        double: {
          parameters: { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] },
          execute: ({ n }) => expectTypeOf(n).toEqualTypeOf<number>(),
        },
        now: { execute: () => 1 },
        refund: { description: 'Only recorded.' },
      },
    });
    expectTypeOf(answer).toEqualTypeOf<string>();
  },
});
expectTypeOf((await runEval(capitals)).rows[0]?.row.people).toEqualTypeOf<number | undefined>();

async function* numbers() {
  yield { n: 1 };
}
defineEval({ name: 'stream', data: numbers(), run: ({ row }) => row.n });
defineEval<{ city: string }>({ name: 'typed file', data: 'rows.csv', run: ({ row }) => row.city.length });
defineEval({
  name: 'file',
  data: 'rows.csv',
  run({ row }) {
    expectTypeOf(row).toEqualTypeOf<Record<string, unknown>>();
  },
});
// @ts-expect-error Text is not a result.
defineEval({ name: 'text', data: [1], run: () => 'yes' });
