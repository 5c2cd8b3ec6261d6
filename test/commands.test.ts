import { expect, test } from 'vitest';
import { reconciled } from '../scripts/checks/tally';
import { needsInstall } from '../scripts/launch/prepare.mjs';
import { tempFolder } from './support/temp-folder';

const library = { 'node_modules/library': { version: '2.0.0' } };
const lock = { packages: { '': {}, ...library, 'node_modules/for-windows': { version: '1.0.0', optional: true } } };
const files = { 'node_modules/library/index.js': '' };
const record = (packages: object) => ({ 'node_modules/.package-lock.json': { packages } });

test.each([
  ['a fresh clone', {}, true],
  ['an install that was cut short', files, true],
  ['an older version', { ...files, ...record({ 'node_modules/library': { version: '1.0.0' } }) }, true],
  ['a deleted package', record(library), true],
  ['a whole install without another platform’s packages', { ...files, ...record(library) }, false],
])('whether to install after %s', (_, state, expected) => {
  expect(needsInstall(tempFolder({ 'package-lock.json': lock, ...state }))).toBe(expected);
});

test.each([
  ['leaves no report', undefined, true, 1],
  ['exits badly with no failed test', { passed: 3, failed: 0, skipped: [] }, false, 1],
  ['runs no test', { passed: 0, failed: 0, skipped: [] }, true, 1],
  ['reports its failures', { passed: 3, failed: 2, skipped: [] }, false, 2],
  ['passes', { passed: 3, failed: 0, skipped: [] }, true, 0],
])('the failures counted when a runner %s', (_, tally, exitedCleanly, failed) => {
  expect(reconciled(tally, exitedCleanly).failed).toBe(failed);
});
