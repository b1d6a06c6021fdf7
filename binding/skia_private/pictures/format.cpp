#include "skia_private/pictures/format.h"

#include <cstring>

#include "pixels/pixels.h"
#include "skia_private/intercept.h"
#include "support/guard.h"

namespace sd {
namespace {

struct Frame {
  static constexpr uint32_t kMagic = 0x636f'7270;  // "proc"
  uint32_t magic = kMagic;
  uint32_t size = 0;

  size_t padding() const { return -size % 4; }
};

}  // namespace

sk_sp<SkData> framed(const sk_sp<SkData>& content) {
  if (!content) return nullptr;
  if (content->size() > kMaxPixelBytes - 16) throw Error(Code::Limit, "A proc gave 2 GiB or more");
  const Frame frame{.size = static_cast<uint32_t>(content->size())};
  auto data = allocateData(sizeof frame + frame.size + frame.padding());
  auto* out = static_cast<uint8_t*>(data->writable_data());
  std::memcpy(out, &frame, sizeof frame);
  content->copyRange(0, frame.size, out + sizeof frame);
  std::memset(out + sizeof frame + frame.size, 0, frame.padding());
  return data;
}

bool startsWithFrame(const SkStream& stream) {
  Frame frame;
  return stream.peek(&frame, sizeof frame) == sizeof frame && frame.magic == Frame::kMagic;
}

sk_sp<SkData> readFramed(SkStream& stream) {
  Frame frame;
  if (!startsWithFrame(stream) || stream.read(&frame, sizeof frame) != sizeof frame ||
      frame.size + frame.padding() > stream.getLength() - stream.getPosition()) {
    return nullptr;
  }
  auto content = SkData::MakeFromStream(&stream, frame.size);
  stream.skip(frame.padding());
  return content;
}

bool isStorable(size_t size) {
  Guard* guard = Guard::current();
  if (guard && size > kMaxPixelBytes) {
    guard->refuse(Code::Limit, "The picture would take 2 GiB or more when stored");
  }
  return !guard || !guard->hasRefused();
}

#ifdef __ELF__
// Paints, and the pictures within them, are gathered in memory before they reach the stream.
INTERCEPT(growBuffer, "_ZN10SkWriter3213growToAtLeastEm", void, void* writer, size_t size) {
  isStorable(size);
  skias_growBuffer(writer, size);
}
#endif

}  // namespace sd
