// Skia's codec cannot tell a frame that lacks pixels from one that lacks only its end, and its list
// of frames can take time that grows as the square of their number.

#include <algorithm>
#include <cstring>
#include <utility>

#include "codec/formats/frame_reader.h"
#include "codec/formats/gif/lzw.h"

namespace sd::codec {
namespace {

constexpr size_t kHeaderSize = 13;
constexpr size_t kDescriptorSize = 10;

using Palette = std::array<std::array<uint8_t, 4>, 256>;

size_t paletteSize(uint32_t flags) { return flags & 0x80 ? 6 << (flags & 7) : 0; }

// What the blocks before a frame's pixels say.
struct Lead {
  enum class Found { Frame, CutFrame, Nothing } found = Found::Nothing;
  Frame frame;
  std::optional<uint8_t> transparent;
  bool interlaced = false;
  uint64_t palette = 0;  // Its offset and size.
  size_t paletteSize = 0;
  uint64_t pixels = 0;  // The offset of the index size, which the blocks of codes follow.
};

// Rows of an interlaced frame, in the order stored.
struct Pass {
  int top, step;
  int reach;  // The rows that one stands for until the later passes come.
};

constexpr Pass kInterlaced[] = {{0, 8, 8}, {4, 8, 4}, {2, 4, 2}, {1, 2, 1}};
constexpr Pass kPlain[] = {{0, 1, 1}};

class GifReader final : public FrameReader {
 public:
  explicit GifReader(Input input) : input_(std::move(input)) {
    const ByteSpan screen = input_.at(0, kHeaderSize);
    const int width = little16(screen, 6), height = little16(screen, 8);
    sharedPaletteSize_ = paletteSize(byteAt(screen, 10));
    const Lead first = readLead(kHeaderSize + sharedPaletteSize_);
    if (first.found != Lead::Found::Frame) {
      throw first.pixels >= input_.size() ? cutOff(Format::Gif)
                                          : damaged(Format::Gif, "it has no frame");
    }
    frames_.push_back(first.frame);
    header_.format = Format::Gif;
    // As in browsers, the picture grows to hold its first frame.
    header_.width = std::max(width, first.frame.area.right());
    header_.height = std::max(height, first.frame.area.bottom());
    if (header_.width == 0 || header_.height == 0) {
      throw damaged(Format::Gif, "its width or height is zero");
    }
    header_.hasAlpha = first.transparent || !covers(first.frame);
    afterFirst_ = endOf(first);
  }

  bool isInDoubt() const override { return afterFirst_ > input_.size(); }

 private:
  uint32_t byte(uint64_t at) { return byteAt(input_.at(at, 1), 0); }

  // Returns the offset after a chain of blocks, which is past the end of a file that cuts it off.
  uint64_t skipBlocks(uint64_t at) {
    while (const uint32_t size = byte(at)) at += size + 1;
    return at + 1;
  }

  uint64_t endOf(const Lead& lead) {
    // A frame of no area may have no data at all.
    const bool bare = lead.frame.area.isEmpty() && byte(lead.pixels) > Lzw::kMostIndexBits;
    return bare ? lead.pixels : skipBlocks(lead.pixels + 1);
  }

  void readExtension(uint64_t at, Lead& lead) {
    const ByteSpan block = input_.at(at + 1, 17);
    if (byteAt(block, 0) == 0xf9) {
      lead.found = Lead::Found::CutFrame;
      const uint32_t flags = byteAt(block, 2), method = flags >> 2 & 7;
      // Some early encoders wrote 4 for 3.
      lead.frame.disposal = method == 2                  ? Disposal::Clear
                            : method == 3 || method == 4 ? Disposal::Restore
                                                         : Disposal::Keep;
      lead.frame.duration = static_cast<int>(little16(block, 3)) * 10;
      lead.transparent = flags & 1 ? std::optional<uint8_t>(byteAt(block, 5)) : std::nullopt;
    } else if (hasText(block, 0, "\xff\x0bNETSCAPE2.0\3\1") || hasText(block, 0,
                                                                       "\xff\x0b"
                                                                       "ANIMEXTS1.0\3\1")) {
      const int count = little16(block, 15);
      repetitions_ = count == 0 ? -1 : count;
    }
  }

