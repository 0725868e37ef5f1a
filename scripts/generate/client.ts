import type { Spec } from './spec';

/** One version of the spec, validated and bundled. */
export interface Source {
  version: string;
  spec: Spec;
  /** The file that holds `spec`. */
  bundle: string;
}

/** How one language's client is generated and built. */
export interface Client {
  /** Its folder in api-models/. */
  name: string;
  /** Its value of `-t`. */
  target: string;
  /** The one file that is committed. Without it, all of the folder is. */
  descriptor?: string;
  /** Where in the folder the code is. */
  code(version: string): string;
  /** Creates the folder. */
  generate(source: Source, folder: string): void | Promise<void>;
  build(folder: string, version: string): void;
}

export const FIRST_VERSION = 'v1';

/** Later versions add their name to folders and packages, so that they stand beside the first. */
export const versioned = (name: string, separator: string, version: string) =>
  version === FIRST_VERSION ? name : name + separator + version;
