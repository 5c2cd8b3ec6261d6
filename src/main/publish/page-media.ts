import { imageMeta } from 'image-meta';
import type { Picture } from '../../shared/content';
import type { FilledField, PagePreview } from '../../shared/page-preview';
import { Failure, problemOf, warning, type Problem } from '../../shared/problem';
import { slug } from '../../shared/slug';
import { asClause } from '../../shared/wording';
import type { SourceInput } from '../extract/source-input';
import type { UmbracoClient } from '../umbraco/client';
import { mediaOf } from './editor-value';
import { findMedia, type MediaFile, type MediaItem } from './media';

/** A source, the page that it would become, and the way to its pictures. */
export interface PageSource {
  input: SourceInput;
  preview: PagePreview;
  readPicture(picture: Picture): Promise<Uint8Array>;
}

export interface PageMedia {
  /** By a picture's ref. Null stands for the source itself. */
  items: Map<string | null, MediaItem>;
  problems: Problem[];
}

/** SVG is left out: it can hold scripts, which would then be served from the site's own address. */
const WEB_FORMATS = ['jpg', 'png', 'gif', 'webp', 'avif'];

function picturesOf(field: FilledField): Picture[] {
  const media = mediaOf(field);
  return media?.media === 'picture' ? [media.picture] : (field.pictures ?? []);
}

export const isSourceFile = (field: FilledField): boolean => mediaOf(field)?.media === 'sourceFile';

export const mediaRefsOf = (field: FilledField): (string | null)[] =>
  isSourceFile(field) ? [null] : picturesOf(field).map(({ ref }) => ref);

function formatOf(bytes: Uint8Array): string {
  let format: string | undefined;
  try {
    format = imageMeta(bytes).type;
  } catch {
    format = undefined;
  }
  if (format && WEB_FORMATS.includes(format)) return format;
  throw new Failure('picture-format', 'It is not a JPEG, PNG, GIF, WebP or AVIF file.');
}

async function fileOf(source: PageSource, picture: Picture, number: number): Promise<MediaFile> {
  const bytes = await source.readPicture(picture);
  const fallback = number === 1 ? source.preview.name : `${source.preview.name} ${number}`;
  const name = (picture.alt.replace(/\s+/g, ' ').trim() || fallback).slice(0, 200);
  return { name, fileName: `${slug(name).slice(0, 80) || 'picture'}.${formatOf(bytes)}`, bytes, isPicture: true };
}

/** Finds the media item for each file that a page needs, and uploads nothing. */
export async function findPageMedia(client: UmbracoClient, source: PageSource): Promise<PageMedia> {
  const { name, bytes } = source.input;
  const { fields } = source.preview;
  const media: PageMedia = { items: new Map(), problems: [] };
  if (fields.some(isSourceFile)) media.items.set(null, await findMedia(client, { name, fileName: name, bytes }));

  const pictures = new Map(fields.flatMap(picturesOf).map((picture) => [picture.ref, picture]));
  for (const [at, picture] of [...pictures.values()].entries()) {
    const file = await fileOf(source, picture, at + 1).catch((thrown: unknown) => {
      const { code, message } = problemOf(thrown);
      const called = picture.alt ? `The picture "${picture.alt}"` : `Picture ${at + 1}`;
      media.problems.push(
        warning(
          code === 'picture-linked' ? code : 'picture-missing',
          `${called} is not uploaded: ${asClause(message)}`,
        ),
      );
    });
    if (file) media.items.set(picture.ref, await findMedia(client, file));
  }
  return media;
}
