import { join } from 'node:path';

const folder = process.env.UPDOC_TEST_DATA;

/** Other people's documents are read in place and never copied into the project. */
export const hasTestData = Boolean(folder);

export const testData = (...steps: string[]) => join(folder ?? '', ...steps);
