/* tslint:disable */
/* eslint-disable */
// Generated from schemas/ by `npm run generate`. Do not edit.



/**
 * A file of a trial whose content is stored.
 */
export interface StoredArtifact {
    /**
     * The file's path in the trial's folder.
     */
    'path': string;
    /**
     * The number of stored bytes.
     */
    'size': number;
    /**
     * What the bytes are, whatever the file's name: `text/plain`, `image/png`, `image/jpeg`, `image/gif`, `image/webp` or `application/octet-stream`. HTML and SVG are `text/plain`.
     */
    'media_type': string;
    /**
     * The start of a text, up to 4,000 characters. It ends with an ellipsis if the text is longer.
     */
    'preview'?: string;
}

