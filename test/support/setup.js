// Runs before each test file.

const fc = require('fast-check');

// A fixed seed makes a failure repeatable. FC_SEED and FC_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 154),
  numRuns: Number(process.env.FC_RUNS ?? 100),
});