  Lead readLead(uint64_t at) {
    Lead lead;
    lead.frame.offset = at;
    for (; byte(at) == '!'; at = skipBlocks(at + 2)) readExtension(at, lead);
    lead.pixels = at;
    if (byte(at) != ',') {
      // Any other byte ends the file, as the proper one does.
      if (at < input_.size()) lead.found = Lead::Found::Nothing;
      return lead;
    }
    const ByteSpan fields = input_.at(at, kDescriptorSize);
    const size_t ownSize = paletteSize(byteAt(fields, 9));
    lead.pixels = at + kDescriptorSize + ownSize;
    lead.found = lead.pixels < input_.size() ? Lead::Found::Frame : Lead::Found::CutFrame;
    if (lead.found == Lead::Found::CutFrame) return lead;
    lead.frame.area = SkIRect::MakeXYWH(little16(fields, 1), little16(fields, 3),
                                        little16(fields, 5), little16(fields, 7));
    lead.frame.blends = lead.transparent.has_value();
    lead.interlaced = fields[9] & 0x40;
    lead.palette = ownSize > 0 ? at + kDescriptorSize : kHeaderSize;
    lead.paletteSize = ownSize > 0 ? ownSize : sharedPaletteSize_;
    return lead;
  }

  void findLaterFrames() override {
    for (uint64_t at = afterFirst_; at < input_.size();) {
      const Lead lead = readLead(at);
      if (lead.found != Lead::Found::Nothing) frames_.push_back(lead.frame);
      if (lead.found != Lead::Found::Frame) break;
      at = endOf(lead);
    }
  }

  Palette paletteOf(const Lead& lead) {
    const ByteSpan colors = input_.at(lead.palette, lead.paletteSize);
    Palette palette;
    palette.fill({0, 0, 0, 255});
    for (size_t i = 0; i < colors.size() / 3; i++) std::memcpy(&palette[i], &colors[i * 3], 3);
    if (lead.transparent) palette[*lead.transparent] = {};
    return palette;
  }

  // Joins the blocks of codes, and returns whether the file holds all of them.
  bool gatherCodes(uint64_t at) {
    codes_.clear();
    for (; const uint32_t size = byte(at); at += size + 1) {
      const ByteSpan block = input_.at(at + 1, size);
      codes_.insert(codes_.end(), block.begin(), block.end());
    }
    return at < input_.size();
  }

  void draw(const Frame& frame, const Cancel& cancel) override {
    const Lead lead = readLead(frame.offset);
    if (lead.found != Lead::Found::Frame) throw cutOff(Format::Gif);
    if (frame.area.isEmpty()) return;
    const auto invalid = [] { return damaged(Format::Gif, "its pixel data is not valid"); };
    const uint32_t indexBits = byte(lead.pixels);
    if (indexBits > Lzw::kMostIndexBits) throw invalid();
    const Palette palette = paletteOf(lead);
    const bool whole = gatherCodes(lead.pixels + 1);
    const size_t width = frame.area.width();
    lzw_.start(codes_, indexBits, width);
    std::vector<uint8_t> pixels(width * 4);

    // Only on an empty canvas can coarse rows be drawn over without a trace.
    const bool coarse = &frame == frames_.data();
    Frame rows = frame;
    rows.blends &= !coarse;
    for (const Pass& pass : lead.interlaced ? std::span<const Pass>(kInterlaced) : kPlain) {
      for (int y = pass.top; y < frame.area.height(); y += pass.step) {
        cancel.check();
        const ByteSpan indices = lzw_.nextRow();
        uint8_t* to = pixels.data();
        for (const uint8_t index : indices)
          std::memcpy(std::exchange(to, to + 4), &palette[index], 4);
        rows.area.fRight = rows.area.left() + static_cast<int>(indices.size());
        const int end = std::min(y + (coarse ? pass.reach : 1), frame.area.height());
        for (int each = y; each < end; each++) put(rows, each, pixels.data());
        if (indices.size() < width) throw lzw_.ranOut() && !whole ? cutOff(Format::Gif) : invalid();
      }
    }
  }

  Input input_;
  size_t sharedPaletteSize_;
  uint64_t afterFirst_;
  std::vector<uint8_t> codes_;
  Lzw lzw_;
};

}  // namespace

std::unique_ptr<Reader> openGif(Input input) {
  return std::make_unique<GifReader>(std::move(input));
}

}  // namespace sd::codec
