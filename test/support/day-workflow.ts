import { blockKey } from '../../e2e/umbraco/seed/ids';
import type { TestSite } from '../../e2e/umbraco/start';
import { connect } from '../../src/main/umbraco/client';
import { makeDestination } from '../../src/main/umbraco/make-destination';
import { loadWorkflow } from '../../src/main/workspace/load-workflow';
import { saveWorkflow } from '../../src/main/workspace/save-workflow';
import { newWorkflow } from '../../src/shared/new-workflow';
import type { Workflow } from '../../src/shared/workflow';
import { tempFolder } from './temp-folder';

const rule = (role: string, part: string, type: string, value: unknown) => ({
  id: role,
  role,
  part,
  format: 'auto',
  conditions: [{ type, value }],
});

/** A studio-mode Markdown workflow: the title, a quoted summary, and a block for each second-level heading. */
export async function dayWorkflow(
  site: TestSite,
  blueprintId: string,
  block: string,
  extra: Record<string, string> = {},
) {
  const destination = await makeDestination(connect(site), blueprintId);
  const blank = newWorkflow({ name: 'Days', sourceType: 'markdown', mode: 'studio', destination });
  const days = {
    id: 'days',
    name: 'Days',
    rules: [rule('Day', 'title', 'headingLevelEquals', 2), rule('Text', 'content', 'kindEquals', 'paragraph')],
  };
  const rules = [rule('Title', 'content', 'headingLevelEquals', 1), rule('Summary', 'content', 'kindEquals', 'quote')];
  const repeated = (part: string, target: string) => ({
    source: `group:days.${part}`,
    destinations: [{ target, blockKey: blockKey(block), repeat: true }],
  });
  const mappings = [
    ...Object.entries({ pageTitle: 'title.content', ...extra }).map(([target, source]) => ({
      source,
      destinations: [{ target }],
    })),
    repeated('title', 'heading'),
    repeated('content', 'text'),
  ];
  const folder = tempFolder();
  const written = {
    ...blank,
    source: { ...blank.source, areaRules: { content: { groups: [days], rules } } },
    map: { ...blank.map, mappings },
  };
  await saveWorkflow(folder, written as unknown as Workflow);
  return { folder, workflow: (await loadWorkflow(folder)).workflow };
}

export const tourText = (title: string, days: string[], summary = 'A walk') =>
  [`# ${title}`, `> ${summary}`, ...days.flatMap((text, at) => [`## Day ${at + 1}`, text])].join('\n\n');
