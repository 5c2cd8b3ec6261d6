import { randomUUID } from 'node:crypto';
import { extname } from 'node:path';
import { Failure } from '../../shared/problem';
import type { UmbracoClient } from '../umbraco/client';
import { guidOf } from '../umbraco/guid';
import { orNull, Refusal } from '../umbraco/refusal';
import { mediaIdOf } from './derived-ids';

export interface MediaFile {
  /** What the media library calls it. */
  name: string;
  fileName: string;
  bytes: Uint8Array;
  isPicture?: boolean;
}

/** The media item that holds a file's bytes, or that will once they are uploaded. */
export interface MediaItem extends MediaFile {
  id: string;
  isUploaded: boolean;
  /** Those that the field which wants it accepts. */
  mediaTypes?: string[];
}

/** Umbraco installs it with this id, and does not let it be deleted. */
const IMAGE_TYPE = 'cc07b313-0843-4aa8-bbda-871c8da728c8';

export async function findMediaFolder(client: UmbracoClient, typedId: string): Promise<string> {
  const id = guidOf(typedId, 'media folder');
  const folder = await orNull(client.call('GET /media/{id}', { id }));
  if (!folder || folder.isTrashed)
    throw new Failure('media-folder-missing', `${client.baseUrl} has no media folder with the id ${id}.`);
  const folderTypes = await client.list('GET /item/media-type/folders', {});
  if (folderTypes.some((type) => type.id === folder.mediaType.id)) return id;
  throw new Failure(
    'media-folder-missing',
    `"${folder.variants[0]?.name}" is a file in the media library, not a folder.`,
  );
}

export async function findMedia(client: UmbracoClient, file: MediaFile): Promise<MediaItem> {
  for (let copy = 0; ; copy++) {
    const id = mediaIdOf(file.bytes, copy);
    const media = await orNull(client.call('GET /media/{id}', { id }));
    if (!media?.isTrashed) return { ...file, id, isUploaded: media !== null };
  }
}

/** The most specific type that takes such files, and that the field accepts. */
async function mediaTypeFor(
  client: UmbracoClient,
  { fileName, isPicture, mediaTypes = [] }: MediaItem,
): Promise<string> {
  const types = await client.list('GET /item/media-type/allowed', {
    fileExtension: extname(fileName).slice(1).toLowerCase(),
  });
  const matched = types.filter(({ matchedFileExtension }) => matchedFileExtension);
  // A site without image processing leaves its Image type out of that list.
  const ids = [...matched, ...(isPicture ? [{ id: IMAGE_TYPE }] : []), ...types].map(({ id }) => id);
  const chosen = ids.find((id) => mediaTypes.includes(id)) ?? ids[0];
  if (chosen) return chosen;
  throw new Failure('upload-refused', `Cannot upload ${fileName}: no media type on the site takes such files.`);
}

async function upload(client: UmbracoClient, item: MediaItem, folderId: string | null): Promise<void> {
  const { id, name, fileName, bytes } = item;
  const mediaType = { id: await mediaTypeFor(client, item) };
  const temporaryFileId = randomUUID();
  const form = new FormData();
  form.set('Id', temporaryFileId);
  form.set('File', new Blob([new Uint8Array(bytes)]), fileName);
  await client.call('POST /temporary-file', { body: form });

  const values = [{ alias: 'umbracoFile', value: { temporaryFileId } }];
  const parent = folderId ? { id: folderId } : null;
  await client.call('POST /media', { body: { id, parent, mediaType, values, variants: [{ name }] } });
}

/** Uploads what the site lacks, once for the same bytes. */
export async function uploadMedia(client: UmbracoClient, items: MediaItem[], folderId: string | null): Promise<void> {
  for (const item of new Map(items.filter(({ isUploaded }) => !isUploaded).map((one) => [one.id, one])).values()) {
    const attempt = (): Promise<void> =>
      upload(client, item, folderId).catch(async (thrown: unknown) => {
        // The reply may have been lost, or another run may have got there first.
        if (!(await orNull(client.call('GET /media/{id}', { id: item.id })))) throw thrown;
      });
    await client.persist(attempt).catch((thrown: unknown) => {
      throw thrown instanceof Refusal
        ? new Failure('upload-refused', `Cannot upload ${item.fileName}: ${thrown.message}`)
        : thrown;
    });
  }
}
