import { listFirst } from '../../shared/text';
import { isObject } from '../../shared/values';
import type { JsonSchema } from '../chat';
import { compileJsonSchema } from '../json-schema';

/** A [Standard Schema](https://standardschema.dev) that can give its JSON Schema, such as one from Zod 4 or ArkType. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly types?: { readonly output: Output } | undefined;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly jsonSchema?: { readonly input: (options: { target: 'draft-2020-12' }) => JsonSchema };
  };
}

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { message: string; path?: readonly unknown[] | undefined }[] };

/** Describes a structured reply or a tool's arguments. */
export type Schema = StandardSchema | JsonSchema;

type Primitives = { string: string; number: number; integer: number; boolean: boolean; null: null };

type RequiredKeys<S> = S extends { required: readonly (infer Key)[] }
  ? string extends Key
    ? never
    : Key
  : never;

type ObjectOf<Properties, Keys> = {
  -readonly [K in keyof Properties as K extends Keys ? K : never]: Infer<Properties[K]>;
} & { -readonly [K in keyof Properties as K extends Keys ? never : K]?: Infer<Properties[K]> };

/** The type of a value that fits a schema. Parts of a JSON Schema that are not literal, or use `$ref`, are `unknown`. */
export type Infer<S> =
  S extends StandardSchema<infer Output> ? Output : FromJsonSchema<{ [K in keyof S]: S[K] }>;

// It takes a copy, because TypeScript checks a tool's schema literal for excess properties even in `extends`.
type FromJsonSchema<S> = S extends { enum: readonly (infer Value)[] }
  ? Value
  : S extends { type: 'object'; properties: infer Properties }
    ? ObjectOf<Properties, RequiredKeys<S>>
    : S extends { type: 'array' }
      ? (S extends { items: infer Item } ? Infer<Item> : unknown)[]
      : S extends { type: infer Name extends keyof Primitives }
        ? Primitives[Name]
        : unknown;

/** A schema in the two forms that a prompt needs. */
export interface PreparedSchema {
  json: JsonSchema;
  parse(value: unknown): Promise<{ value: unknown } | { problem: string }>;
}

const MAX_PROBLEMS = 5;

const toProblem = (problems: readonly string[]) => ({
  problem: listFirst(problems, MAX_PROBLEMS, { separator: ' ' }),
});

const isStandard = (schema: Schema): schema is StandardSchema => '~standard' in schema;

function prepareStandard({ '~standard': standard }: StandardSchema): PreparedSchema {
  if (!standard.jsonSchema)
    throw new TypeError(
      'The schema cannot be converted to JSON Schema. Use Zod 4.2 or later, or a JSON Schema.',
    );
  const { $schema: _, ...json } = standard.jsonSchema.input({ target: 'draft-2020-12' });
  return {
    json,
    async parse(value) {
      const result = await standard.validate(value);
      if (!result.issues) return { value: result.value };
      return toProblem(
        result.issues.map(({ message, path = [] }) => {
          const place = path.map((part) => String(isObject(part) ? part.key : part)).join('.');
          return `${place && `${place}: `}${message.replace(/\.?$/, '.')}`;
        }),
      );
    },
  };
}

export function prepareSchema(schema: Schema): PreparedSchema {
  if (isStandard(schema)) return prepareStandard(schema);
  const validate = compileJsonSchema(schema);
  return {
    json: schema,
    async parse(value) {
      const problems = validate(value);
      return problems.length ? toProblem(problems) : { value };
    },
  };
}
