// `npm run test:sse2 [-- Jest's arguments]` runs the kernels' tests on their baseline, which a
// processor with AVX2 otherwise never reaches. It builds nothing.

import { main, runPackage } from './setup/shell';

/** The tests of each file that calls `dispatch` or `hasAvx2`. */
const KERNEL_TESTS = [
  'test/raster/',
  'test/canvas/draw-pixels',
  'test/canvas2d/routes',
  'test/codec/(animation|conformance|encode|hdr|inflate|palette|png-filter-choice)',
  'test/image/(frames|rescale)',
  'test/thumbnail/(eighth|filtering|webp-half)',
];

main((args) =>
  runPackage('jest/bin/jest.js', args.length > 0 ? args : KERNEL_TESTS, {
    env: { ...process.env, SKIA_DIRECT_NO_AVX2: '1' },
  }),
);
