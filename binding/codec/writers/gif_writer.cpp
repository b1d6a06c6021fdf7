#include "codec/writers/gif_writer.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <optional>

#include "codec/writers/fields.h"
#include "codec/writers/frame_writer.h"

namespace sd::codec {
namespace {

constexpr int kMostInField = 0xffff;

struct Placement {
  SkIPoint at = {};
  int centiseconds = 0;
  bool clearedAfter = false;
};

// The blocks of a file, through giflib.
class GifFile {
 public:
  GifFile(SkISize size, int repetitions) : size_(size), repetitions_(repetitions) {
    const auto append = [](GifFileType* gif, const GifByteType* bytes, int count) {
      try {
        static_cast<Fields*>(gif->UserData)->add({bytes, static_cast<size_t>(count)});
        return count;
      } catch (const std::bad_alloc&) {
        return 0;
      }
    };
    gif_.reset(EGifOpen(&file_, append, nullptr));
    if (!gif_) throw std::bad_alloc();
    EGifSetGifVersion(gif_.get(), true);
  }

  void add(Indexed frame, const Placement& placement, const Cancel& cancel) {
    GifColorType colors[256] = {};
    for (size_t i = 0; i < frame.palette.size(); i++) {
      const auto [red, green, blue, alpha] =
          std::bit_cast<std::array<uint8_t, 4>>(frame.palette[i]);
      colors[i] = {red, green, blue};
    }
    const int bits = std::max<int>(std::bit_width(frame.palette.size() - 1), 1);
    const ColorMapObject table = {1 << bits, bits, false, colors};
    const bool isFirst = file_.bytes.empty();
    if (isFirst) putHeader(table);

    const GraphicsControlBlock control = {
        placement.clearedAfter ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT, false, placement.centiseconds,
        frame.palette[0] == 0 ? 0 : NO_TRANSPARENT_COLOR};
    GifByteType block[4];
    EGifGCBToExtension(&control, block);
    check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, sizeof block, block));
    check(EGifPutImageDesc(gif_.get(), placement.at.x(), placement.at.y(), frame.width,
                           frame.height, false, isFirst ? nullptr : &table));
    for (int y = 0; y < frame.height; y++) {
      cancel.check();
      check(EGifPutLine(gif_.get(), frame.row(y), frame.width));
    }
  }

  std::vector<uint8_t> finish() {
    const size_t withoutTrailer = file_.bytes.size();
    gif_.reset();
    if (file_.bytes.size() == withoutTrailer) throw std::bad_alloc();
    return std::move(file_.bytes);
  }

 private:
  struct Close {
    void operator()(GifFileType* gif) const { EGifCloseFile(gif, nullptr); }
  };

  // With sound arguments and a file in memory, nothing else can go wrong.
  static void check(int result) {
    if (result == GIF_ERROR) throw std::bad_alloc();
  }

  void putHeader(const ColorMapObject& table) {
    check(EGifPutScreenDesc(gif_.get(), size_.width(), size_.height(), 8, 0, &table));
    // A file without this block plays once, and a count of zero is for ever.
    if (repetitions_ == 0) return;
    file_.text("\x21\xff\x0bNETSCAPE2.0\x03\x01");
    file_.number(2, std::clamp(repetitions_, 0, kMostInField)).number(1, 0);
  }

  const SkISize size_;
  const int repetitions_;
  Fields file_{Endian::Little};
  std::unique_ptr<GifFileType, Close> gif_;
};

RgbaPicture clearOrOpaque(const RgbaPicture& picture) {
  return {picture.width, picture.height, [&](int y, uint32_t* row) {
    picture.getRow(y, row);
    for (uint32_t& pixel : std::span(row, picture.width)) {
      pixel = pixel >> 31 ? pixel | 0xff000000 : 0;
    }
  }};
}

// A frame can only paint over the one before. So each waits for the next, which tells whether it
// has to be cleared away afterwards.
class GifFrames final : public FrameWriter {
 public:
  GifFrames(SkISize size, int repetitions, PaletteOptions options)
      : file_(size, repetitions),
        options_(std::move(options)),
        shown_(size),
        waiting_(size),
        next_(size) {}

  void add(const RgbaPicture& frame, int duration, const Cancel& cancel) override {
    next_.load(clearOrOpaque(frame));
    const auto vanishes = [](uint32_t now, uint32_t next) { return now && !next; };
    if (duration_) writeWaiting(waiting_.boundsWhere(next_, vanishes), cancel);
    std::swap(waiting_, next_);
    duration_ = duration;
  }

  std::vector<uint8_t> finish(const Cancel& cancel) override {
    writeWaiting(SkIRect::MakeEmpty(), cancel);
    return file_.finish();
  }

 private:
  void writeWaiting(SkIRect vanishing, const Cancel& cancel) {
    SkIRect area = isFirst_ ? waiting_.bounds() : waiting_.boundsWhere(shown_, std::not_equal_to());
    isFirst_ = false;
    area.join(vanishing);
    if (area.isEmpty()) area = SkIRect::MakeWH(1, 1);

    const auto getChanges = [&](int y, uint32_t* row) {
      const uint32_t* now = waiting_.row(area.top() + y) + area.left();
      const uint32_t* before = shown_.row(area.top() + y) + area.left();
      for (int x = 0, width = area.width(); x < width; x++)
        row[x] = now[x] == before[x] ? 0 : now[x];
    };
    // Some readers clear a frame that has no clear colour to an opaque one.
    const bool cleared = options_.needsClear = !vanishing.isEmpty();
    file_.add(quantize({area.width(), area.height(), getChanges}, options_, cancel),
              {area.topLeft(), centisecondsOf(*duration_), cleared}, cancel);

    std::swap(shown_, waiting_);
    for (int y = area.top(); cleared && y < area.bottom(); y++) {
      std::fill_n(shown_.row(y) + area.left(), area.width(), 0);
    }
  }

  // What rounding takes from one frame goes to the next, so that the whole keeps its length.
  int centisecondsOf(int duration) {
    // Browsers show a frame of 10 ms or less for 100, so none may cross that line.
    if (duration <= 10) return (duration + 5) / 10;
    const int owed = std::min(duration, 10 * kMostInField) + carried_;
    const int centiseconds = std::max((owed + 5) / 10, 2);
    carried_ = std::max(owed - 10 * centiseconds, -5);
    return centiseconds;
  }

  GifFile file_;
  PaletteOptions options_;
  HeldFrame shown_;  // What the waiting frame is painted over, before its colours were reduced.
  HeldFrame waiting_;
  HeldFrame next_;
  std::optional<int> duration_;  // Of the waiting frame.
  int carried_ = 0;
  bool isFirst_ = true;
};

}  // namespace

std::vector<uint8_t> writeGif(const RgbaPicture& picture, const PaletteOptions& options,
                              const Cancel& cancel) {
  GifFile file({picture.width, picture.height}, 0);
  file.add(quantize(clearOrOpaque(picture), options, cancel), {}, cancel);
  return file.finish();
}

std::unique_ptr<FrameWriter> startGifFrames(SkISize size, int repetitions, PaletteOptions options) {
  options.clearIsExtra = true;  // It also marks the pixels that stay as they were.
  return std::make_unique<GifFrames>(size, repetitions, std::move(options));
}

}  // namespace sd::codec
