// Generated from the addon's "routes" group by `npm run build`.

import { loadGroup } from '../../addon';

export const native = loadGroup('routes') as {
  counts(): {
    frames: number;
    gradients: number;
    blurs: number;
    paths: number;
    stamps: number;
    tangles: number;
    masks: number;
  };
};
