import { dirname, relative, resolve, sep } from 'node:path';

/**
 * Every folder of `src/`, lowest first. A file may import from its own folder and from those above it in this list, so
 * no circle of folders can form. The folders that share a `*` may not import one another.
 */
export const FOLDER_ORDER = [
  'shared',
  'shared/links',
  'shared/browser',

  'solver/numerics',
  'solver/expression',
  'solver/model',
  'solver/integrate',
  'solver/portrait',
  'solver/exact',
  'solver/criteria',
  'solver/discrete',
  'solver/bifurcation',
  'solver/fit',
  'solver',

  'assessment/exercise',
  'assessment/open',
  'assessment/marking',
  'assessment/own',
  'assessment/progress',
  'assessment/homework',
  'assessment/gradebook',
  'assessment/scorm',

  'figures/settings',
  'figures/runtime',
  'figures/parts/plot',
  'figures/parts/layout',
  'figures/parts/controls',
  'figures/parts/model',
  'figures/parts/series',
  'figures/parts/portrait',
  'figures/parts/linear',
  'figures/parts/criteria',
  'figures/parts/maps',
  'figures/parts/diagram',
  'figures/parts/parameter-plane',
  'figures/catalogue/*',
  'figures/catalogue',

  'features/search',
  'features/offline',
  'features/lesson',
  'features/lab/viewport',
  'features/lab/state',
  'features/lab/save',
  'features/lab',
  'features/exercise/fields',
  'features/exercise/open',
  'features/exercise/pictures',
  'features/exercise',
  'features/practice',
  'features/homework',
  'features/scorm',
  'features/gradebook',
  'features/paper',
  'features/own',
  'features/teach',

  'worker',
  'cli',
  'build',
  'styles',
  'components/lesson',
  'components/page',
  'layouts',
  'pages/**',
  '',
];

const SOURCE = resolve(import.meta.dirname, 'src');
const PATTERNS = FOLDER_ORDER.map(
  (folder) =>
    new RegExp(`^${folder.replace(/\/\*\*?$/, (stars) => (stars === '/*' ? '/[^/]+' : '(/.+)?'))}$`),
);

const folderOf = (file) => relative(SOURCE, dirname(file)).replaceAll(sep, '/');
const rankOf = (folder) => PATTERNS.findIndex((pattern) => pattern.test(folder));

/** The ESLint rule that holds `src/` to that order. It sees imports of types and imports on demand too. */
export const oneWayImports = {
  meta: {
    messages: {
      unlisted: 'Give src/{{folder}} its place in eslint.folders.js.',
      upward: 'src/{{folder}} may not import from src/{{target}}: see eslint.folders.js.',
    },
  },
  create(context) {
    const folder = folderOf(context.physicalFilename);
    if (rankOf(folder) < 0)
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { folder } }) };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration'(
        node,
      ) {
        const path = node.source?.value;
        if (!path?.startsWith('.')) return;
        const target = folderOf(resolve(dirname(context.physicalFilename), path));
        if (target !== folder && rankOf(target) >= rankOf(folder))
          context.report({ node, messageId: 'upward', data: { folder, target } });
      },
    };
  },
};
