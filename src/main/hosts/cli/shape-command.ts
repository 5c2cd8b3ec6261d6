import type { Command } from 'commander';
import type { AreaDetection } from '../../../shared/element';
import { problemOf, type Outcome } from '../../../shared/problem';
import { modeOf, sourceTypeOf, type Workflow } from '../../../shared/workflow';
import { expandSources, openSource } from '../../extract/open-source';
import { detectAreas } from '../../shape/areas/detect-areas';
import { shape } from '../../shape/shape';
import { toTransformFile, type TransformOutput } from '../../shape/transform-output';
import { parseFor, type EvaluateOptions } from '../../studio/source-values';
import { loadWorkflow } from '../../workspace/load-workflow';
import { loadStoredDetection } from '../../workspace/stored-elements';
import { print, printJson, reportProblems, tell } from './output';
import { withParser } from './parser';
import { typeWantedBy } from './workflow-argument';

function transformOf(workflow: Workflow, detection: Outcome<AreaDetection>): TransformOutput {
  const shaped = shape(detection.value, workflow);
  const problems = [...detection.problems, ...shaped.problems];
  reportProblems(problems);
  return toTransformFile(shaped.value, modeOf(workflow), problems);
}

async function run(folder: string, source: string | undefined, options: EvaluateOptions): Promise<void> {
  const { workflow } = await loadWorkflow(folder, typeWantedBy(source ? [source] : []));
  if (source === undefined)
    return printJson(transformOf(workflow, { value: loadStoredDetection(folder), problems: [] }));

  await withParser(async (parser) => {
    for (const location of await expandSources([source], sourceTypeOf(workflow))) {
      if (location !== source) tell(location);
      try {
        const parsed = await parseFor(workflow, await openSource(location), parser, options);
        const { value, problems } = detectAreas(parsed, workflow);
        const transform = transformOf(workflow, { value, problems: [...parsed.problems, ...problems] });
        if (location === source) printJson(transform);
        else print(JSON.stringify(transform));
      } catch (thrown) {
        reportProblems([problemOf(thrown)]);
      }
    }
  });
}

export function addShapeCommand(program: Command): void {
  program
    .command('shape')
    .description('print the sections that a workflow’s rules give, in the shape of transform.json')
    .argument('<workflow>', 'a workflow’s folder')
    .argument('[source]', 'a file, an http(s) URL, or a folder; by default the stored area-detection.json')
    .option('--password <password>', 'the password of a protected PDF')
    .action(run);
}
