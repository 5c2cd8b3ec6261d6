import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { makeBrochure } from './brochure';
import { paintLandscape } from './landscape';
import { makeMarkdown } from './markdown';
import { TOURS } from './tours';
import { makeWebPage } from './web-page';
import { makeWordFile } from './word-file';

/** Every tour has a brochure; this many also come in the other formats. */
const OTHER_SAMPLES = 3;

const workflows = process.argv[2] ?? 'workflows';

async function save(workflow: string, name: string, content: string | Uint8Array): Promise<void> {
  const folder = join(workflows, workflow, 'samples');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, name), content);
  console.log(join(folder, name));
}

for (const [at, tour] of TOURS.entries()) {
  const picture = paintLandscape(tour.scene);
  await save('walkingTourPdf', `${tour.slug}.pdf`, await makeBrochure(tour, picture));
  if (at >= OTHER_SAMPLES) continue;
  await save('walkingTourWeb', `${tour.slug}.html`, makeWebPage(tour, picture));
  await save('walkingTourMarkdown', `${tour.slug}.md`, makeMarkdown(tour));
  await save('walkingTourWord', `${tour.slug}.docx`, await makeWordFile(tour, picture));
}
