import { join } from 'node:path';
import { test as base } from '../support/fixtures';
import { isolatedEnvironment } from '../support/processes';
import { startStandInApp, type StandInApp } from './stand-in-app';

export const test = base.extend<{ startApp(env?: Record<string, string>, argv?: string[]): Promise<StandInApp> }>({
  async startApp({ scratch }, use) {
    const apps: StandInApp[] = [];
    await use(async (env, argv) => {
      const app = await startStandInApp(isolatedEnvironment(join(scratch, 'data'), env), argv);
      apps.push(app);
      return app;
    });
    await Promise.all(apps.map((app) => app.stop()));
  },
});
