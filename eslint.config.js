import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { oneWayImports } from './eslint.folders.js';

const without = (files, packages, folders = []) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...packages.map((name) => ({ regex: `^${name}`, message: `This code runs without ${name}.` })),
          ...folders.map((name) => ({ regex: `/${name}/`, message: `This code runs without src/${name}.` })),
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  astro.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['tests/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'Await fc.assert, or a failing property leaves its test green.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx,astro}'],
    plugins: { folders: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'folders/one-way-imports': 'error' },
  },
  without(['src/{solver,assessment}/**'], ['preact', 'uplot', 'astro', 'node:'], ['shared/browser']),
  without(['src/{shared,figures,features,worker}/**'], ['astro', 'node:']),
  without(['src/cli/**'], ['preact', 'astro'], ['shared/browser', 'assessment', 'figures', 'features']),
  {
    files: ['src/{solver,assessment}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'self'] },
  },
);
