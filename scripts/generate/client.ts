import type { Spec } from './spec';

/** One version of the spec, validated and bundled. */
export interface BundledSpec {
  version: string;
  spec: Spec;
  /** The path of the JSON file that contains `spec`. */
  bundle: string;
}

/** How one language's client is generated and built. */
export interface ClientGenerator {
  /** The name of the client's folder in api-models/. */
  name: string;
  /** The `-t` value that selects this client. */
  target: string;
  /** The only file that is committed. If unset, the whole folder is committed. */
  descriptor?: string;
  /** Returns the path of the generated code, relative to the client's folder. */
  code(version: string): string;
  /** Generates the client into `folder`, which it creates. */
  generate(source: BundledSpec, folder: string): void | Promise<void>;
  build(folder: string, version: string): void;
}

export const FIRST_VERSION = 'v1';

/** Appends the version to a folder or package name after v1, so that versions can coexist. */
export const versioned = (name: string, separator: string, version: string) =>
  version === FIRST_VERSION ? name : name + separator + version;
