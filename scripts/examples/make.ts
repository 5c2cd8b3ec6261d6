import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { makeBrochure } from './brochure';
import { paintLandscape } from './landscape';
import { TOURS } from './tours';

const workflows = process.argv[2] ?? 'workflows';

async function save(workflow: string, name: string, content: string | Uint8Array): Promise<void> {
  const folder = join(workflows, workflow, 'samples');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, name), content);
  console.log(join(folder, name));
}

for (const tour of TOURS) {
  const picture = paintLandscape(tour.scene);
  await save('walkingTourPdf', `${tour.slug}.pdf`, await makeBrochure(tour, picture));
}
