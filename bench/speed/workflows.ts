import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AreaTemplateFile } from '../../src/shared/files/area-template-file';
import { MapFile } from '../../src/shared/files/map-file';
import { withDefaults } from '../../src/shared/files/normalise';
import { SourceFile } from '../../src/shared/files/source-file';
import type { Mode } from '../../src/shared/files/studio-file';
import { newWorkflow } from '../../src/shared/new-workflow';
import type { Workflow } from '../../src/shared/workflow';

const WHOLE_PAGE = { x: 0, y: 0, width: 5000, height: 5000 };

/**
 * For any PDF: large text goes to one field, and all other text to a rich-text field. `updoc` mode would read only
 * the filled panels of a file that has some, so there an area is drawn round each of `pages` pages.
 */
export function wholeTextWorkflow(mode: Mode, pages = 0): Workflow {
  const areas = Array.from({ length: pages }, (_, at) => ({ name: 'Content', page: at + 1, bounds: WHOLE_PAGE }));
  const fields = [
    { alias: 'title', type: 'text' },
    { alias: 'body', type: 'richText' },
  ];
  const rules = [
    { id: 'title', role: 'Title', conditions: [{ type: 'fontSizeAbove', value: 16 }] },
    { id: 'body', role: 'Body', conditions: [{ type: 'fontSizeBelow', value: 100 }] },
  ];
  const mappings = fields.map(({ alias }) => ({
    source: `${alias}.content`,
    sourceKey: alias,
    destinations: [{ target: alias }],
  }));
  return {
    ...newWorkflow({ name: `Whole text ${mode}`, sourceType: 'pdf', mode, destination: { fields } }),
    source: withDefaults(SourceFile, { sourceTypes: ['pdf'], areaRules: { content: { groups: [], rules } } }),
    areaTemplate: mode === 'updoc' && pages > 0 ? withDefaults(AreaTemplateFile, { areas }) : null,
    map: withDefaults(MapFile, { mappings }),
  };
}

/** Copies the example's workflow into `folder`, set to `mode`. */
export async function copyOfExample(example: string, folder: string, mode: Mode): Promise<string> {
  const copy = join(folder, `example-${mode}`);
  await cp(example, copy, { recursive: true });
  const settings = JSON.parse(await readFile(join(example, 'studio.json'), 'utf8')) as object;
  await writeFile(join(copy, 'studio.json'), JSON.stringify({ ...settings, mode }));
  return copy;
}
