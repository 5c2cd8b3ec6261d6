import { parseArgs } from 'node:util';
import { SITE_VARIABLE, startNewUmbraco, type TestSite } from '../e2e/umbraco/start';
import { messageOf } from '../src/shared/problem';

const describe = (site: TestSite): string => `
Umbraco is running. Press Ctrl+C to stop it, which deletes its pages.

  Backoffice  ${site.baseUrl}/umbraco
  Email       ${site.admin.email}
  Password    ${site.admin.password}

Give the studio this address, client id and secret, or set them for the command line:

  export UMBRACO_BASE_URL=${site.baseUrl}
  export UMBRACO_CLIENT_ID=${site.clientId}
  export UMBRACO_CLIENT_SECRET=${site.clientSecret}

Then, after npm run build, publish the examples under "Walking tours":

  npx updoc-studio publish workflows/walkingTourPdf workflows/walkingTourPdf/samples --parent ${site.ids.parent}
`;

try {
  const { values } = parseArgs({ options: { port: { type: 'string', default: '0' }, json: { type: 'boolean' } } });
  const starting = startNewUmbraco(Number(values.port), console.error);
  const stop = (): void => void starting.then((site) => site.stop()).catch(() => process.exit(1));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);

  const site = await starting;
  console.log(values.json ? JSON.stringify(site) : describe(site));
  if (values.json) console.error(`Tests use this site when ${SITE_VARIABLE} holds that line.`);
} catch (thrown) {
  console.error(messageOf(thrown));
  process.exitCode = 1;
}
