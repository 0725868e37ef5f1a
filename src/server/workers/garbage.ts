import { setImmediate } from 'node:timers/promises';

/** Runs a full garbage collection on this thread. Only the inspector offers one without a flag for the whole process. */
export async function collectGarbage(): Promise<void> {
  try {
    const session = new (await import('node:inspector/promises')).Session();
    session.connect();
    await session.post('HeapProfiler.collectGarbage');
    // Disconnecting while the reply is being delivered would deadlock.
    await setImmediate();
    session.disconnect();
  } catch {
    // Some builds of Node have no inspector. They only use more memory.
  }
}
