// scripts/test-arm64.ts preloads this into each emulated Node. The kernel cannot start that Node's
// own file, so its children have to be started by the script that started it.

const path = require('node:path');

process.execPath = path.join(path.dirname(process.env.SKIA_DIRECT_EMULATOR), 'node');
process.execArgv.splice(0, 2);
