import { ARTIFACT_PATH_RULE, findExceededLimit, isArtifactPath } from '../../core/artifacts';
import { maskArtifact } from '../../parsing/artifact-content';
import { FormatError } from '../../parsing/error';
import { maskKnownTokens } from '../../parsing/secrets';
import { invalidInput, RequestError } from '../../shared/errors';
import { pagination } from '../../shared/paging';
import { shorten } from '../../shared/text';
import { getArtifact, listArtifacts, listOtherSizes, putArtifact } from '../../store/reports/artifacts';
import { getTrial } from '../../store/reports/trials';
import { downloadHeaders } from '../http/download';
import { HttpError } from '../http/errors';
import { etagOf, withEtag, writeIfMatching } from '../http/etag';
import { type Handlers, ok } from './handler';

const PREVIEW_LENGTH = 4000;

function assertWithinLimits(size: number, otherSizes?: number[]): void {
  const exceeded = findExceededLimit(size, otherSizes);
  if (exceeded) throw new HttpError(413, 'too_large', `The file is not stored. ${exceeded}`);
}

async function readContent(body: AsyncIterable<Uint8Array>) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    assertWithinLimits(size);
    chunks.push(chunk);
  }
  try {
    return maskArtifact(Buffer.concat(chunks));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new RequestError('invalid_request', `The file is not stored. ${error.reason}`);
  }
}

export const artifactHandlers = {
  async uploadArtifact({ db, params, body, headers }) {
    if (!isArtifactPath(params.path))
      throw invalidInput('parameters', [{ path: ['path'], message: ARTIFACT_PATH_RULE }]);
    const path = maskKnownTokens(params.path);
    const { bytes, media_type, text } = await readContent(body);
    const artifact = { path, size: bytes.length, media_type, preview: text && shorten(text, PREVIEW_LENGTH) };
    await db.transaction().execute(async (tx) => {
      const { id } = await getTrial(tx, params.trial_id);
      assertWithinLimits(bytes.length, await listOtherSizes(tx, id, path));
      await writeIfMatching(
        headers,
        async () => (await getArtifact(tx, id, path)).bytes,
        () => putArtifact(tx, id, artifact, bytes),
      );
    });
    return withEtag(ok(artifact), bytes);
  },
  async listArtifacts({ db, params }) {
    const page = await listArtifacts(db, (await getTrial(db, params.trial_id)).id, params);
    return ok({ artifacts: page.items, pagination: pagination(page, params) });
  },
  async downloadArtifact({ db, params }) {
    const { path, bytes } = await getArtifact(db, params.trial_id, params.path);
    return { ...ok(bytes), headers: { ...downloadHeaders(path), ETag: etagOf(bytes) } };
  },
} satisfies Partial<Handlers>;
