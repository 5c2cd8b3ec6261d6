import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { drawRouteMap } from './route-map';
import { COMPANY, MADE_ON, SMALL_PRINT, type Tour } from './tours';

type Pdf = PDFKit.PDFDocument;

const PAGE = { width: 595, height: 842 };
const MAIN = { x: 44, width: 318 };
const PANEL = { x: 386, width: 165 };
const PANEL_TEXT = { x: PANEL.x + 14, width: PANEL.width - 26 };
const FULL = { x: MAIN.x, width: 507 };
const INK = '#22262B';

/** Lora and Lato are under the SIL Open Font License, which allows embedding. */
const font = (family: string, cut: string): string =>
  createRequire(import.meta.url).resolve(`@fontsource/${family}/files/${family}-latin-${cut}.woff`);

const STYLES = {
  region: { font: font('lato', '700-normal'), size: 10, gap: 0, after: 2 },
  title: { font: font('lora', '700-normal'), size: 38, gap: 0, after: 6 },
  facts: { font: font('lato', '700-normal'), size: 14, gap: 0, after: 5 },
  themes: { font: font('lato', '400-normal'), size: 11.5, gap: 0, after: 0 },
  summary: { font: font('lora', '400-italic'), size: 16, gap: 3, after: 14 },
  heading: { font: font('lora', '700-normal'), size: 22, gap: 0, after: 16 },
  subheading: { font: font('lato', '700-normal'), size: 13, gap: 0, after: 6 },
  body: { font: font('lato', '400-normal'), size: 11, gap: 5, after: 20 },
  panel: { font: font('lato', '400-normal'), size: 10, gap: 4, after: 3 },
  footer: { font: font('lato', '400-normal'), size: 8, gap: 0, after: 0 },
};

function write(pdf: Pdf, column: typeof MAIN, style: keyof typeof STYLES, colour: string, text: string): void {
  const { font, size, gap, after } = STYLES[style];
  pdf.font(font).fontSize(size).fillColor(colour);
  pdf.text(text, column.x, pdf.y, { width: column.width, lineGap: gap });
  pdf.y += after;
}

function addPage(pdf: Pdf, tour: Tour, bandHeight: number): void {
  pdf.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
  pdf.rect(0, 0, PAGE.width, bandHeight).fill(tour.colours.band);
  pdf.rect(FULL.x, 796, FULL.width, 0.6).fill('#D5D8DC');
  pdf.y = 805;
  write(pdf, FULL, 'footer', '#6B7280', `${COMPANY} · ${SMALL_PRINT}`);
}

function drawFront(pdf: Pdf, tour: Tour, picture: Buffer): void {
  const { band, tint } = tour.colours;
  addPage(pdf, tour, 160);
  pdf.y = 34;
  write(pdf, FULL, 'region', '#E4ECF2', tour.region);
  write(pdf, FULL, 'title', '#FFFFFF', tour.title);
  write(pdf, FULL, 'facts', '#FFD35A', tour.facts);
  write(pdf, FULL, 'themes', '#E4ECF2', `${tour.grade} walking · ${tour.themes.join(', ')}`);
  pdf.image(picture, 0, 160, { width: PAGE.width });

  pdf.y = 512;
  write(pdf, MAIN, 'summary', band, tour.summary);
  pdf.rect(MAIN.x, pdf.y, 40, 2).fill('#E5B23A');
  pdf.y += 18;
  write(pdf, MAIN, 'body', INK, tour.introduction);

  pdf.roundedRect(PANEL.x, 506, PANEL.width, 266, 6).fill(tint);
  pdf.y = 522;
  write(pdf, PANEL_TEXT, 'subheading', band, tour.includedHeading);
  for (const item of tour.included) write(pdf, PANEL_TEXT, 'panel', INK, `• ${item}`);
  pdf.y += 18;
  write(pdf, PANEL_TEXT, 'subheading', band, 'Good to know');
  write(pdf, PANEL_TEXT, 'panel', INK, tour.goodToKnow);
}

function drawBack(pdf: Pdf, tour: Tour, picture: Buffer): void {
  const { band, tint } = tour.colours;
  addPage(pdf, tour, 52);
  pdf.y = 20;
  write(pdf, FULL, 'region', '#FFFFFF', `${tour.title} · ${tour.region}`);

  pdf.y = 88;
  write(pdf, MAIN, 'heading', band, 'Day by day');
  for (const day of tour.days) {
    write(pdf, MAIN, 'subheading', band, day.heading);
    write(pdf, MAIN, 'body', INK, day.text);
  }
  // A short tour leaves room for a detail of the picture.
  const room = 772 - pdf.y;
  if (room > 100) {
    pdf.save().roundedRect(MAIN.x, pdf.y, MAIN.width, room, 6).clip();
    pdf.image(picture, MAIN.x, pdf.y, { cover: [MAIN.width, room], align: 'center', valign: 'center' }).restore();
  }

  pdf.roundedRect(PANEL.x, 88, PANEL.width, 150, 6).fill(tint);
  pdf.y = 106;
  write(pdf, PANEL_TEXT, 'subheading', band, 'Where you stay');
  write(pdf, PANEL_TEXT, 'panel', INK, tour.stay);
  drawRouteMap(pdf, tour, { ...PANEL, y: 254, height: 518 });
}

export function makeBrochure(tour: Tour, picture: Buffer): Promise<Buffer> {
  const info = { Title: tour.title, Author: COMPANY, CreationDate: MADE_ON };
  const pdf = new PDFDocument({ autoFirstPage: false, lang: 'en-GB', info });
  // Opened once, the picture is stored once for both pages.
  const opened = (pdf as unknown as { openImage(bytes: Buffer): Buffer }).openImage(picture);
  drawFront(pdf, tour, opened);
  drawBack(pdf, tour, opened);
  pdf.end();
  return buffer(pdf);
}
