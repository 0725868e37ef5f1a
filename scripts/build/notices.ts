import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Writes the licence of every library that has code in these builds. A library without one fails the build. */
export function writeNotices(outdir: string, builds: Metafile[]): void {
  const folders = builds.flatMap(bundledFiles).flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  mkdirSync(outdir, { recursive: true });
  writeFileSync(
    join(outdir, 'THIRD-PARTY-NOTICES.txt'),
    joinNotices([
      'This folder holds code from the libraries below, and from those in REDOC-NOTICES.txt.',
      ...notices,
    ]),
  );
}

function bundledFiles({ outputs }: Metafile): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file);
}

export const joinNotices = (notices: string[]) => `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;

export const hasLicenceFile = (folder: string) => readdirSync(folder).some((file) => LICENCE_FILE.test(file));

export function noticeOf(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (texts.length === 0) throw new Error(`${name} is bundled, but ${folder} has no licence file to ship.`);
  return [`${name} ${version} (${license})`, ...texts.sort().map(read)].join('\n\n');
}
