// How many cores the process can keep busy, which in a container is far fewer than the host has.
#pragma once

#include <cstddef>
#include <string>

namespace sd {

// The least of the machine's cores, the affinity mask and the cgroups' quotas.
size_t usableCores();

// `cores`, or fewer if the CPU quota of one of the process's cgroups, or of a group above it,
// allows fewer. A part of a core counts as one. /proc and the mounts that it names are read under
// `root`, and a file that is absent or makes no sense sets no limit.
size_t coresWithinQuotas(size_t cores, const std::string& root);

}  // namespace sd
