// Path effects inside a serialized picture. Skia's own readers would give them no limit on their
// output, and would reverse the phase of a stamp. Skia has no hook for this, but it looks each
// reader up by a name in the picture's bytes, so such a name is changed as it is read.
#pragma once

#include <span>

namespace sd {

// If the bytes are the name of one of those readers, makes them the name of our own.
void redirectPathEffectReader(std::span<char> bytes);

}  // namespace sd
