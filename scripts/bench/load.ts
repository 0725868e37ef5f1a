import { Agent, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

export const CONNECTIONS = 32;
export const SECRET = 'a-secret-for-the-benchmarks';

const agent = new Agent({ keepAlive: true });

/** Sends one request to a server that the benchmarks started, and throws unless it succeeds. */
export const send = (url: string, method = 'GET', body?: string | Buffer) =>
  new Promise<Buffer>((resolve, reject) => {
    const headers = { authorization: `Bearer ${SECRET}` };
    request(url, { agent, method, headers }, (response) => {
      const { statusCode = 0 } = response;
      buffer(response).then(
        (bytes) => (statusCode < 300 ? resolve(bytes) : reject(new Error(`${statusCode} ${bytes}`))),
        reject,
      );
    })
      .on('error', reject)
      .end(body);
  });

/** Runs `step` repeatedly on every connection for `seconds`, and returns the number of steps completed. */
export async function keepBusy(seconds: number, step: (count: number) => Promise<unknown>): Promise<number> {
  const end = performance.now() + seconds * 1000;
  let count = 0;
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      while (performance.now() < end) await step(count++);
    }),
  );
  return count;
}
