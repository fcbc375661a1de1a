import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  // Electron loads the page from the disk, and `freshet serve` from any port.
  base: './',
  plugins: [react()],
  logLevel: 'warn',
  build: {
    // The Chromium inside the oldest Electron that is tested.
    target: 'chrome114',
    cssTarget: 'chrome114',
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // Nothing travels over a network, and plotly.js is one piece.
    chunkSizeWarningLimit: 2500,
  },
});
