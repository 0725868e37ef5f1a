import type { Artifact, StoredArtifact, Trial } from '../../../api-models/typescript/axios/models';
import { isImageType } from '../../core/artifacts';
import { plural } from '../../shared/text';
import { type Content, html } from './html';
import type { Links } from './links';
import { bulletList, collapsibleList } from './parts';

const LISTED_FILES = 10;
const OPEN_PREVIEWS = 3;

const sizeText = (size: number) =>
  size < 1024
    ? plural(size, 'byte')
    : size < 2 ** 20
      ? `${(size / 1024).toFixed(1)} KiB`
      : `${(size / 2 ** 20).toFixed(1)} MiB`;

function fileItem(
  { path, size, media_type, preview }: StoredArtifact,
  route: string,
  links: Links,
  isOpen: boolean,
): Content {
  const content = isImageType(media_type)
    ? html`<img src="${links.to(route, { path, preview: 1 })}" alt="Preview of ${path}" loading="lazy">`
    : preview && html`<pre tabindex="0">${preview}</pre>`;
  return html`<div class="artifact"><div class="row"><b>${path}</b><span class="soft">${sizeText(size)}</span><a class="end" href="${links.to(route, { path })}" aria-label="Download ${path}">Download</a></div>
${content && html`<details${isOpen && html` open`}><summary class="soft">Preview</summary>${content}</details>`}</div>`;
}

const manifestItem = ({ source, destination, status }: Artifact) =>
  html`${destination ?? source} <span class="soft">${status}</span>`;

/** Renders a trial's stored files, and the entries of its manifest that have none. */
export function artifactsSection(trial: Trial, files: readonly StoredArtifact[], links: Links): Content {
  const route = `/trials/${trial.id}/artifact`;
  const unstored = trial.artifacts.filter(
    ({ destination }) => !files.some(({ path }) => `/${path}/`.includes(`/${destination}/`)),
  );
  if (!files.length && !unstored.length) return undefined;
  const items = files.map((file, index) => fileItem(file, route, links, index < OPEN_PREVIEWS));
  const note = files.length
    ? 'In the manifest, but not stored:'
    : html`No files are stored. Push or view the job with <code>--with-artifacts</code>. The manifest lists:`;
  return html`<h2>Artifacts</h2>${files.length > 0 && html`<div class="panel">${collapsibleList(items, LISTED_FILES)}</div>`}
${unstored.length > 0 && html`<div class="panel"><p class="soft">${note}</p>${bulletList(unstored.map(manifestItem))}</div>`}`;
}
