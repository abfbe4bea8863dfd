// What browser tests and benchmarks import. docs/testing.md shows how to use it.
export * from './accessibility.mjs';
export * from './app.mjs';
export * from './files.mjs';
export * from './pictures.mjs';
export * from './server.mjs';
export * from './waiting.mjs';
