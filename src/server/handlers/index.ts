import { alarmHandlers } from './alarms';
import { artifactHandlers } from './artifacts';
import { auditHandlers } from './audit';
import { benchmarkHandlers } from './benchmarks';
import { cardHandlers } from './cards';
import { comparisonHandlers } from './comparisons';
import { definitionHandlers } from './definitions';
import { exampleHandlers } from './examples';
import { gateHandlers } from './gates';
import type { Handlers } from './handler';
import { healthHandlers } from './health';
import { keyHandlers } from './keys';
import { registrationHandlers } from './registrations';
import { reportHandlers } from './reports';
import { sampleHandlers } from './samples';
import { signInHandlers } from './sign-in';
import { trendHandlers } from './trends';
import { trialHandlers } from './trials';

/** One handler for each operation in the spec. A missing handler is a compile error. */
export const handlers: Handlers = {
  ...cardHandlers,
  ...reportHandlers,
  ...definitionHandlers,
  ...benchmarkHandlers,
  ...gateHandlers,
  ...comparisonHandlers,
  ...sampleHandlers,
  ...exampleHandlers,
  ...registrationHandlers,
  ...keyHandlers,
  ...signInHandlers,
  ...trialHandlers,
  ...artifactHandlers,
  ...trendHandlers,
  ...alarmHandlers,
  ...auditHandlers,
  ...healthHandlers,
};
