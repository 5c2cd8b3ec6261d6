import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'test/**', 'e2e/**'];
const ELECTRON = { regex: '^electron(/|$)', message: 'Only the desktop host and the preload import Electron.' };
const NODE = { regex: '^node:', message: 'This layer does no I/O.' };
const folders = (...names) => ({
  regex: `^\\.\\.?/(.*/)?(${names.join('|')})/`,
  message: 'Imports run one way: hosts, studio, stages, shared.',
});
const layer = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['out', 'dist', '.cache', 'test-results', 'playwright-report', 'workflows']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'smart'], '@typescript-eslint/consistent-type-imports': 'error' },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  layer(['src/main/**'], ELECTRON, folders('studio', 'hosts', 'renderer', 'preload')),
  layer(['src/main/{shape,map,teach,content}/**'], ELECTRON, NODE, folders('studio', 'hosts', 'renderer', 'workspace')),
  layer(['src/main/studio/**'], ELECTRON, folders('hosts', 'renderer', 'preload')),
  layer(['src/main/hosts/**'], ELECTRON, folders('renderer', 'preload')),
  layer(['src/main/hosts/desktop/**'], folders('renderer', 'preload')),
  layer(['src/preload/**'], folders('main', 'renderer')),
  layer(['src/renderer/**'], ELECTRON, NODE, folders('main', 'preload')),
  layer(['src/shared/**'], ELECTRON, NODE, folders('main', 'renderer', 'preload')),
);
