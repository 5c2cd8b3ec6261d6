import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      rollupOptions: {
        input: { cli: 'src/main/hosts/cli/main.ts', 'parser-worker': 'src/main/extract/parser-worker.ts' },
      },
    },
  },
});
