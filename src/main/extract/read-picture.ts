import { Failure, messageOf } from '../../shared/problem';
import type { ParseOptions, PictureFile } from './parsed-source';
import { sniffType } from './sniff-type';
import type { SourceInput } from './source-input';
import { unreadable } from './unreadable';

async function find(input: SourceInput, ref: string, options: ParseOptions): Promise<PictureFile | undefined> {
  switch (sniffType(input, options.expectedType)) {
    case 'pdf':
      return (await import('./pdf/pictures/pdf-picture')).pdfPicture(input, ref, options);
    default:
      return undefined;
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
