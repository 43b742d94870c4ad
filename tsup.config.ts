import { defineConfig } from 'tsup';

export default defineConfig({ format: 'esm', target: 'es2022', platform: 'neutral', dts: true, clean: true });
