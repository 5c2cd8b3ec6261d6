import type { PublishResult } from '../../shared/publishing';
import { reportOf } from '../../shared/report';

/** Both hosts take a download: a browser saves it, and Electron asks where to. */
export function saveReport(name: string, results: PublishResult[]): void {
  const href = URL.createObjectURL(new Blob([reportOf(results)], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
