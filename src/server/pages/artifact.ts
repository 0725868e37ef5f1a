import { isImageType } from '../../core/artifacts';
import { getArtifact } from '../../store/reports/artifacts';
import { downloadHeaders, UNTRUSTED_FILE_HEADERS } from '../http/download';
import type { AuthorizedRequest, ServerContext } from '../http/route';

/** Serves a trial's file to a browser, whose sign-in the API does not accept. Only a raster image has a preview. */
export async function serveArtifact(
  { db }: ServerContext,
  { request }: AuthorizedRequest,
): Promise<Response> {
  const { path, media_type, bytes } = await getArtifact(
    db,
    request.param('id') ?? '',
    request.query('path') ?? '',
  );
  const isPreview = request.query('preview') !== undefined && isImageType(media_type);
  return new Response(bytes, {
    headers: isPreview ? { ...UNTRUSTED_FILE_HEADERS, 'Content-Type': media_type } : downloadHeaders(path),
  });
}
