// `npm run build:native [-- --sanitize]`

import { buildAddon } from './setup/addon';
import { main } from './setup/shell';

main(async (args) => {
  await buildAddon({ sanitize: args.includes('--sanitize') });
});
