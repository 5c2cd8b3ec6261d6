import type { Tour } from './tours';

/** The chapters that the Markdown and Word samples share. */
export interface Chapter {
  heading: string;
  text?: string;
  days?: Tour['days'];
  items?: string[];
}

export const chaptersOf = (tour: Tour): Chapter[] => [
  { heading: 'In brief', text: tour.summary },
  { heading: 'Introduction', text: tour.introduction },
  { heading: 'Day by day', days: tour.days },
  { heading: 'Included', items: tour.included },
  { heading: 'Good to know', text: tour.goodToKnow },
  { heading: 'Where you stay', text: tour.stay },
];

export function makeMarkdown(tour: Tour): string {
  const chapters = chaptersOf(tour).flatMap(({ heading, text = [], days = [], items }) => [
    `## ${heading}`,
    text,
    days.flatMap((day) => [`### ${day.heading}`, day.text]),
    items?.map((item) => `- ${item.replaceAll('*', '\\*')}`).join('\n') ?? [],
  ]);
  return `${[`# ${tour.title}`, `Region: ${tour.region}`, tour.facts, ...chapters.flat()].join('\n\n')}\n`;
}
