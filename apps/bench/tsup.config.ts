import { defineConfig } from 'tsup';

// The packages stay outside the bundle, so that they are measured as they are published.
export default defineConfig({ entry: ['src/main.ts'], format: 'esm', target: 'node20', clean: true });
