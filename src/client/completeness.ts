// A compile-time check that nothing imports: `tsc` reports any operation that the facade has no method for.
// test/contract/coverage.test.ts checks that each method calls the right operation.
import type { operations } from '../../api-models/typescript/openapi.js';
import type { EvalGuard } from './evalguard.js';
import type { Resource } from './resources/resource.js';

/** Operations whose method name does not follow the convention in `OperationsOf`. */
interface Irregular {
  getModelHistory: EvalGuard['models']['listHistory'];
  getTrajectory: EvalGuard['trials']['getTrajectory'];
  putTrajectory: EvalGuard['trials']['putTrajectory'];
  putRatings: EvalGuard['trials']['putRatings'];
  uploadArtifact: EvalGuard['trials']['uploadArtifact'];
  listArtifacts: EvalGuard['trials']['listArtifacts'];
  downloadArtifact: EvalGuard['trials']['downloadArtifact'];
  getHealth: EvalGuard['health'];
  getOpenApi: EvalGuard['openapi'];
  listModelReports: EvalGuard['reports']['listForModel'];
  createRatingsReport: EvalGuard['reports']['createFromRatings'];
  createChallenge: EvalGuard['tokens']['createChallenge'];
  verifyChallenge: EvalGuard['tokens']['verifyChallenge'];
}

type Singular<Plural> = Plural extends 'Benchmarks'
  ? 'BenchmarkSpec'
  : Plural extends `${infer Stem}ies`
    ? `${Stem}y`
    : Plural extends `${infer Stem}s`
      ? Stem
      : Plural & string;

/** `reports.get` is `getReport`, `reports.list` is `listReports`, and `reports.getSource` is `getReportSource`. */
type OperationsOf<Plural extends string, Method extends string> = Method extends 'list'
  ? `list${Plural | `${Singular<Plural>}s`}`
  :
      | `${Method}${Plural | Singular<Plural>}`
      | PartOf<Singular<Plural>, Method, 'get'>
      | PartOf<Singular<Plural>, Method, 'list'>;

type PartOf<Owner extends string, Method, Verb extends string> = Method extends `${Verb}${infer Part}`
  ? `${Verb}${Owner}${Part}`
  : never;

type Regular = {
  [Name in keyof EvalGuard]: EvalGuard[Name] extends Resource
    ? OperationsOf<Capitalize<Name>, keyof EvalGuard[Name] & string>
    : never;
}[keyof EvalGuard];

type Missing = Exclude<keyof operations, Regular | keyof Irregular>;
type AssertNever<Message extends never> = Message;

export type Complete = AssertNever<`Add a method for ${Missing} in src/client/resources`>;
