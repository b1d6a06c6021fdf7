#pragma once

#include <vector>

#include "codec/input.h"

namespace sd::codec::tiff {

struct Page {
  uint64_t offset;  // Of its directory.
  // libtiff makes up a list where there is none, which hides the difference.
  bool listsExtraSamples;
};

// The directories that are pages, and not previews, masks or the levels of a pyramid. There is at
// least one. Throws for a camera's raw file, whose first directory is often a small preview.
std::vector<Page> findPages(Input& input);

}  // namespace sd::codec::tiff
