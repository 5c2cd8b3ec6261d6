import { encode } from 'jpeg-js';
import { PDFDocument, PDFName, PDFString } from 'pdf-lib';
import PDFKit from 'pdfkit';
import { parseSource } from '../../src/main/extract/parse-source';
import type { ParsedPdf } from '../../src/main/extract/parsed-source';
import type { Mode } from '../../src/shared/files/studio-file';
import { addTags, texFont, unicodeFont, type TinyTag } from './tiny-pdf-parts';

export interface TinyPage {
  /**
   * Operators. At hand are the fonts /R, /B, /I (italic), /M (monospaced) and /Z (dingbats), TeX's /MI (variables)
   * and /SY (symbols), the patterns /Gradient and /Tiles, and the XObjects /Picture, /Photo (a JPEG), /Cutout (red, with its right half masked) and /Form.
   */
  content: string[];
  form?: string[];
  rotate?: number;
  size?: [number, number];
  cropBox?: number[];
  /** What the letters a, b, c… of the font /U stand for. Each is half an em wide. */
  unicode?: string[];
  /** The widths of those letters, in thousandths of an em, where they differ. */
  widths?: number[];
  links?: { url: string; rect: number[] }[];
  tags?: TinyTag[];
}

export function text(words: string, x: number, y: number, { size = 10, font = 'R', rgb = '0 0 0', angle = 0 } = {}) {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => Number(part((angle * Math.PI) / 180).toFixed(6)));
  const spelt = words
    .replace(/[()\\]/g, '\\$&')
    .replaceAll('•', '\\225')
    .replaceAll('£', '\\243');
  return `BT /${font} ${size} Tf ${rgb} rg ${cos} ${sin} ${-sin!} ${cos} ${x} ${y} Tm (${spelt}) Tj ET`;
}

export const filled = (rgb: string, ...rect: number[]) => `q ${rgb} rg ${rect.join(' ')} re f Q`;

export const PHOTO = encode({ width: 16, height: 8, data: Buffer.alloc(16 * 8 * 4, 90) }).data;

export const picture = (name: string, x: number, y: number, width: number, height: number) =>
  `q ${width} 0 0 ${height} ${x} ${y} cm /${name} Do Q`;

export const PICTURE = 'q 600 0 0 800 0 0 cm /Picture Do Q';

/** Pages are 600 by 800 points, unless they give a size. */
export async function tinyPdf(...pages: (string[] | TinyPage)[]) {
  const document = await PDFDocument.create({ updateMetadata: false });
  const { context } = document;
  const font = (BaseFont: string) => ({ Type: 'Font', Subtype: 'Type1', BaseFont, Encoding: 'WinAnsiEncoding' });
  const stream = (...parts: Parameters<typeof context.stream>) => context.register(context.stream(...parts));
  const Z = { Type: 'Font', Subtype: 'Type1', BaseFont: 'ZapfDingbats' };
  const fonts = {
    R: font('Helvetica'),
    B: font('Helvetica-Bold'),
    I: font('Helvetica-Oblique'),
    M: font('Courier'),
    Z,
    MI: texFont('CMMI10'),
    SY: texFont('CMSY10'),
  };
  const Function = { FunctionType: 2, Domain: [0, 1], C0: [1, 0, 0], C1: [0, 0, 1], N: 1 };
  const tiling = { PatternType: 1, PaintType: 1, TilingType: 1, BBox: [0, 0, 20, 20], XStep: 20, YStep: 20 };
  const Pattern = {
    Gradient: {
      PatternType: 2,
      Shading: { ShadingType: 2, ColorSpace: 'DeviceRGB', Coords: [0, 0, 600, 0], Function },
    },
    Tiles: stream(filled('0 0.5 0', 0, 0, 15, 15), { ...tiling, Resources: {} }),
  };
  const image = (bytes: Uint8Array, Width: number, Height: number, more: object) =>
    stream(bytes, { Subtype: 'Image', Width, Height, ColorSpace: 'DeviceRGB', BitsPerComponent: 8, ...more });
  const grey = { ColorSpace: 'DeviceGray' };
  const images = {
    Picture: image(Uint8Array.of(97), 1, 1, grey),
    Photo: image(PHOTO, 16, 8, { Filter: 'DCTDecode' }),
    Cutout: image(Uint8Array.of(255, 0, 0, 255, 0, 0), 2, 1, { SMask: image(Uint8Array.of(255, 0), 2, 1, grey) }),
  };

  for (const spec of pages) {
    const page: TinyPage = Array.isArray(spec) ? { content: spec } : spec;
    const { content, form = [], rotate = 0, cropBox, unicode, widths, links = [], tags } = page;
    const { node, ref } = document.addPage(page.size ?? [600, 800]);
    const Font = { ...fonts, ...(unicode && { U: unicodeFont(context, unicode, widths) }) };
    for (const { url, rect } of links) {
      node.addAnnot(
        context.register(context.obj({ Subtype: 'Link', Rect: rect, A: { S: 'URI', URI: PDFString.of(url) } })),
      );
    }
    if (tags) addTags(document, node, ref, tags);
    const Form = stream(form.join('\n'), { Subtype: 'Form', BBox: [0, 0, 600, 800], Resources: { Font } });
    node.set(PDFName.of('Resources'), context.obj({ Font, Pattern, XObject: { ...images, Form } }));
    node.set(PDFName.of('Contents'), stream(content.join('\n')));
    node.set(PDFName.of('Rotate'), context.obj(rotate));
    if (cropBox) node.set(PDFName.of('CropBox'), context.obj(cropBox));
  }
  return document.save({ useObjectStreams: false });
}

export async function protectedPdf(words: string, userPassword: string) {
  const document = new PDFKit({ userPassword, pdfVersion: '1.7' });
  document.text(words).end();
  const chunks: Buffer[] = [];
  for await (const chunk of document) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

export async function parsedPdf(pages: (string[] | TinyPage)[], mode: Mode = 'updoc') {
  return (await parseSource({ name: 'tiny.pdf', bytes: await tinyPdf(...pages) }, { mode })) as ParsedPdf;
}
