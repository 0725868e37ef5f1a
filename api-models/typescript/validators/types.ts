// Generated from schemas/ by `npm run generate`. Do not edit.
import type { ErrorObject } from 'ajv';

export type SchemaError = ErrorObject;

export interface Validator<T> {
  (value: unknown): value is T;
  errors?: SchemaError[] | null;
}
