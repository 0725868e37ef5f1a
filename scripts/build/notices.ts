import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Writes the licence of every library that has code in the output. A library without one fails the build. */
export const thirdPartyNotices: Plugin = {
  name: 'third-party-notices',
  setup({ initialOptions, onEnd }) {
    const { outdir = 'dist', outExtension } = initialOptions;
    // The ESM build contains everything in the CommonJS build, plus the CLI.
    if (outExtension?.['.js'] === '.cjs') return;
    initialOptions.metafile = true;
    onEnd(({ metafile }) => {
      if (!metafile) return;
      const folders = bundledFiles(metafile).flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
      // jiti is bundled apart, by `shipJiti`.
      const notices = [...new Set([...folders, 'node_modules/jiti'])].map(readNotice).sort();
      mkdirSync(outdir, { recursive: true });
      writeFileSync(
        join(outdir, 'THIRD-PARTY-NOTICES.txt'),
        joinNotices([
          'This folder contains code from the libraries below, and from those in REDOC-NOTICES.txt.',
          ...mergeEqualLicences(notices),
        ]),
      );
    });
  },
};

/** Lists the libraries that have the same licence text above one copy of it. */
function mergeEqualLicences(notices: string[]): string[] {
  const headings = new Map<string, string[]>();
  for (const notice of notices) {
    const end = notice.indexOf('\n');
    const text = notice.slice(end);
    headings.set(text, [...(headings.get(text) ?? []), notice.slice(0, end)]);
  }
  return [...headings].map(([text, libraries]) => libraries.join('\n') + text);
}

function bundledFiles({ outputs }: Metafile): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file);
}

export const joinNotices = (notices: string[]) => `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;

export const hasLicenceFile = (folder: string) => readdirSync(folder).some((file) => LICENCE_FILE.test(file));

export function readNotice(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder);
  const texts = files
    .filter((file) => LICENCE_FILE.test(file))
    .sort()
    .map(read);
  // A few libraries state their licence at the end of their README.
  const inReadme =
    !texts.length && files.includes('README.md') && read('README.md').split(/^## licen[cs]e$/im)[1];
  if (inReadme) texts.push(inReadme.trim());
  if (texts.length === 0)
    throw new Error(`${name} is bundled, but ${folder} has no licence text to include in the package.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
