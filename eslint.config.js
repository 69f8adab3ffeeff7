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

const FC_ASSERT = "CallExpression[callee.object.name='fc'][callee.property.name='assert']";
const TEST_BODY =
  'CallExpression:matches([callee.name=/^(test|it)$/], [callee.callee.object.name=/^(test|it)$/]) > :function';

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
    ignores: ['tests/support/properties.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          // Only a test's own function may await or return it: the promise of a helper could be dropped in turn.
          selector: `${FC_ASSERT}:not(${TEST_BODY} ${FC_ASSERT}), ExpressionStatement > ${FC_ASSERT}, ${TEST_BODY} :function ${FC_ASSERT}`,
          message:
            'Use `always`, or await fc.assert in the test itself: a dropped promise leaves a failing test green.',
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
