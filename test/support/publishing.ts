import { newParent } from '../../e2e/umbraco/pages';
import { blockKey } from '../../e2e/umbraco/seed/ids';
import type { TestSite } from '../../e2e/umbraco/start';
import { inProcessParser } from '../../src/main/extract/parse-source';
import { evaluate } from '../../src/main/studio/evaluate';
import { publishEvaluation } from '../../src/main/studio/publish-sources';
import { connect } from '../../src/main/umbraco/client';
import type { Fetch } from '../../src/main/umbraco/exchange';
import { makeDestination } from '../../src/main/umbraco/make-destination';
import { newWorkflow } from '../../src/shared/new-workflow';
import type { PublishOptions } from '../../src/shared/publishing';

/**
 * A Markdown workflow for a blueprint, with a parent page of its own.
 * `texts` are by target: `field`, or `block.field` with a seeded block's name. `$sourceFile` maps the file.
 */
export async function publishing(site: TestSite, blueprintId: string, texts: Record<string, string>) {
  const client = connect(site);
  const destination = await makeDestination(client, blueprintId);
  const workflow = newWorkflow({ name: 'Notes', sourceType: 'markdown', mode: 'updoc', destination });
  workflow.map.mappings = Object.entries(texts).map(([path, text], at) => {
    const [target = '', block] = path.split('.').reverse();
    const source = text === '$sourceFile' ? text : `part-${at}.content`;
    return { source, enabled: true, destinations: [{ target, blockKey: block && blockKey(block) }] };
  });
  const parentId = await newParent(site);

  async function publish(
    options: PublishOptions & { name?: string; file?: string; edits?: object; fetch?: Fetch } = {},
  ) {
    const parts = Object.values({ ...texts, ...options.edits }).map((text, at) => `# Part ${at}\n\n${text}\n`);
    const input = { name: options.file ?? 'notes.md', bytes: new TextEncoder().encode(parts.join('\n')) };
    const evaluation = await evaluate(workflow, input, inProcessParser);
    // The workflow's own warnings are tested with the mapping.
    const evaluated = { ...evaluation, problems: [] };
    const result = await publishEvaluation(connect(site, options.fetch), workflow, input, evaluated, {
      parentId,
      ...options,
    });
    return { ...result, id: result.id!, codes: result.problems.map(({ code }) => code) };
  }
  return { client, workflow, parentId, publish };
}
