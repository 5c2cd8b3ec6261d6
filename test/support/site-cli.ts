import type { ChildProcess } from 'node:child_process';
import type { TestSite } from '../../e2e/umbraco/start';
import type { PublishResult } from '../../src/shared/publishing';
import { runCli } from './cli';
import { tempFolder } from './temp-folder';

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
  return runCli(args, env, onStart);
}

export const resultsOf = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as PublishResult & { id: string });
