import { setFlagsFromString } from 'node:v8';

/** By default, V8 lets garbage grow to several times the live heap on a machine with much memory. */
export const limitHeapGrowth = () => setFlagsFromString('--heap-growing-percent=30');
