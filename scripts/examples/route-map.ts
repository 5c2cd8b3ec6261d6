import { tenths } from '../../src/shared/tenths';
import { hash, ridge, wave } from './noise';
import type { Tour } from './tours';

export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

function drawContours(pdf: PDFKit.PDFDocument, seed: number, { x, y, width, height }: Frame): void {
  for (let hill = 0; hill < 3; hill++) {
    const centreX = x + width * (hill % 2 === 0 ? 0.2 : 0.85);
    const centreY = y + (height * (hill + 0.3 + hash(seed, hill) * 0.4)) / 3;
    for (let ring = 1; ring < 8; ring++) {
      const points = Array.from({ length: 48 }, (_, step) => {
        const angle = (step / 48) * 2 * Math.PI;
        const swell = wave(seed + hill, 4 + Math.cos(angle) * 1.2) + wave(seed - hill, 9 + Math.sin(angle) * 1.2);
        const radius = ring * 9 * (1 + swell * 0.16);
        return [centreX + Math.cos(angle) * radius, centreY + Math.sin(angle) * radius * 0.85].map(tenths);
      });
      pdf.polygon(...points).stroke();
    }
  }
}

/** A decorative map, with a stop for each day. */
export function drawRouteMap(pdf: PDFKit.PDFDocument, tour: Tour, frame: Frame): void {
  const { x, y, width, height } = frame;
  const { seed } = tour.scene;
  const along = (share: number): [number, number] => [
    tenths(x + width * (0.5 + ridge(seed, share * 3.5, 0.35) * 0.27)),
    tenths(y + 30 + (height - 60) * share),
  ];

  pdf.save().roundedRect(x, y, width, height, 6).clip();
  pdf.rect(x, y, width, height).fill(tour.colours.band);
  pdf.lineWidth(0.5).lineJoin('tenths').strokeColor('#FFFFFF', 0.18);
  drawContours(pdf, seed, frame);

  pdf.moveTo(...along(0));
  for (let step = 1; step <= 120; step++) pdf.lineTo(...along(step / 120));
  pdf.lineWidth(1.6).lineCap('tenths').dash(3, { space: 4 }).strokeColor('#FFD35A', 1).stroke().undash();
  tour.days.forEach((_, day) => {
    pdf.circle(...along(day / (tour.days.length - 1)), 4.5).fillAndStroke('#FFFFFF', '#FFD35A');
  });
  pdf.restore();
}
