export * from 'skia-direct/canvas';
