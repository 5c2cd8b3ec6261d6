import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { withSharedHiddenClasses } from '../scripts/shared-hidden-classes';

test.each([
  '({ ...{ a: 1, b: 2 }, a: 3, c: { ...{ d: "é𝑥" }, e: { ...null } } })',
  '["𝑥 { ...no }", { ...[1, 2] }, (({ ...rest }) => rest)({ a: 1 })]',
  '({ ...{ a: 1 }, __proto__: null })',
  '({ ...JSON.parse(\'{"__proto__":{"isAdmin":true}}\'), b: 1 })',
])('%s keeps its meaning', (code) => {
  const [before, after] = [code, withSharedHiddenClasses(code)].map((one) => new Function(`return ${one}`)());
  expect(JSON.stringify(after)).toBe(JSON.stringify(before));
  expect(Object.getPrototypeOf(after)).toBe(Object.getPrototypeOf(before));
});

test('objects that one spread makes share their hidden class', () => {
  const made = withSharedHiddenClasses(
    'const box = { left: 1 }; const [a, b] = Array.from({ length: 1000 }, () => ({ ...box, top: 2 })).slice(-2);',
  );
  const script = `${made} console.log(String(%HaveSameMap(a, b)));`;
  expect(execFileSync(process.execPath, ['--allow-natives-syntax', '-e', script], { encoding: 'utf8' })).toBe('true\n');
});
