import { mapToFields } from '../../src/main/map/map';
import { shape } from '../../src/main/shape/shape';
import { toTransformFile } from '../../src/main/shape/transform-output';
import type { AreaDetection, SourceElement } from '../../src/shared/element';
import { MapFile } from '../../src/shared/files/map-file';
import { withDefaults } from '../../src/shared/files/normalise';
import { SourceFile } from '../../src/shared/files/source-file';
import { storedSectionsOf } from '../../src/shared/files/transform-file';
import { newWorkflow } from '../../src/shared/new-workflow';
import { sectionsOf } from '../../src/shared/section';
import { modeOf, type Workflow } from '../../src/shared/workflow';

type Given = string | Partial<SourceElement>;

const NO_BOX = { left: 0, top: 0, width: 0, height: 0 };

export const heading = (text: string, level = 2): Given => ({
  text,
  fontSize: 16,
  body: { kind: 'heading', level, runs: [{ text }] },
});

/** One area a page. Text alone is a 10 pt paragraph; in updoc mode elements have no body. */
export function detectionOf(pages: Given[][], { name = 'Main', mode = 'updoc' } = {}): AreaDetection {
  let count = 0;
  const element = (given: Given, page: number): SourceElement => {
    const {
      text = '',
      body = { kind: 'paragraph', runs: [{ text }] },
      ...rest
    } = typeof given === 'string' ? ({ text: given } as Partial<SourceElement>) : given;
    const style = {
      fontSize: 10,
      fontName: 'Serif',
      color: '#000000',
      htmlTag: '',
      htmlContainerPath: '',
      cssClasses: '',
    };
    return {
      id: `e${++count}`,
      page,
      text,
      boundingBox: NO_BOX,
      ...style,
      ...rest,
      ...(mode === 'studio' && { body }),
    };
  };
  return {
    totalPages: pages.length,
    diagnostics: { totalPathsFound: 0, pathsAfterFiltering: 0, areasDetected: pages.length, elementsInAreas: 0 },
    pages: pages.map((given, index) => {
      const sections: { heading: SourceElement | null; children: SourceElement[] }[] = [];
      for (const one of given.map((each) => element(each, index + 1))) {
        if (one.fontSize > 12) sections.push({ heading: one, children: [] });
        else if (sections.length === 0) sections.push({ heading: null, children: [one] });
        else sections.at(-1)!.children.push(one);
      }
      return {
        page: index + 1,
        areas: [
          { name, color: '#3185FC', page: index + 1, boundingBox: NO_BOX, sections, totalElements: given.length },
        ],
      };
    }),
  };
}

export const when = (type: string, value?: unknown) => ({ type, value });

export const rule = (role: string, conditions: object[], rest = {}) => ({
  id: `id-${role}`,
  role,
  conditions,
  ...rest,
});

export const mapping = (source: string, target: string | object, rest = {}) => ({
  source,
  destinations: [typeof target === 'string' ? { target } : target],
  ...rest,
});

export interface Sketch {
  mode?: 'updoc' | 'studio';
  sourceType?: 'pdf' | 'web' | 'markdown' | 'doc';
  locale?: string;
  rules?: object[];
  groups?: object[];
  mappings?: object[];
  /** Types by alias. */
  fields?: Record<string, string>;
  destination?: object;
}

/** A workflow whose rules are for the area "Main". */
export function workflowOf({
  mode = 'updoc',
  sourceType = 'pdf',
  locale,
  rules = [],
  groups = [],
  ...sketch
}: Sketch = {}): Workflow {
  const fields = Object.entries(sketch.fields ?? {}).map(([alias, type]) => ({ alias, label: alias, type }));
  const workflow = newWorkflow({ name: 'Test', sourceType, mode, destination: { fields, ...sketch.destination } });
  return {
    ...workflow,
    studio: mode === 'updoc' && !locale ? null : { ...workflow.studio!, ...(locale && { locale }) },
    source: withDefaults(SourceFile, { sourceTypes: [sourceType], areaRules: { main: { rules, groups } } }),
    map: withDefaults(MapFile, { mappings: sketch.mappings ?? [] }),
  };
}

/** Shapes and maps one page of elements. */
export function run(workflow: Workflow, elements: Given[]) {
  const shaped = shape(detectionOf([elements], { mode: modeOf(workflow) }), workflow);
  const mapped = mapToFields(workflow, { sections: sectionsOf(shaped.value), strategies: [], sourceName: 'a.pdf' });
  const transform = toTransformFile(shaped.value, modeOf(workflow));
  const problems = [...shaped.problems, ...mapped.problems];
  const shown = (value: unknown) => (value as { markup?: string }).markup?.replaceAll('\n', '') ?? value;
  return {
    shaped: shaped.value,
    transform,
    sections: storedSectionsOf(transform),
    ...mapped.value,
    values: Object.fromEntries(mapped.value.fields.map(({ target, value }) => [target, shown(value)])),
    problems,
    codes: problems.map(({ code }) => code),
  };
}
