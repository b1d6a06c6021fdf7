// Hints that keep page faults from making large work slower than its size explains. They act on
// Linux only, and never change a result.
#pragma once

#include <cstddef>

namespace sd {

// For a block that is about to be filled.
void preferHugePages(void* block, size_t size);

// For work that takes about this much from the heap in many parts, and then frees it all.
void expectHeapUse(size_t size);

}  // namespace sd
