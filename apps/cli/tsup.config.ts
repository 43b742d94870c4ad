import { defineConfig } from 'tsup';

// The command is bundled whole, so it installs with no dependencies and starts without resolving any.
export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.json',
  noExternal: [/./],
  clean: true,
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
