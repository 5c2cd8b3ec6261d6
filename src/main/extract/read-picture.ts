import { imageMeta } from 'image-meta';
import { Failure, messageOf } from '../../shared/problem';
import { linkedPicture } from './linked-picture';
import type { ParseOptions, PictureFile } from './parsed-source';
import { sniffType } from './sniff-type';
import type { SourceInput } from './source-input';
import { unreadable } from './unreadable';

const MEDIA_TYPES = new Map(['png', 'gif', 'webp', 'avif', 'bmp', 'tiff'].map((type) => [type, `image/${type}`])).set(
  'jpg',
  'image/jpeg',
);

function formatOf(bytes: Uint8Array): string | undefined {
  try {
    return imageMeta(bytes).type;
  } catch {
    return undefined;
  }
}

/** By content, so that no other file passes for a picture. SVG is left out because it can hold scripts. */
function typed(bytes: Uint8Array | undefined, { name }: SourceInput, ref: string): PictureFile | undefined {
  const mediaType = bytes && MEDIA_TYPES.get(formatOf(bytes) ?? '');
  if (bytes && !mediaType)
    throw new Failure(
      'picture-unsupported',
      `The picture ${ref} of ${name} is not a JPEG, PNG, GIF, WebP, AVIF, BMP or TIFF.`,
      { file: name },
    );
  return bytes && mediaType ? { bytes, mediaType } : undefined;
}

async function find(input: SourceInput, ref: string, options: ParseOptions): Promise<PictureFile | undefined> {
  switch (sniffType(input, options.expectedType)) {
    case 'pdf':
      return (await import('./pdf/pictures/pdf-picture')).pdfPicture(input, ref, options);
    case 'doc':
      return typed(new (await import('./word/word-package')).WordPackage(input).unpack(ref), input, ref);
    default:
      return typed(await linkedPicture(input, ref), input, ref);
  }
}

/** The bytes of the picture that a `Picture.ref` names. */
export async function readPicture(input: SourceInput, ref: string, options: ParseOptions): Promise<PictureFile> {
  const picture = await find(input, ref, options).catch((thrown: unknown) => {
    if (thrown instanceof Failure) throw thrown;
    throw unreadable('parser-failed', input.name, `the reader failed on a picture (${messageOf(thrown)})`);
  });
  if (!picture) throw unreadable('picture-missing', input.name, `it has no picture “${ref}”`);
  return picture;
}
