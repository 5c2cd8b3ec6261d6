import { randomUUID } from 'node:crypto';
import { extname } from 'node:path';
import { Failure } from '../../shared/problem';
import type { SourceInput } from '../extract/source-input';
import type { UmbracoClient } from '../umbraco/client';
import { orNull, Refusal } from '../umbraco/refusal';
import { mediaIdOf } from './derived-ids';

/** The media item that holds a source's bytes, or that will once they are uploaded. */
export interface SourceMedia {
  id: string;
  isUploaded: boolean;
}

export async function findSourceMedia(client: UmbracoClient, { bytes }: SourceInput): Promise<SourceMedia> {
  for (let copy = 0; ; copy++) {
    const id = mediaIdOf(bytes, copy);
    const media = await orNull(client.call('GET /media/{id}', { id }));
    if (!media?.isTrashed) return { id, isUploaded: media !== null };
  }
}

async function upload(client: UmbracoClient, id: string, { name, bytes }: SourceInput): Promise<void> {
  const fileExtension = extname(name).slice(1).toLowerCase();
  const types = await client.list('GET /item/media-type/allowed', { fileExtension });
  const type = types.find(({ matchedFileExtension }) => matchedFileExtension) ?? types[0];
  if (!type) throw new Failure('upload-refused', `Cannot upload ${name}: no media type on the site takes such files.`);

  const temporaryFileId = randomUUID();
  const form = new FormData();
  form.set('Id', temporaryFileId);
  form.set('File', new Blob([new Uint8Array(bytes)]), name);
  await client.call('POST /temporary-file', { body: form });

  const values = [{ alias: 'umbracoFile', value: { temporaryFileId } }];
  await client.call('POST /media', { body: { id, mediaType: { id: type.id }, values, variants: [{ name }] } });
}

export async function uploadSourceMedia(client: UmbracoClient, id: string, input: SourceInput): Promise<void> {
  try {
    await upload(client, id, input);
  } catch (thrown) {
    // The reply may have been lost, or another run may have got there first.
    if (await client.call('GET /media/{id}', { id }).catch(() => null)) return;
    throw thrown instanceof Refusal
      ? new Failure('upload-refused', `Cannot upload ${input.name}: ${thrown.message}`)
      : thrown;
  }
}
