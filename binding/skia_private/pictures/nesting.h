// The nesting of a picture that was read from bytes, and so has not been counted as it was made.
#pragma once

#include "include/core/SkPicture.h"
#include "support/nesting.h"

namespace sd {

// Gives the nesting of what the picture draws, and enters the pictures within it in the table. A
// picture a little past the limits counts as being at them, so that it can be drawn but not nested
// further. Throws for one that is far past them.
Nesting measureNesting(NestingTable& table, const SkPicture& picture);

}  // namespace sd
