import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbidImports = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] });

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
    files: ['scripts/**/*.ts'],
    rules: {
      'no-console': 'error',
      ...forbidImports(
        '^\\.\\./(?!shared/|\\.\\./)(cli|hooks)/',
        'Imports run one way: command line, then subcommand folders, then shared modules.',
      ),
    },
  },
  { files: ['scripts/shared/*.ts'], rules: forbidImports('^\\.\\./', 'A shared module imports only shared modules.') },
  { files: ['scripts/shared/*/*.ts'], rules: forbidImports('^\\.\\./\\.\\./', 'A shared module imports only shared modules.') },
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
