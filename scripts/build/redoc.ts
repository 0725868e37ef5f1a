import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { hasLicenceFile, joinNotices, noticeOf } from './notices';

const BUNDLES = 'node_modules/redoc/bundles';
const NOTICES = 'REDOC-NOTICES.txt';

const read = (file: string) => readFileSync(join(BUNDLES, file), 'utf8');

/** Ships Redoc's browser script as one CommonJS file, which both builds load when it is first asked for. */
export const shipRedoc: Plugin = {
  name: 'ship-redoc',
  setup({ initialOptions: { outdir = 'dist', outExtension }, onResolve, onEnd }) {
    onResolve({ filter: /^\.\/redoc-bundle$/ }, () => ({ path: './redoc.cjs', external: true }));
    if (outExtension?.['.js'] === '.cjs') return;
    onEnd(() => {
      const script = read('redoc.standalone.js').replace(
        'redoc.standalone.js.LICENSE.txt',
        `${NOTICES} in the evalguard-sdk package`,
      );
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, 'redoc.cjs'), `exports.bundle = ${JSON.stringify(script)};\n`);
      writeFileSync(join(outdir, NOTICES), redocNotices());
    });
  },
};

/** Redoc's licence, the notices that it publishes for its bundle, and the licences of the libraries in it. */
export function redocNotices(): string {
  const files = readdirSync(BUNDLES).filter((file) => /\.(standalone|worker)\.js\./.test(file));
  const sources: string[] = files
    .filter((file) => file.endsWith('.map'))
    .flatMap((file) => JSON.parse(read(file)).sources);
  const names = new Set(
    sources.flatMap((file) => /^.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []),
  );
  const folders = [...names].sort().map((name) => `node_modules/${name}`);
  const isAtHand = (folder: string) => existsSync(folder) && hasLicenceFile(folder);
  const others = folders
    .filter((folder) => !isAtHand(folder))
    .map((folder) => folder.replace('node_modules/', ''));
  return joinNotices([
    'This is Redoc, with the libraries that its authors bundled. Their versions may differ from those below.',
    noticeOf('node_modules/redoc'),
    ...files.filter((file) => file.endsWith('.LICENSE.txt')).map(read),
    ...folders.filter(isAtHand).map(noticeOf),
    `It also holds code from these npm packages, under their own licences: ${others.join(', ')}.`,
  ]);
}
