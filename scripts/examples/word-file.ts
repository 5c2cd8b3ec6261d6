import { Document, HeadingLevel, ImageRun, Packer, Paragraph, TextRun } from 'docx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { PICTURE } from './landscape';
import { chaptersOf, type Chapter } from './markdown';
import { COMPANY, MADE_ON, SMALL_PRINT, type Tour } from './tours';

const PICTURE_WIDTH = 600;

const paragraphsOf = ({ heading, text, days = [], items = [] }: Chapter): Paragraph[] => [
  new Paragraph({ text: heading, heading: HeadingLevel.HEADING_2 }),
  ...(text ? [new Paragraph(text)] : []),
  ...days.flatMap((day) => [
    new Paragraph({ text: day.heading, heading: HeadingLevel.HEADING_3 }),
    new Paragraph(day.text),
  ]),
  ...items.map((item) => new Paragraph({ text: item, bullet: { level: 0 } })),
];

/** The library stamps the time of making on the document and on each entry of its archive. */
function withoutTimeOfMaking(archive: Uint8Array): Uint8Array {
  const entries = unzipSync(archive);
  const properties = strFromU8(entries['docProps/core.xml'] ?? new Uint8Array());
  entries['docProps/core.xml'] = strToU8(properties.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, MADE_ON.toISOString()));
  // Archives hold local time, so a time without a zone gives the same bytes everywhere.
  return zipSync(entries, { mtime: MADE_ON.toISOString().replace('Z', '') });
}

export async function makeWordFile(tour: Tour, picture: Buffer): Promise<Uint8Array> {
  const heading = (points: number): object => ({
    run: { font: 'Georgia', size: points * 2, bold: true, color: tour.colours.band },
    paragraph: { spacing: { before: 280, after: 100 }, keepNext: true },
  });
  const image = new ImageRun({
    type: 'jpg',
    data: picture,
    transformation: { width: PICTURE_WIDTH, height: Math.round((PICTURE_WIDTH * PICTURE.height) / PICTURE.width) },
    altText: { name: 'Landscape', title: tour.region, description: `A view of ${tour.region}` },
  });
  const children = [
    new Paragraph({ text: tour.title, heading: HeadingLevel.HEADING_1 }),
    new Paragraph(`Region: ${tour.region}`),
    new Paragraph({ children: [new TextRun({ text: tour.facts, bold: true })] }),
    new Paragraph({ children: [image] }),
    ...chaptersOf(tour).flatMap(paragraphsOf),
  ];
  const body = { run: { font: 'Calibri', size: 22 }, paragraph: { spacing: { after: 120 } } };
  const document = new Document({
    title: tour.title,
    description: SMALL_PRINT,
    creator: COMPANY,
    lastModifiedBy: COMPANY,
    styles: { default: { document: body, heading1: heading(28), heading2: heading(16), heading3: heading(12) } },
    sections: [{ children }],
  });
  return withoutTimeOfMaking(await Packer.toBuffer(document));
}
