#include "codec/formats/png/apng_frames.h"

#include <algorithm>

namespace sd::codec {
namespace {

Frame frameOf(Input& input, const PngInfo& info, const PngChunk& control) {
  const ByteSpan fields = control.content(input);
  const uint64_t width = big32(fields, 4), height = big32(fields, 8);
  const uint64_t left = big32(fields, 12), top = big32(fields, 16);
  const uint32_t disposal = byteAt(fields, 24), blend = byteAt(fields, 25);
  const SkIRect area = SkIRect::MakeXYWH(left, top, width, height);
  // A frame that comes before the still picture's data is that picture.
  const bool fits = control.offset < info.firstDataChunk
                        ? area == SkIRect::MakeWH(info.width, info.height)
                        : left + width <= static_cast<uint64_t>(info.width) &&
                              top + height <= static_cast<uint64_t>(info.height);
  if (fields.size() != 26 || !fits || area.isEmpty() || disposal > 2 || blend > 1) {
    return {.offset = control.offset};
  }
  const uint32_t parts = big16(fields, 22) > 0 ? big16(fields, 22) : 100;
  const int duration = static_cast<int>((big16(fields, 20) * 1000 + parts / 2) / parts);
  return {control.end(), area, duration, static_cast<Disposal>(disposal), blend == 1};
}

}  // namespace

std::vector<Frame> findApngFrames(Input& input, const PngInfo& info) {
  const size_t promised = big32(info.animation, 0);
  std::vector<Frame> frames;
  if (promised == 0) return frames;
  PngChunk chunk(input, info.firstFrameChunk != 0 ? info.firstFrameChunk : info.firstDataChunk);
  for (; !chunk.isLast() && frames.size() < promised; chunk = PngChunk(input, chunk.end())) {
    if (chunk.type != "fcTL") continue;
    frames.push_back(frameOf(input, info, chunk));
    if (frames.back().area.isEmpty()) return frames;
  }
  // A file that reaches its end has lost nothing, whatever it promised.
  if (frames.size() < promised && chunk.type != "IEND") frames.push_back({.offset = chunk.offset});
  return frames;
}

Error apngFrameError(Input& input, const Frame& frame) {
  if (PngChunk(input, frame.offset).end() > input.size()) return cutOff(Format::Png);
  return damaged(Format::Png, "a frame's header is not valid");
}

int apngRepetitions(const PngInfo& info) {
  return static_cast<int>(std::min<uint32_t>(big32(info.animation, 4), INT32_MAX)) - 1;
}

}  // namespace sd::codec
