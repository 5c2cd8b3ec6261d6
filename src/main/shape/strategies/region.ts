import type { StrategyParams } from '../../../shared/files/strategy-section';
import { Failure } from '../../../shared/problem';
import { holdsCentre, type Rect } from '../../extract/pdf/geometry';
import { onPage, type PdfPage } from '../../extract/pdf/pdf-page';
import { verbatim } from './line';
import { linesOfWords, pagesToSearch, withoutLeftColumn } from './pdf-lines';
import { needed, type Find } from './strategy';

function rectOf({ x, y, unit }: NonNullable<StrategyParams['region']>, { width, height }: PdfPage): Rect {
  if (unit && unit !== 'percent' && unit !== 'points') {
    throw new Failure('strategy-parameter-invalid', `Its region’s unit “${unit}” is neither percent nor points.`);
  }
  const points = (bound: number | null | undefined, extent: number): number | undefined =>
    bound == null ? undefined : bound * (unit === 'points' ? 1 : extent / 100);
  return {
    left: points(x?.min, width) ?? 0,
    right: points(x?.max, width) ?? width,
    bottom: points(y?.min, height) ?? 0,
    top: points(y?.max, height) ?? height,
  };
}

/** Each page with words in the region is an occurrence. */
export const region: Find = (search) => {
  const { parsed, params, section } = search;
  const bounds = needed(params.region, 'a region');
  return (parsed.type === 'pdf' ? pagesToSearch(parsed, search) : []).flatMap((page) => {
    const rect = rectOf(bounds, page);
    // A region already says which column is meant, so the filter applies only when the section asks for it.
    const words = section.columnFilter ? withoutLeftColumn(page, search) : page.words;
    const lines = linesOfWords(words.filter((word) => holdsCentre(rect, onPage(word, word.angle))));
    return lines.length > 0 ? [verbatim(lines)] : [];
  });
};
