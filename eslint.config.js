const js = require('@eslint/js');
const { defineConfig, globalIgnores } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** The folders of src/, lowest first. None may import from a later line, or the main entry. */
const LAYERS = [
  ['base'],
  ['geometry', 'io'],
  ['native'],
  ['core', 'codec', 'effects', 'svg', 'text'],
  ['atlas', 'blit', 'gpu', 'lottie'],
  ['canvas2d', 'thumbnail'],
  ['cli'],
];

function importRules(folders, level) {
  const above = [...LAYERS.slice(level + 1).flat(), 'index'].join('|');
  // A selector cannot have a slash in it.
  const pattern = String.raw`/^(\.\.\x2f)+(${above})(\x2f|$)/`;
  const importer = ':matches([source], TSImportType, CallExpression[callee.name="require"])';
  const selector = `${importer} > Literal[value=${pattern}]`;
  const message = 'Imports point one way; see docs/architecture.md.';
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    rules: { 'no-restricted-syntax': ['error', { selector, message }] },
  };
}

module.exports = defineConfig(
  globalIgnores(['lib/', 'build/', 'build-*/', 'out/', 'prebuilds/', 'src/native/generated/']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.{ts,mts,cts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'tsconfig.tools.json'],
        tsconfigRootDir: __dirname,
      },
    },
    rules: {
      // Skia's API has classes of static factories, and enums nested in classes (Region.Op).
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-namespace': 'off',
      // Enum values cross to and from the addon as numbers, and it checks them.
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      // require() inside a function is how a dependency is loaded on first use.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  LAYERS.map(importRules),
);
