#include "codec/formats/frame_reader.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "kernels/codec/blend_frame.h"

namespace sd::codec {

void FrameReader::needAllFrames() {
  if (!std::exchange(hasAllFrames_, true)) findLaterFrames();
}

Animation FrameReader::animation() {
  needAllFrames();
  if (frames_.size() < 2) return {};
  std::vector<int> durations;
  for (const Frame& frame : frames_) durations.push_back(frame.duration);
  return {std::move(durations), repetitions_};
}

// Whether this frame, and those after it, owe nothing to those before it.
bool FrameReader::standsAlone(int index) const {
  if (index == 0) return true;
  const Frame &frame = frames_[index], &before = frames_[index - 1];
  return (covers(frame) && !frame.blends && frame.disposal != Disposal::Restore) ||
         (covers(before) && before.disposal == Disposal::Clear);
}

// Visits the bytes of the canvas that lie under a frame.
void FrameReader::forEachRow(const Frame& frame, auto visit) {
  SkIRect area = frame.area;
  if (!area.intersect(bounds())) return;
  for (int y = area.top(); y < area.bottom(); y++) {
    visit(std::span(canvas_.row(y) + area.left() * pixelSize(), area.width() * pixelSize()));
  }
}

void FrameReader::dispose(const Frame& frame) {
  if (frame.disposal == Disposal::Clear) {
    forEachRow(frame, [](std::span<uint8_t> row) { std::memset(row.data(), 0, row.size()); });
  } else if (frame.disposal == Disposal::Restore) {
    const uint8_t* next = covered_.data();
    forEachRow(frame, [&](std::span<uint8_t> row) {
      std::memcpy(row.data(), std::exchange(next, next + row.size()), row.size());
    });
  }
}

void FrameReader::show(const Frame& frame, const Cancel& cancel) {
  cancel.check();
  covered_.clear();
  if (frame.disposal == Disposal::Restore) {
    forEachRow(frame, [&](auto row) { covered_.insert(covered_.end(), row.begin(), row.end()); });
  }
  try {
    draw(frame, cancel);
  } catch (const Error& error) {
    if (!isDamage(error)) throw;
    if (!flaw_) flaw_ = error;
  }
}

RowLayout FrameReader::start(const RowRequest& request, const Cancel& cancel) {
  const int wanted = request.frame;
  if (wanted > 0) needAllFrames();
  if (wanted < 0 || wanted >= std::ssize(frames_)) throw Error(Code::Internal, "No such frame");
  if (wanted != shown_) {
    int next = wanted;
    while (!standsAlone(next) && next != shown_ + 1) next--;
    // If this is interrupted, the canvas shows no frame.
    shown_ = kNone;
    if (canvas_.empty()) {
      canvas_ = PixelBlock(header_.width * pixelSize(), header_.height);
    } else if (standsAlone(next)) {
      canvas_.clear();
      flaw_.reset();
    } else {
      dispose(frames_[next - 1]);
    }
    for (; next < wanted; next++) {
      show(frames_[next], cancel);
      dispose(frames_[next]);
    }
    show(frames_[wanted], cancel);
    shown_ = wanted;
  }
  damage_ = flaw_;
  nextRow_ = 0;
  return {.width = header_.width, .height = header_.height, .samples = samples_};
}

void FrameReader::read(uint8_t* row) {
  std::memcpy(row, canvas_.row(nextRow_++), canvas_.rowSize());
}

void FrameReader::put(const Frame& frame, int y, const uint8_t* pixels) {
  const int count = std::min(frame.area.right(), header_.width) - frame.area.left();
  if (count <= 0 || frame.area.top() + y >= header_.height) return;
  uint8_t* to = canvas_.row(frame.area.top() + y) + frame.area.left() * pixelSize();
  if (!frame.blends) {
    std::memcpy(to, pixels, count * pixelSize());
  } else if (samples_ == Samples::Rgba16) {
    kernels::blendDeepFrameRow(to, pixels, count);
  } else {
    kernels::blendFrameRow(to, pixels, count);
  }
}

}  // namespace sd::codec
