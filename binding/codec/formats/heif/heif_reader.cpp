// AVIF and HEIC, which differ only in the codec of their tiles.

#include <algorithm>
#include <utility>

#include "codec/formats/coarse_rows.h"
#include "codec/formats/heif/layer_rows.h"

namespace sd::codec {
namespace heif {
namespace {

constexpr int kSrgbPrimaries = 1;
constexpr int kSrgbTransfer = 13;

// Browsers show the curves of ordinary video as sRGB's, and writers rely on that.
bool showsAsSrgb(int transfer) {
  constexpr int kLikeSrgb[] = {0, 1, CodePoints::kUnspecified, 6, kSrgbTransfer, 14, 15};
  return std::ranges::count(kLikeSrgb, transfer) > 0;
}

bool isHdr(int transfer) { return transfer == 16 || transfer == 18; }

Picture readPicture(const Outline& outline, Format format, Input& input) {
  if (!outline.prefersItems || outline.meta.empty()) {
    if (auto sequence = readTracks(outline, format)) return std::move(*sequence);
  }
  return readItems(outline, format, input);
}

class HeifReader final : public Reader {
 public:
  HeifReader(Input input, Format format)
      : input_(std::move(input)),
        outline_(readOutline(input_, format)),
        picture_(readPicture(outline_, format, input_)),
        view_(picture_.color.width, picture_.color.height, picture_.properties) {
    header_.format = format;
    header_.width = view_.width;
    header_.height = view_.height;
    header_.orientation = view_.orientation;
    header_.hasAlpha = picture_.alpha.has_value();
    for (const Box& property : picture_.properties) readProperty(property);
    const bool isGray = hasText(icc_, 16, "GRAY");
    if (!icc_.empty()) header_.adoptIcc(icc_, isGray ? skcms_Signature_Gray : skcms_Signature_RGB);
    if (codePoints_) adoptColors(*codePoints_);
    if (format == Format::Heic && hevcObstacle()) note(*hevcObstacle());
    if (isCutOff(picture_.color) || (picture_.alpha && isCutOff(*picture_.alpha))) {
      note(cutOff(format));
    }
  }

  Animation animation() override {
    const bool moves = picture_.animation && picture_.animation->durations.size() > 1;
    return moves ? *picture_.animation : Animation();
  }

  RowLayout start(const RowRequest& request, const Cancel& cancel) override {
    damage_.reset();
    nextRow_ = view_.top;
    if (!colors_) colors_.emplace(*this, input_, picture_.color, codePoints_);
    colors_->start(request, cancel, nextRow_);
    if (picture_.alpha) {
      // HEVC streams declare a limited range unless told otherwise, but alpha uses all of it.
      const auto range =
          header_.format == Format::Heic ? CodePoints() : std::optional<CodePoints>();
      if (!alpha_) alpha_.emplace(*this, input_, *picture_.alpha, range);
      alpha_->start(request, cancel, alphaRowOf(nextRow_));
      alphaRow_.resize(picture_.alpha->width);
    }
    const Planes* planes = colors_->planes();
    if (planes && !codePoints_) adoptColors(planes->colors);
    // Without a conversion to follow, further bits would only be rounded away.
    deep_ = planes && planes->depth > 8 && header_.profile;
    channels_.assign(size_t{4} * picture_.color.width, UINT16_MAX);
    const RowLayout whole = {.width = view_.width,
                             .height = view_.height,
                             .samples = deep_ ? Samples::Rgba16 : Samples::Rgba8};
    const auto source = [this](uint8_t* row) { readWhole(row); };
    return rows_.emplace(whole, request, header_.hasAlpha, source).layout();
  }

  void read(uint8_t* row) override { rows_->read(row); }

 private:
  void readWhole(uint8_t* row) {
    const size_t width = picture_.color.width;
    uint16_t* const first = channels_.data();
    std::array<kernels::Channel, 4> rgba = {first, first + width, first + 2 * width,
                                            first + 3 * width};
    if (alpha_) {
      readAlpha(rgba[3]);
    } else if (damage_) {
      std::fill_n(rgba[3], width, UINT16_MAX);
    }
    colors_->readColors(nextRow_++, {rgba[0], rgba[1], rgba[2]}, rgba[3]);
    for (kernels::Channel& channel : rgba) channel += view_.left;
    for (int i = 0; picture_.premultiplied && i < 3; i++) {
      kernels::unpremultiply(rgba[i], rgba[3], view_.width);
    }
    kernels::interleave(row, rgba, view_.width, deep_);
  }

  void readProperty(const Box& property) {
    const auto& [type, content] = property;
    if (type == "clli") header_.brightestContent = big16(content, 0);
    if (type == "mdcv") header_.brightestDisplay = big32(content, 16) / 10000.f;
    if (type != "colr") return;
    if (hasText(content, 0, "nclx")) {
      const auto point = [&](int at) { return static_cast<int>(big16(content, at)); };
      codePoints_ = {point(4), point(6), point(8), byteAt(content, 10) >= 0x80};
    } else if (hasText(content, 0, "prof") || hasText(content, 0, "rICC")) {
      icc_ = content.subspan(4);
    }
  }

  // A profile counts before the code points, unless only they tell of HDR.
  void adoptColors(const CodePoints& colors) {
    const auto& profile = header_.profile;
    if (profile && (profile->has_CICP || !isHdr(colors.transfer))) return;
    const bool hasPrimaries = colors.primaries != 0 && colors.primaries != CodePoints::kUnspecified;
    const int primaries = hasPrimaries ? colors.primaries : kSrgbPrimaries;
    const int transfer = showsAsSrgb(colors.transfer) ? kSrgbTransfer : colors.transfer;
    if (primaries == kSrgbPrimaries && transfer == kSrgbTransfer) return;
    header_.adoptCodePoints(primaries, transfer);
  }

  // Of an animation, only the first frame counts.
  bool isCutOff(const Layer& layer) const {
    const auto parts = std::span(layer.parts).first(picture_.animation ? 1 : layer.parts.size());
    return std::ranges::any_of(parts, [&](const Coded& part) {
      return std::ranges::any_of(
          part.extents, [&](const Extent& extent) { return !extent.liesIn(input_.size()); });
    });
  }

  // Alpha may be stored at another size.
  int alphaRowOf(int y) const {
    return static_cast<int>(int64_t{y} * picture_.alpha->height / picture_.color.height);
  }

  void readAlpha(kernels::Channel to) {
    const size_t width = picture_.color.width, stored = alphaRow_.size();
    alpha_->readAlpha(alphaRowOf(nextRow_), stored == width ? to : alphaRow_.data());
    for (size_t x = 0; stored != width && x < width; x++) to[x] = alphaRow_[x * stored / width];
  }

  Input input_;
  const Outline outline_;
  const Picture picture_;
  const View view_;
  ByteSpan icc_;
  std::optional<CodePoints> codePoints_;

  std::optional<LayerRows> colors_;
  std::optional<LayerRows> alpha_;
  std::optional<CoarseRows> rows_;
  std::vector<uint16_t> channels_;
  std::vector<uint16_t> alphaRow_;
  bool deep_ = false;
  int nextRow_ = 0;
};

std::unique_ptr<Reader> open(Input& input, Format format) {
  return blamingFile(format,
                     [&] { return std::make_unique<HeifReader>(std::move(input), format); });
}

}  // namespace
}  // namespace heif

std::unique_ptr<Reader> openAvif(Input input) { return heif::open(input, Format::Avif); }
std::unique_ptr<Reader> openHeic(Input input) { return heif::open(input, Format::Heic); }

}  // namespace sd::codec
