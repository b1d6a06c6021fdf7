// AV1, on libaom.

#include <aom/aom_decoder.h>
#include <aom/aomdx.h>

#include <new>
#include <string>

#include "codec/assertions.h"
#include "codec/formats/heif/planes.h"

namespace sd::codec::heif {
namespace {

constexpr int kSequenceHeader = 1;
constexpr int kFrameHeader = 3;
constexpr int kFrame = 6;
// Four spatial layers, or a group of hidden frames, and room to spare.
constexpr int kMostFrames = 32;

class Av1Decoder final : public PlaneDecoder {
 public:
  explicit Av1Decoder(const Expected& expected) : expected_(expected) {
    const aom_codec_dec_cfg_t settings = {.threads = 1, .w = 0, .h = 0, .allow_lowbitdepth = 1};
    if (aom_codec_dec_init(&codec_, aom_codec_av1_dx(), &settings, 0)) throw std::bad_alloc();
  }

  ~Av1Decoder() override {
    survives([&] { aom_codec_destroy(&codec_); });
  }

  Planes decode(ByteSpan data, const Coded& coded) override {
    if (!checkUnits(data) && coded.standsAlone) {
      // The sequence header may be in the configuration alone.
      const ByteSpan units = slice(coded.configuration, 4);
      if (checkUnits(units)) feed(units);
    }
    aom_codec_control(&codec_, AV1D_SET_OPERATING_POINT, coded.operatingPoint & 31);
    const aom_image_t* image = feed(data);
    if (!image) {
      const char* detail = aom_codec_error_detail(&codec_);
      throw damaged(Format::Avif, detail ? detail : "its AV1 data is not valid");
    }
    Planes planes = {static_cast<int>(image->d_w),
                     static_cast<int>(image->d_h),
                     static_cast<int>(image->bit_depth),
                     (image->fmt & AOM_IMG_FMT_HIGHBITDEPTH) != 0,
                     image->x_chroma_shift != 0,
                     image->y_chroma_shift != 0,
                     expected_.colors.value_or(CodePoints{image->cp, image->tc, image->mc,
                                                          image->range == AOM_CR_FULL_RANGE})};
    for (int i = 0; i < (image->monochrome ? 1 : 3); i++) {
      planes.data[i] = image->planes[i];
      planes.strides[i] = image->stride[i];
    }
    return planes;
  }

 private:
  const aom_image_t* feed(ByteSpan data) {
    aom_codec_err_t result = AOM_CODEC_OK;
    const aom_image_t* image = nullptr;
    const auto run = [&] {
      result = aom_codec_decode(&codec_, data.data(), data.size(), nullptr);
      aom_codec_iter_t place = nullptr;
      if (result == AOM_CODEC_OK) image = aom_codec_get_frame(&codec_, &place);
    };
    if (!survives(run)) throw Flaw{"its AV1 data is not valid"};
    if (result == AOM_CODEC_MEM_ERROR) throw std::bad_alloc();
    return image;
  }

  // Bounds the memory and the time that the data can ask for: no frame may be larger than its
  // sequence header says. Returns whether there is such a header.
  bool checkUnits(ByteSpan data) const {
    bool hasHeader = false;
    int frames = 0;
    for (Fields fields(data); !fields.rest().empty();) {
      const ByteSpan from = fields.rest();
      const uint32_t head = fields.u8(), type = head >> 3 & 15;
      if (head == 0) continue;  // Padding, which libaom allows after a frame.
      if (head & 4) fields.u8();
      fields.take(head & 2 ? readLength(fields) : fields.rest().size());
      if ((type == kFrame || type == kFrameHeader) && ++frames > kMostFrames) {
        throw Flaw{"one picture has too many AV1 frames"};
      }
      if (type != kSequenceHeader) continue;
      aom_codec_stream_info_t info = {};
      const size_t size = from.size() - fields.rest().size();
      survives([&] { aom_codec_peek_stream_info(aom_codec_av1_dx(), from.data(), size, &info); });
      if (info.w == 0) throw Flaw{"its AV1 sequence header is not valid"};
      expected_.check(info.w, info.h);
      hasHeader = true;
    }
    return hasHeader;
  }

  static uint64_t readLength(Fields& fields) {
    uint64_t length = 0;
    for (int shift = 0; shift < 56; shift += 7) {
      const uint64_t byte = fields.u8();
      length |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return length;
  }

  const Expected expected_;
  aom_codec_ctx_t codec_ = {};
};

}  // namespace

std::unique_ptr<PlaneDecoder> makeAv1Decoder(const Expected& expected) {
  return std::make_unique<Av1Decoder>(expected);
}

}  // namespace sd::codec::heif
