import tours from './tours.json' with { type: 'json' };

/** One invented walking holiday. Every example document is made from one of these. */
export type Tour = (typeof tours)[number];
export type Scene = Tour['scene'];

export const TOURS: Tour[] = tours;

export const COMPANY = 'Stile & Compass';
export const SMALL_PRINT = 'An invented holiday from an invented company, made as an example for UpDoc Studio.';

/** Stamped on the files in place of the time of making, so that each run gives the same bytes. */
export const MADE_ON = new Date('2026-01-01T12:00:00Z');
