import type { Block } from '../../shared/content';
import { MAX_NAME_LENGTH } from '../../shared/page-preview';
import { partOf, type Section } from '../../shared/section';
import { sameText } from '../../shared/slug';
import { writtenTargets } from '../../shared/targets';
import { modeOf, type Workflow } from '../../shared/workflow';
import { renderText } from '../content/render';
import { textOfBlock } from '../content/to-text';
import type { Written } from './collect-writes';

function nameFieldOf(workflow: Workflow): string | undefined {
  const aliases = writtenTargets(workflow).flatMap(({ block, property }) => (block ? [] : [property.alias]));
  return workflow.studio?.nameField || (aliases.find((alias) => alias === 'pageTitle') ?? aliases[0]);
}

/** A lone rule's content stands in for its title, and may be the whole document. */
function couldBeName(blocks: Block[]): boolean {
  let length = 0;
  return blocks.every((block) => (length += textOfBlock(block).length) <= MAX_NAME_LENGTH);
}

export function pageName(workflow: Workflow, sections: Section[], written: Written[]): string {
  const [mode, nameField] = [modeOf(workflow), nameFieldOf(workflow)];
  const named = written.find(({ target }) => !target.block && sameText(target.property.alias, nameField));
  const titles = sections.filter(({ included }) => included).map((section) => partOf(section, 'title'));
  for (const blocks of [named?.blocks ?? [], ...(mode === 'updoc' ? titles : titles.filter(couldBeName))]) {
    const text = renderText(blocks, mode);
    if (text) return mode === 'updoc' ? text : text.replace(/\s+/g, ' ');
  }
  return '';
}
