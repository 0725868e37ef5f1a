// Nothing imports this file. It is here for `tsc`, which names any operation that the facade lacks.
// That each method reaches its own operation is left to test/contract/coverage.test.ts.
import type { operations } from '../../api-models/typescript/openapi.js';
import type { EvalGuard } from './evalguard.js';
import type { Resource } from './resources/resource.js';

/** The operations whose method is not named by the rule of `OperationsOf`. */
interface Irregular {
  listAlarmEvents: EvalGuard['alarms']['events'];
  getTrajectory: EvalGuard['trials']['getTrajectory'];
  putTrajectory: EvalGuard['trials']['putTrajectory'];
  putRatings: EvalGuard['trials']['putRatings'];
  getHealth: EvalGuard['health'];
  getOpenApi: EvalGuard['openapi'];
  listModelReports: EvalGuard['reports']['listForModel'];
  createChallenge: EvalGuard['tokens']['challenge'];
  verifyChallenge: EvalGuard['tokens']['verify'];
}

type Singular<Plural> = Plural extends 'Benchmarks'
  ? 'BenchmarkSpec'
  : Plural extends `${infer Stem}ies`
    ? `${Stem}y`
    : Plural extends `${infer Stem}s`
      ? Stem
      : Plural & string;

/** `reports.get` is `getReport`, `reports.list` is `listReports`, and `reports.source` is `getReportSource`. */
type OperationsOf<Plural extends string, Method extends string> = Method extends 'list'
  ? `list${Plural | `${Singular<Plural>}s`}`
  : `${Method}${Plural | Singular<Plural>}` | `get${Singular<Plural>}${Capitalize<Method>}`;

type Regular = {
  [Name in keyof EvalGuard]: EvalGuard[Name] extends Resource
    ? OperationsOf<Capitalize<Name>, keyof EvalGuard[Name] & string>
    : never;
}[keyof EvalGuard];

type Missing = Exclude<keyof operations, Regular | keyof Irregular>;
type NothingLeft<Step extends never> = Step;

export type Complete = NothingLeft<`Add a method for ${Missing} in src/client/resources`>;
