#include "canvas2d/scratch.h"

#include <deque>
#include <mutex>

#include "support/large_memory.h"

namespace sd::canvas2d {
namespace {

// For the whole process: enough for a 4K picture, or for a few charts at once.
constexpr size_t kMostSpareBytes = 48 << 20, kMostSpares = 8;

struct Spares {
  std::mutex mutex;
  std::deque<sk_sp<SkData>> newestFirst;
  size_t bytes = 0;
};

// Never destroyed, since a job may still be running when the process ends.
Spares& spares() {
  static Spares& all = *new Spares;
  return all;
}

sk_sp<SkData> borrow(size_t size) {
  {
    const std::lock_guard lock(spares().mutex);
    auto& list = spares().newestFirst;
    const auto found =
        std::ranges::find_if(list, [&](auto& spare) { return spare->size() >= size; });
    if (found != list.end()) {
      sk_sp<SkData> memory = std::move(*found);
      list.erase(found);
      spares().bytes -= memory->size();
      return memory;
    }
  }
  sk_sp<SkData> memory = allocateData(size);
  preferHugePages(memory->writable_data(), size);
  return memory;
}

void giveBack(sk_sp<SkData> memory) {
  if (memory->size() > kMostSpareBytes) return;
  const std::lock_guard lock(spares().mutex);
  auto& list = spares().newestFirst;
  spares().bytes += memory->size();
  list.push_front(std::move(memory));
  for (; spares().bytes > kMostSpareBytes || list.size() > kMostSpares; list.pop_back()) {
    spares().bytes -= list.back()->size();
  }
}

}  // namespace

Scratch::Scratch(const SkImageInfo& info)
    : memory_(borrow(info.computeMinByteSize())),
      pixels_(info, memory_->writable_data(), info.minRowBytes()),
      canvas_(SkCanvas::MakeRasterDirect(info, pixels_.writable_addr(), pixels_.rowBytes())) {
  if (!canvas_) throw Error(Code::Internal, "Skia cannot draw on pixels of this kind");
}

Scratch::~Scratch() {
  canvas_.reset();
  giveBack(std::move(memory_));
}

}  // namespace sd::canvas2d
