const js = require('@eslint/js');
const { defineConfig, globalIgnores } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');
const { importRule } = require('tsx/cjs/api').require('./scripts/layout/import-rule', __filename);

module.exports = defineConfig(
  globalIgnores([
    'lib/',
    'build/',
    'build-*/',
    'out/',
    'prebuilds/',
    'src/native/generated/',
    // Types that resolve only where the packages are installed.
    'packages/**/*.d.ts',
    'test/canvas2d/types/',
    'test/libraries/programs/*.[cm]ts',
  ]),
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
  {
    files: ['src/**'],
    plugins: { layout: { rules: { imports: importRule } } },
    rules: { 'layout/imports': 'error' },
  },
);
