import { ruleKeyOf } from '../../shared/area-rules';
import { areasOf, elementsOfArea, type AreaDetection, type SourceElement } from '../../shared/element';
import type { SourceType } from '../../shared/files/identity-file';
import type { Condition } from '../../shared/files/rule';
import { sourceTypeOf, type Workflow } from '../../shared/workflow';
import { textOfBlock } from '../content/to-text';
import { testCondition, type ConditionContext } from '../shape/conditions';
import { contextsOf } from '../shape/neighbours';
import { squeeze } from './words';

export interface Sample {
  name: string;
  detection: AreaDetection;
}

/** An element of a sample, with all that teaching asks about it. */
export interface Item {
  element: SourceElement;
  text: string;
  squeezed: string;
  sample: string;
  ruleKey: string;
  /** The items of its area, and its position among them. */
  area: Item[];
  index: number;
  context: ConditionContext;
}

/** A set of the items under one rule key, one bit each, across all samples. */
export type Mask = bigint;

/** The items of every sample that one set of rules sees. */
export class ItemSet {
  private readonly masks = new Map<string, Mask>();
  private readonly bits: Map<Item, Mask>;

  constructor(readonly items: Item[]) {
    this.bits = new Map(items.map((item, at) => [item, 1n << BigInt(at)]));
  }

  where(holds: (item: Item) => boolean): Mask {
    return BigInt(
      `0b0${this.items
        .map((item) => (holds(item) ? '1' : '0'))
        .reverse()
        .join('')}`,
    );
  }

  maskOf(items: Item[]): Mask {
    return items.reduce((mask, item) => mask | (this.bits.get(item) ?? 0n), 0n);
  }

  /** Asks the engine itself, so that a taught rule behaves as it was judged. */
  passing(condition: Condition): Mask {
    const key = JSON.stringify(condition);
    const mask =
      this.masks.get(key) ?? this.where(({ element, context }) => testCondition(condition, element, context));
    this.masks.set(key, mask);
    return mask;
  }

  itemsIn(mask: Mask): Item[] {
    const digits = mask.toString(2);
    const found: Item[] = [];
    for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1))
      found.push(this.items[digits.length - 1 - at] as Item);
    return found.reverse();
  }
}

/** Look-alike documents, read by one workflow. */
export class Family {
  readonly sourceType: SourceType;
  private readonly bySample = new Map<string, Item[]>();
  private readonly sets = new Map<string, ItemSet>();

  constructor(workflow: Workflow, samples: Sample[]) {
    this.sourceType = sourceTypeOf(workflow);
    for (const { name, detection } of samples) {
      const items = areasOf(detection).flatMap((detected) => {
        const elements = elementsOfArea(detected);
        const contexts = contextsOf(elements, 'studio', this.sourceType);
        const common = { sample: name, ruleKey: ruleKeyOf(workflow.source, detected.name), area: [] as Item[] };
        elements.forEach((element, index) => {
          const text = element.body ? textOfBlock(element.body) : element.text;
          common.area.push({
            ...common,
            element,
            text,
            squeezed: squeeze(text),
            index,
            context: contexts[index] as ConditionContext,
          });
        });
        return common.area;
      });
      this.bySample.set(name, items);
    }
  }

  get samples(): string[] {
    return [...this.bySample.keys()];
  }

  itemsOf(sample: string): Item[] {
    return this.bySample.get(sample) ?? [];
  }

  under(ruleKey: string): ItemSet {
    const set =
      this.sets.get(ruleKey) ??
      new ItemSet([...this.bySample.values()].flat().filter((item) => item.ruleKey === ruleKey));
    this.sets.set(ruleKey, set);
    return set;
  }
}
