import { fileURLToPath } from 'node:url';
import type { Tour } from '../../scripts/examples/tours';

export const example = (path: string) => fileURLToPath(new URL(`../../workflows/${path}`, import.meta.url));

/** Markup without the differences that do not show: line breaks, paragraphs in list items, and the spelling of &. */
export const plainMarkup = (markup: unknown) =>
  String(markup)
    .replaceAll('\n', '')
    .replace(/<li><p>(.*?)<\/p><\/li>/g, '<li>$1</li>')
    .replace(/&(amp|#x26);/g, '&');

/** The rich text that a tour's documents should give. */
export const markupOf = (tour: Tour) => ({
  introduction: `<p>${tour.introduction}</p>`,
  itinerary: tour.days.map(({ heading, text }) => `<h3>${heading}</h3><p>${text}</p>`).join(''),
  included: `<ul>${tour.included.map((item) => `<li>${item}</li>`).join('')}</ul>`,
  goodToKnow: `<p>${tour.goodToKnow}</p>`,
});
