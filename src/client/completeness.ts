// A compile-time check that nothing imports: `tsc` reports any `x-facade` in the spec that names no method.
// test/docs/samples.test.ts checks that each method calls the right operation.
import type { FacadeCalls } from '../../api-models/typescript/facade-calls.js';
import type { EvalGuard } from './evalguard.js';

/** The fix that an operation needs, or `never` if its method exists. */
type Fix<Id extends string, Call extends string> = Call extends ''
  ? `Add x-facade to ${Id} in schemas/v1/paths, and run npm run generate`
  : Call extends `${infer Field}.${infer Method}`
    ? Field extends keyof EvalGuard
      ? Method extends keyof EvalGuard[Field]
        ? never
        : `Add the method ${Method} to the class of eg.${Field} in src/client/resources, or correct the x-facade of ${Id}`
      : `Add the resource ${Field} to src/client/evalguard.ts, or correct the x-facade of ${Id}`
    : Call extends keyof EvalGuard
      ? never
      : `Add the method ${Call} to src/client/evalguard.ts, or correct the x-facade of ${Id}`;

type AssertNever<Message extends never> = Message;

export type Complete = AssertNever<
  { [Id in keyof FacadeCalls]: Fix<Id, FacadeCalls[Id]> }[keyof FacadeCalls]
>;
