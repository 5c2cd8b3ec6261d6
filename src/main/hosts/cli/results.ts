import writeFileAtomic from 'write-file-atomic';
import type { Difference, PublishResult } from '../../../shared/publishing';
import { reportOf } from '../../../shared/report';
import { fileFailure } from '../../io/file-failure';
import { failOnErrors, print, reportProblems } from './output';

const KINDS: Record<Difference['kind'], string> = {
  changed: '',
  kept: ' (the site’s stays)',
  edited: ' (conflict)',
  unknown: ' (conflict)',
};

/** Starts shortly before the first character in which the two differ. */
function excerpt(text: string | null, other: string | null): string {
  if (text === null) return 'no block';
  let same = 0;
  while (same < text.length && text[same] === other?.[same]) same++;
  const from = same > 40 ? same - 20 : 0;
  return `"${from > 0 ? '…' : ''}${text.slice(from, from + 60).replace(/[\s\p{Cc}]+/gu, ' ')}${text.length > from + 60 ? '…' : ''}"`;
}

function describe({ label, kind, site, source }: Difference): string {
  const values =
    site === null && source === null
      ? ''
      : `: ${excerpt(site, source)} on the site, ${excerpt(source, site)} in the source`;
  return `           ${label}${KINDS[kind]}${values}`;
}

export function printResult(result: PublishResult, { json, dryRun }: { json?: boolean; dryRun?: boolean }): void {
  const { source, action, name, live, backofficeUrl, differences = [], problems } = result;
  if (json) {
    print(JSON.stringify(result));
    return failOnErrors(problems);
  }
  const state = live === undefined ? '' : ` (${live ? 'live' : 'draft'})`;
  const link = !backofficeUrl || (dryRun && action === 'created') ? '' : `  ${backofficeUrl}`;
  print(`${action.padEnd(9)}  ${source}${name === undefined ? '' : `: ${name}${state}${link}`}`);
  if (action !== 'created') for (const difference of differences) print(describe(difference));
  reportProblems(problems);
}

export async function saveReport(path: string, results: PublishResult[]): Promise<void> {
  await writeFileAtomic(path, reportOf(results)).catch((thrown: unknown) =>
    Promise.reject(fileFailure('write', path, thrown)),
  );
}
