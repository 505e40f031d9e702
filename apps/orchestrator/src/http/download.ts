import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

/** A file to save, never one for the browser to show: its content may be a user's. */
export function download(
  name: string,
  content: Uint8Array | Readable,
  type = 'application/octet-stream',
): StreamableFile {
  const escaped = encodeURIComponent(name.replace(/^.*[\\/]/, '').replace(/\p{Cs}/gu, '_')).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16)}`,
  );
  const options = { type, disposition: `attachment; filename*=UTF-8''${escaped}` };
  // The constructor has one signature for each.
  return content instanceof Readable
    ? new StreamableFile(content, options)
    : new StreamableFile(content, options);
}
