import { ruleKeyOf } from '../area-rules';
import { AreaTemplateFile, type DrawnArea } from '../files/area-template-file';
import { withDefaults } from '../files/normalise';
import type { ContainerOverride } from '../files/source-file';
import { storedSectionsOf } from '../files/transform-file';
import { Failure } from '../problem';
import { sameText, slug, updocSlug } from '../slug';
import { capitalised } from '../wording';
import type { Workflow } from '../workflow';
import { freeName } from './lists';
import { editableRules } from './rules';

export const AREA_COLOURS = {
  Red: '#E5484D',
  Orange: '#F08C00',
  Green: '#1F9D61',
  Purple: '#7C4DDB',
  Blue: '#0B8AD9',
  Pink: '#D6409F',
  Teal: '#12A594',
  Brown: '#A0714F',
};

type NewArea = Pick<DrawnArea, 'page' | 'bounds'> & { name?: string };

/** Gives the area's place in the list. */
export function addArea(
  draft: Workflow,
  area: NewArea,
  sample: Pick<AreaTemplateFile, 'sourceFile' | 'pageSize'>,
): number {
  const { areas } = (draft.areaTemplate ??= withDefaults(AreaTemplateFile, {
    templateName: draft.identity.Name,
    ...sample,
  }));
  const colours = Object.values(AREA_COLOURS);
  const color =
    colours.find((one) => !areas.some((other) => sameText(other.color, one))) ?? colours[areas.length % colours.length];
  const name = freeName(area.name || `Area ${areas.length + 1}`, (one) =>
    areas.some((other) => slug(other.name) === slug(one)),
  );
  return areas.push({ name, page: area.page, bounds: area.bounds, color: color ?? AREA_COLOURS.Red }) - 1;
}

/** An untitled section's id holds its area's name, and mappings and exclusions hold that id. */
function renameSections(draft: Workflow, from: string, to: string): void {
  const prefixes = [slug(from), updocSlug(from)].map((old) => `preamble-${old}-p`);
  function renamed(id: string): string {
    const prefix = prefixes.find((one) => id.startsWith(one) && /^\d/.test(id.slice(one.length)));
    return prefix ? `preamble-${slug(to)}-p${id.slice(prefix.length)}` : id;
  }
  for (const mapping of draft.map.mappings) mapping.source = renamed(mapping.source);
  for (const section of storedSectionsOf(draft.transform)) section.Id = renamed(section.Id);
  for (const area of draft.transform?.Areas ?? []) if (area.Name === from) area.Name = to;
}

/** Everything that is stored under an area's name goes with it. A name that has rules already shares those. */
function carryOver(draft: Workflow, from: string, to: string, isStillUsed: boolean): void {
  if (slug(to) === '') throw new Failure('name-invalid', 'An area’s name needs a letter or a digit.');
  const { source } = draft;
  const [oldKey, newKey] = [ruleKeyOf(source, from), ruleKeyOf(source, to)];
  if (oldKey === newKey || isStillUsed) return;
  renameSections(draft, from, to);
  if (source.excludedAreas) source.excludedAreas = source.excludedAreas.map((key) => (key === oldKey ? newKey : key));
  if (!source.areaRules || !Object.hasOwn(source.areaRules, oldKey)) return;
  const [moved, there] = [editableRules(draft, oldKey), editableRules(draft, newKey)];
  source.areaRules[newKey] = {
    ...moved,
    groups: [...there.groups, ...moved.groups],
    rules: [...there.rules, ...moved.rules],
  };
  Reflect.deleteProperty(source.areaRules, oldKey);
}

/** An area that shared its name, and so its rules, leaves them with the others. */
export function renameArea(draft: Workflow, index: number, name: string): void {
  const areas = draft.areaTemplate?.areas ?? [];
  const area = areas[index];
  if (!area) return;
  carryOver(
    draft,
    area.name,
    name,
    areas.some((other) => other !== area && slug(other.name) === slug(area.name)),
  );
  area.name = name;
}

export const isAreaHidden = (
  { source }: { source: Pick<Workflow['source'], 'excludedAreas'> },
  name: string | null,
): boolean => source.excludedAreas?.some((key) => [slug(name ?? ''), updocSlug(name ?? '')].includes(key)) ?? false;

export function setAreaHidden({ source }: Workflow, name: string | null, isHidden: boolean): void {
  const keys = [slug(name ?? ''), updocSlug(name ?? '')];
  const others = (source.excludedAreas ?? []).filter((key) => !keys.includes(key));
  source.excludedAreas = isHidden ? [...others, ruleKeyOf(source, name)] : others;
}

export function setOverride({ source }: Workflow, override: ContainerOverride, isOn: boolean): void {
  const others = (source.containerOverrides ?? []).filter(
    ({ containerPath, action }) => containerPath !== override.containerPath || action !== override.action,
  );
  source.containerOverrides = isOn ? [...others, override] : others;
}

/** `main/div.price-box` gives Price Box. */
export function defaultAreaLabel(containerPath: string): string {
  const step = containerPath.slice(containerPath.lastIndexOf('/') + 1);
  const words = step.replace(/^[^.#]*[.#]/, '').match(/[^-_\s]+/g) ?? [step];
  return words.map(capitalised).join(' ');
}

export const labelOfOverride = ({ label, containerPath }: ContainerOverride): string =>
  label?.trim() ? label : defaultAreaLabel(containerPath);

export function renamePromotedArea(draft: Workflow, from: string, to: string): void {
  carryOver(draft, from, to, false);
  for (const override of draft.source.containerOverrides ?? []) {
    if (override.action === 'promoteToArea' && labelOfOverride(override) === from) override.label = to;
  }
}
