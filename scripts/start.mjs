import { build, ensureInstalled } from './launch/prepare.mjs';

ensureInstalled();
build();

// npm runs scripts in the package's folder, but a workspace is named from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'open');
await import('../out/main/cli.js');
