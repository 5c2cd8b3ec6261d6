import { v5 } from 'uuid';

/** Ids follow from names, so every test site has the ids that the example workflows hold. */
export const idOf = (name: string): string => v5(name, '5d0c1c1e-7a52-4f0b-9a3e-2b6f1f6c8e41');

export const typeId = (alias: string): string => idOf(`type/${alias}`);
export const blockKey = (name: string): string => idOf(`block/${name}`);
export const blueprintId = (name: string): string => idOf(`blueprint/${name}`);

export const SEEDED = {
  /** The published page "Walking tours". */
  parent: idOf('page/Walking tours'),
  tourBlueprint: blueprintId('Walking Tour'),
  tourByDayBlueprint: blueprintId('Walking Tour by day'),
  articleBlueprint: blueprintId('Article'),
  editorsBlueprint: blueprintId('Every editor'),
  translatedBlueprint: blueprintId('Translated article'),
};
