import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-node',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', thread: 'src/cli/thread.ts', core: 'src/core/index.ts' },
      // One flat folder, so that every chunk finds the built app at ../dist.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
