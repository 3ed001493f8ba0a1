import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import imports from './tools/import-rules.js';

export default defineConfig(
  { ignores: ['default/dist', '**/node_modules', '.ring'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{scripts,tools,bench}/**/*.{ts,cts}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['scripts/**/*.{ts,cts}'],
    plugins: { imports },
    rules: { 'no-console': 'error', 'imports/direction': 'error', 'imports/no-loop': 'error' },
  },
  { files: ['examples/web-app/**/src/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
