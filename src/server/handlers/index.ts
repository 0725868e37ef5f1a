import type { Handlers } from '../handler';
import { benchmarkHandlers } from './benchmarks';
import { cardHandlers } from './cards';
import { definitionHandlers } from './definitions';
import { reportHandlers } from './reports';
import { serviceHandlers } from './service';

/** One handler for each operation in the spec; the compiler names any that is missing. */
export const handlers: Handlers = {
  ...cardHandlers,
  ...reportHandlers,
  ...definitionHandlers,
  ...benchmarkHandlers,
  ...serviceHandlers,
};
