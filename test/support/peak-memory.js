const fs = require('node:fs');

/**
 * The most memory that this process has held, in megabytes. On Linux `maxRSS` will not do: a child
 * starts with the figure of the process that it was forked from.
 */
function peakMegabytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS / 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]) / 1024;
}

module.exports = { peakMegabytes };
