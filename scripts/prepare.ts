// Readies a built checkout for `npm pack` and for an install from git, with this machine's binary.

import { prebuild } from './setup/prebuild';
import { main } from './setup/shell';
import { findTarget } from './setup/targets';

main(() => prebuild(findTarget()));
