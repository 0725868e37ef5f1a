/** The server cannot start. The message names the setting and the cure. */
export class StartError extends Error {
  override readonly name = 'StartError';
}
