import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { hasLicenceFile, joinNotices, readNotice } from './notices';

const BUNDLES = 'node_modules/redoc/bundles';
const NOTICES = 'REDOC-NOTICES.txt';

const read = (file: string) => readFileSync(join(BUNDLES, file), 'utf8');

/** Ships Redoc's browser script as one CommonJS file, which both builds load lazily. */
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

/** Returns Redoc's licence, the notices published with its bundle, and the licences of its bundled libraries. */
export function redocNotices(): string {
  const files = readdirSync(BUNDLES).filter((file) => /\.(standalone|worker)\.js\./.test(file));
  const sources: string[] = files
    .filter((file) => file.endsWith('.map'))
    .flatMap((file) => JSON.parse(read(file)).sources);
  const names = new Set(
    sources.flatMap((file) => /^.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []),
  );
  const folders = [...names].sort().map((name) => `node_modules/${name}`);
  const hasLocalLicence = (folder: string) => existsSync(folder) && hasLicenceFile(folder);
  const others = folders
    .filter((folder) => !hasLocalLicence(folder))
    .map((folder) => folder.replace('node_modules/', ''));
  return joinNotices([
    'This is Redoc, with the libraries that its authors bundled. Their versions may differ from those below.',
    readNotice('node_modules/redoc'),
    ...files.filter((file) => file.endsWith('.LICENSE.txt')).map(read),
    ...folders.filter(hasLocalLicence).map(readNotice),
    `The bundle also contains code from these npm packages, under their own licences: ${others.join(', ')}.`,
  ]);
}
