#include "support/large_memory.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace sd {

#if defined(__linux__)

constexpr size_t kMiB = 1 << 20;

// glibc recycles smaller blocks, and maps larger ones afresh each time.
constexpr size_t kLargestRecycled = 31 * kMiB;

void preferHugePages(void* block, size_t size) {
  // A vast surface may be mostly untouched, and huge pages would make all of it resident.
  if (size <= kLargestRecycled || size > 256 * kMiB) return;
  constexpr uintptr_t kHugePage = 2 * kMiB;
  const auto start = reinterpret_cast<uintptr_t>(block);
  const uintptr_t first = (start + kHugePage - 1) & -kHugePage, end = (start + size) & -kHugePage;
  madvise(reinterpret_cast<void*>(first), end - first, MADV_HUGEPAGE);
}

// glibc keeps up to twice the largest block that it has freed, and gives the rest of a free heap
// back to the system; see mallopt(3). Many parts do not count as one block, so it is shown one. It
// is never touched, and a program's own setting of that threshold still holds.
void expectHeapUse(size_t size) {
  if (size < kMiB) return;
  void* volatile block = std::malloc(std::min(size, kLargestRecycled));
  std::free(block);
}

#else

void preferHugePages(void*, size_t) {}
void expectHeapUse(size_t) {}

#endif

}  // namespace sd
