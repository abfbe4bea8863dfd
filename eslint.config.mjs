import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['dist/', '**/target/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  // Node runs the .mjs files, and the tests among them hand functions to the page.
  { files: ['**/*.mjs'], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ['web/**'], languageOptions: { globals: globals.browser } },
  { files: ['web/**/*worker*.js'], languageOptions: { globals: globals.worker } },
];
