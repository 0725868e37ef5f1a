import { readFile, writeFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import { glob } from 'tinyglobby';

/**
 * Removes comments and indentation from the CommonJS chunks, the package's second copy of its code. Names stay, for
 * stack traces. It runs after tsup's CommonJS pass, which writes invalid code if its input has no whitespace.
 * Parsing each chunk also fails the build if that pass broke one that is only loaded lazily.
 */
export async function compactCommonJs(outDir: string): Promise<void> {
  for (const file of await glob('*-*.cjs', { cwd: outDir, absolute: true })) {
    const { code } = await transform(await readFile(file, 'utf8'), {
      minifyWhitespace: true,
      lineLimit: 160,
    });
    await writeFile(file, code);
  }
}
