import { areasOf, elementsOfArea } from '../../shared/element';
import type { Lesson } from '../../shared/files/studio-file';
import { SOURCE_FILE } from '../../shared/mapping-source';
import { info, type Outcome } from '../../shared/problem';
import type { Workflow } from '../../shared/workflow';
import { takenOf } from '../shape/match-rules';
import { withLessons } from '../teach/examples';
import { lessonsOfPage } from '../teach/page-lessons';
import { detectOnce } from './detect-once';
import type { FetchedPage } from './fetch-page';
import type { ReadSample } from './teach-workflow';

/** The workflow with lessons from a page that was made from this sample. */
export function withPageLessons(
  { workflow, values, blueprintValues, problems }: FetchedPage,
  sample: ReadSample,
): Outcome<Workflow> {
  const { lessons, pickers } = lessonsOfPage(workflow.destination, sample.name, values, blueprintValues);

  const pictures = areasOf(detectOnce(sample.parsed, workflow).value)
    .flatMap(elementsOfArea)
    .filter(({ body }) => body?.kind === 'image');
  const [largest] = takenOf('largest', pictures, (element) => element);
  const picture = pickers.find(({ isPicture }) => isPicture);
  const pointed: Lesson[] =
    picture && largest
      ? [{ sample: sample.name, target: picture.target, blockKey: picture.blockKey, text: '', elementId: largest.id }]
      : [];
  const guesses = pointed.map(({ target }) =>
    info('picture-guessed', `The source’s largest picture was taken for ${target}.`, { target }),
  );

  const { mappings } = workflow.map;
  const file = pickers.find(({ isPicture }) => !isPicture);
  const isFileMapped = mappings.some(({ source }) => source === SOURCE_FILE);
  const ofFile =
    file && !isFileMapped
      ? [{ source: SOURCE_FILE, destinations: [{ target: file.target, blockKey: file.blockKey }], enabled: true }]
      : [];
  const value = withLessons({ ...workflow, map: { ...workflow.map, mappings: [...mappings, ...ofFile] } }, [
    ...lessons,
    ...pointed,
  ]);
  return { value, problems: [...problems, ...guesses] };
}
