import type { Block } from '../../../shared/content';
import type { SourceFile } from '../../../shared/files/source-file';
import { error, Failure, warning, type Outcome, type Place, type Problem } from '../../../shared/problem';
import type { StrategyResult } from '../../../shared/section';
import { WORKFLOW_PATHS } from '../../../shared/workflow';
import { isEmptyContent } from '../../content/runs';
import type { ParsedSource } from '../../extract/parsed-source';
import { SOURCE_NOUNS } from '../../extract/source-kinds';
import { withinPatternTime } from '../../patterns/time-limit';
import { loadStrategy } from './load-strategy';
import { inOutputFormat } from './output-format';
import { filtersColumn } from './pdf-lines';
import type { Find, Search } from './strategy';

function findOccurrences(find: Find, search: Search): Block[] {
  const matches = withinPatternTime('its search', () => find(search));
  const { occurrence } = search.section;
  const filled = matches.filter((blocks) => !isEmptyContent(blocks));
  const chosen = occurrence === 'all' ? filled : occurrence === 'last' ? filled.slice(-1) : matches.slice(0, 1);
  const apart = (blocks: Block[]): Block[] =>
    blocks.map((block, at) => (at === 0 ? { ...block, joinedBy: undefined } : block));
  return chosen.filter((blocks) => !isEmptyContent(blocks)).flatMap(apart);
}

/** The filter is on by default, and is the least obvious reason for finding nothing. */
function columnFilterHint(find: Find, search: Search): string {
  if (search.parsed.type !== 'pdf' || !filtersColumn(search)) return '';
  const unfiltered = findOccurrences(find, { ...search, section: { ...search.section, columnFilter: false } });
  return unfiltered.length > 0 ? '; it would with columnFilter set to false' : '';
}

async function runSection(search: Search, place: Place): Promise<Outcome<Block[]>> {
  const { parsed, section } = search;
  const name = `section “${section.label || section.key}”`;
  const nothing = (problem: Problem): Outcome<Block[]> => ({ value: [], problems: [problem] });
  try {
    const find = await loadStrategy(section.strategy, parsed);
    if (!find) {
      const message = `The ${name} gives nothing: the strategy ${section.strategy} does not read ${SOURCE_NOUNS[parsed.type]}.`;
      return nothing(warning('strategy-unsuited', message, place));
    }
    const blocks = findOccurrences(find, search);
    if (blocks.length === 0 && section.required) {
      return nothing(
        warning(
          'required-section-empty',
          `The required ${name} found nothing${columnFilterHint(find, search)}.`,
          place,
        ),
      );
    }
    return { value: await inOutputFormat(blocks, section.outputFormat, parsed.mode), problems: [] };
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    // UpDoc passes over a section that is unfinished, so its workflow must still run here.
    const severity = /^strategy-(unknown|parameter-missing)$/.test(thrown.problem.code) ? warning : error;
    return nothing(severity(thrown.problem.code, `The ${name} gives nothing. ${thrown.message}`, place));
  }
}

/** One result for each strategy section of source.json, empty where it found nothing. */
export async function runStrategies(parsed: ParsedSource, source: SourceFile): Promise<Outcome<StrategyResult[]>> {
  const outcome: Outcome<StrategyResult[]> = { value: [], problems: [] };
  for (const [index, section] of source.sections.entries()) {
    const search = { parsed, section, params: section.strategyParams ?? {}, globals: source.globals };
    const place = { file: WORKFLOW_PATHS.source, path: `sections[${index}]`, sectionId: section.key };
    const { value: blocks, problems } = await runSection(search, place);
    outcome.value.push({ key: section.key, label: section.label || section.key, blocks });
    outcome.problems.push(...problems);
  }
  return outcome;
}
