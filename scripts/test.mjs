import { build, ensureInstalled, ROOT } from './launch/prepare.mjs';

ensureInstalled();
build();

process.chdir(ROOT);
const { register } = await import('tsx/esm/api');
register();
await import('./checks/run-checks.ts');
