import react from '@vitejs/plugin-react';
import { defineConfig, runnerImport, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import type * as Licences from './scripts/licences';
import type * as PreparedLayouts from './scripts/preparedLayouts';
import type * as PresetCache from './scripts/presets/cache';

const offline = VitePWA({
  // src/app/state/offline.ts registers the service worker, and asks before it updates.
  injectRegister: false,
  registerType: 'prompt',
  manifest: {
    name: 'DCT Explorer',
    short_name: 'DCT Explorer',
    theme_color: '#1b58c4',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,json,wasm,png,svg,woff2}'],
    // Yosys is many times the size of everything else, so it is kept only once it has been used.
    globIgnores: ['**/*yosys*'],
    runtimeCaching: [
      {
        urlPattern: /\/assets\//,
        handler: 'CacheFirst',
        options: { cacheName: 'on-demand', expiration: { maxEntries: 16 } },
      },
    ],
    clientsClaim: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

const LAYOUTS = 'virtual:layouts/';
let layouts: Promise<{ module: typeof PreparedLayouts }> | undefined;
const preparedLayouts: Plugin = {
  name: 'prepared-layouts',
  resolveId: (id) => (id.startsWith(LAYOUTS) ? `\0${id}` : undefined),
  async load(id) {
    if (!id.startsWith(`\0${LAYOUTS}`)) return undefined;
    layouts ??= runnerImport('./scripts/preparedLayouts.ts');
    return (await layouts).module.modules.get(id.slice(1 + LAYOUTS.length));
  },
};

const PRESETS = 'virtual:preset-results';
/** What `npm run build:presets` has measured. The app measures whatever is missing by itself. */
const presetResults: Plugin = {
  name: 'preset-results',
  resolveId: (id) => (id === PRESETS ? `\0${id}` : undefined),
  async load(id) {
    if (id !== `\0${PRESETS}`) return undefined;
    const { module } = await runnerImport<typeof PresetCache>('./scripts/presets/cache.ts');
    return `export default ${JSON.stringify(module.allCachedRows())};`;
  },
};

const licences: Plugin = {
  name: 'licences',
  async generateBundle() {
    const { module } = await runnerImport<typeof Licences>('./scripts/licences.ts');
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: module.licenceTexts() });
  },
};

export default defineConfig({
  // Relative addresses let the built app live under any sub-path of any static host.
  base: './',
  plugins: [react(), preparedLayouts, presetResults, licences, offline],
  worker: { format: 'es' },
  build: { target: 'es2022' },
});
