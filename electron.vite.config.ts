import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'electron-vite';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { sharedHiddenClasses } from './scripts/shared-hidden-classes';

/** pdf.js fetches these by name when a document needs them. */
const pdfJsData: Plugin = {
  name: 'pdfjs-data',
  async writeBundle({ dir = '' }) {
    for (const folder of ['cmaps', 'iccs', 'standard_fonts', 'wasm']) {
      await cp(join('node_modules/pdfjs-dist', folder), join(dir, 'pdfjs', folder), { recursive: true });
    }
  },
};

/** Every command loads these, and finding their hundreds of small files would take most of its time. */
const BUNDLED = [
  '@msgpack/msgpack',
  '@sinclair/typebox',
  'commander',
  'env-paths',
  'hast-util-from-html',
  'hast-util-sanitize',
  'hast-util-to-html',
  'hast-util-to-mdast',
  'hast-util-to-text',
  'image-meta',
  'jsonc-parser',
  'marked',
  'mdast-util-gfm',
  'mdast-util-to-markdown',
  'mrmime',
  'parse5',
  'uuid',
];

export default defineConfig({
  main: {
    plugins: [sharedHiddenClasses],
    build: {
      externalizeDeps: { exclude: BUNDLED },
      // Half as much text to scan at every start.
      minify: true,
      license: { fileName: 'LICENCES.md' },
      rollupOptions: {
        input: {
          cli: 'src/main/hosts/cli/main.ts',
          desktop: 'src/main/hosts/desktop/main.ts',
          'engine-worker': 'src/main/studio/engine/engine-worker.ts',
          'parser-worker': 'src/main/studio/parser-worker.ts',
        },
        // Chunks lie beside the entries, so that app-paths.ts has one place to count from.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload cannot be a module, and can require nothing but Electron.
    build: {
      externalizeDeps: false,
      rollupOptions: { input: 'src/preload/bridge.ts', output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    // The window is in English, so React Aria's other languages would only slow its start.
    plugins: [react(), pdfJsData, optimizeLocales.vite({ locales: ['en-US'] })],
    // The CSP allows no fonts in data: addresses.
    build: { minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 4000, license: { fileName: 'LICENCES.md' } },
  },
});
