import { execFile, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { TestSite } from '../../e2e/umbraco/start';
import type { PublishResult } from '../../src/shared/publishing';
import { tempFolder } from './temp-folder';

const CLI = fileURLToPath(new URL('../../out/main/cli.js', import.meta.url));

/** Runs the built command line against the test site, whatever site the caller's own environment names. */
export function runOnSite(
  site: TestSite,
  args: string[],
  overrides: Record<string, string> = {},
  onStart?: (child: ChildProcess) => void,
) {
  const env = {
    ...process.env,
    UPDOC_STUDIO_DATA: overrides.UPDOC_STUDIO_DATA ?? tempFolder(),
    UMBRACO_CERT_FINGERPRINT: '',
    UMBRACO_BASE_URL: site.baseUrl,
    UMBRACO_CLIENT_ID: site.clientId,
    UMBRACO_CLIENT_SECRET: site.clientSecret,
    ...overrides,
  };
  return new Promise<{ status: unknown; signal?: string; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, [CLI, ...args], { env }, (failure, stdout, stderr) =>
      resolve({ status: failure ? failure.code : 0, signal: failure?.signal, stdout, stderr }),
    );
    onStart?.(child);
  });
}

export const resultsOf = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as PublishResult & { id: string });
