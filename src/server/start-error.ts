/** The server cannot start. The message names the setting and how to fix it. */
export class StartError extends Error {
  override readonly name = 'StartError';
}
