import { buffer } from 'node:stream/consumers';
import * as word from 'docx';
import PdfDocument from 'pdfkit';
import type { SourceType } from '../../src/shared/files/identity-file';
import type { Dice } from './dice';
import type { Outline, Piece, Style } from './outline';

const PAGE_WIDTH = 595;
const SIDE_WIDTH = 150;

function drawPieces(pdf: PDFKit.PDFDocument, pieces: Piece[], left: number, width: number): void {
  const font = ({ bold, italic, size, color = '#222222' }: Style): PDFKit.PDFDocument =>
    pdf
      .font(`Helvetica${bold ? '-Bold' : italic ? '-Oblique' : ''}`)
      .fontSize(size)
      .fillColor(color);
  for (const piece of pieces) {
    const { style } = piece;
    if (piece.kind === 'heading' && pdf.y > 720) pdf.addPage();
    if (piece.kind === 'heading') font(style).text(piece.text, left, pdf.y + style.size * 0.4, { width });
    if (piece.kind === 'paragraph' && piece.label) {
      font({ ...style, bold: true }).text(`${piece.label} `, left, pdf.y, { width, continued: true });
      font(style).text(piece.text);
    }
    if (piece.kind === 'paragraph' && !piece.label) font(style).text(piece.text, left, pdf.y, { width, lineGap: 2 });
    if (piece.kind === 'list')
      font(style).list(piece.items, left, pdf.y, { width: width - 15, bulletRadius: 1.6, paragraphGap: 3 });
    for (const [at, row] of piece.kind === 'table' ? piece.rows.entries() : []) {
      if (pdf.y > 750) pdf.addPage();
      const [top, height, cellWidth] = [pdf.y, style.size * 2, (width * 0.9) / row.length];
      row.forEach((text, column) => {
        pdf
          .rect(left + column * cellWidth, top, cellWidth, height)
          .lineWidth(0.5)
          .stroke('#999999');
        font({ ...style, bold: at === 0 && 'hasHeader' in piece }).text(text, left + column * cellWidth + 4, top + 5, {
          lineBreak: false,
        });
      });
      pdf.y = top + height;
    }
    pdf.y += 8;
  }
}

function toPdf({ main, side }: Outline, dice: Dice): Promise<Uint8Array> {
  const [left, top] = [dice.between(40, 64), dice.between(40, 90)];
  const pdf = new PdfDocument({ size: 'A4', margins: { top, left, right: left, bottom: 60 } });
  const width = PAGE_WIDTH - 2 * left;
  if (side) {
    pdf.y = top + dice.between(110, 200);
    drawPieces(pdf, side, left + width - SIDE_WIDTH, SIDE_WIDTH);
    pdf.y = top;
  }
  drawPieces(pdf, main, left, side ? width - SIDE_WIDTH - 30 : width);
  pdf.end();
  return buffer(pdf);
}

function toWord({ main }: Outline): Promise<Uint8Array> {
  const run = (text: string, { size, bold, italic }: Style): word.TextRun =>
    new word.TextRun({ text, size: Math.round(size * 2), bold, italics: italic });
  const children = main.flatMap((piece): word.FileChild[] => {
    const { style } = piece;
    if (piece.kind === 'list')
      return piece.items.map((text) => new word.Paragraph({ bullet: { level: 0 }, children: [run(text, style)] }));
    if (piece.kind === 'heading')
      return [new word.Paragraph({ heading: `Heading${piece.level}`, children: [run(piece.text, style)] })];
    if (piece.kind === 'paragraph') {
      return [
        new word.Paragraph({
          style: style.name,
          children: [
            ...(piece.label ? [run(`${piece.label} `, { ...style, bold: true })] : []),
            run(piece.text, style),
          ],
        }),
      ];
    }
    const cell = (text: string): word.TableCell =>
      new word.TableCell({ children: [new word.Paragraph({ children: [run(text, style)] })] });
    return [new word.Table({ rows: piece.rows.map((row) => new word.TableRow({ children: row.map(cell) })) })];
  });
  return word.Packer.toBuffer(new word.Document({ sections: [{ children }] }));
}

function htmlOf(piece: Piece): string {
  const { size, color, name } = piece.style;
  const attributes = `${name ? ` class="${name}"` : ''} style="font-size:${size.toFixed(1)}pt;color:${color ?? '#222'}"`;
  if (piece.kind === 'heading') return `<h${piece.level}${attributes}>${piece.text}</h${piece.level}>`;
  if (piece.kind === 'paragraph')
    return `<p${attributes}>${piece.label ? `<b>${piece.label}</b> ` : ''}${piece.text}</p>`;
  if (piece.kind === 'list') return `<ul${attributes}>${piece.items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
  return `<table>${piece.rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`;
}

const toHtml = ({ main, side = [] }: Outline): string =>
  `<!doctype html><meta charset="utf-8"><header><a href="/">Home</a></header><main><article>${main.map(htmlOf).join('\n')}</article></main><aside>${side.map(htmlOf).join('')}</aside><footer>Invented text</footer>`;

function markdownOf(piece: Piece): string {
  if (piece.kind === 'heading') return `${'#'.repeat(piece.level)} ${piece.text}`;
  if (piece.kind === 'paragraph') return (piece.label ? `**${piece.label}** ` : '') + piece.text;
  return piece.kind === 'list' ? piece.items.map((item) => `- ${item}`).join('\n') : htmlOf(piece);
}

export const EXTENSIONS: Record<SourceType, string> = { pdf: 'pdf', doc: 'docx', web: 'html', markdown: 'md' };

export async function render(type: SourceType, outline: Outline, dice: Dice): Promise<Uint8Array> {
  if (type === 'pdf') return toPdf(outline, dice);
  if (type === 'doc') return toWord(outline);
  return Buffer.from(type === 'web' ? toHtml(outline) : outline.main.map(markdownOf).join('\n\n'));
}
