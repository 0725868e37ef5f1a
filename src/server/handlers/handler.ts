import type { operations } from '../../../api-models/typescript/openapi';
import type { BodyOf, OperationId, ParametersOf } from '../../../api-models/typescript/routes';
import type { Database } from '../../store/db/tables';
import type { AuthSettings } from '../auth/settings';

/** `T` with its enums widened to strings, as in the generated models that the rest of the code uses. */
type Open<T> = T extends string ? string : T extends object ? { [Key in keyof T]: Open<T[Key]> } : T;

type SuccessResponse<Responses> = {
  [Status in keyof Responses & (200 | 201 | 204 | 401)]: Responses[Status] extends {
    content: { 'application/json': infer Body };
  }
    ? // An error is thrown, not returned.
      Body extends { error: string }
      ? never
      : { status: Status; body: Open<Body> }
    : Responses[Status] extends { content: { 'application/octet-stream': unknown } }
      ? { status: Status; body: Uint8Array; headers: Record<string, string> }
      : { status: Status; body?: undefined };
}[keyof Responses & (200 | 201 | 204 | 401)];

export interface HandlerRequest<Id extends OperationId> {
  params: ParametersOf[Id];
  body: BodyOf[Id];
  /** The authenticated caller, if there is one. */
  callerId?: string;
  address: string | undefined;
  headers: Headers;
  auth: AuthSettings;
}

type Result<Id extends OperationId> = Promise<SuccessResponse<operations[Id]['responses']>>;

type Prepare<Id extends OperationId> = (request: HandlerRequest<Id>) => (db: Database) => Result<Id>;

/** Handles one operation, after its parameters and body were validated against the spec. A write runs in one transaction. */
export interface Handler<Id extends OperationId> {
  (request: HandlerRequest<Id> & { db: Database }): Result<Id>;
  prepare?: Prepare<Id>;
}

/** A handler whose slow first step needs no database, and so runs before the transaction takes the write lock. */
export const inTwoSteps = <Id extends OperationId>(prepare: Prepare<Id>): Handler<Id> =>
  Object.assign((request: HandlerRequest<Id> & { db: Database }) => prepare(request)(request.db), {
    prepare,
  });

export type Handlers = { [Id in OperationId]: Handler<Id> };

export const ok = <Body>(body: Body) => ({ status: 200, body }) as const;
export const created = <Body>(body: Body) => ({ status: 201, body }) as const;
export const noContent = { status: 204 } as const;
