#include "codec/writers/av1_encoder.h"

#include <aom/aom_encoder.h>
#include <aom/aomcx.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "codec/assertions.h"
#include "codec/byte_span.h"
#include "support/error.h"

namespace sd::codec {
namespace {

class Encoder {
 public:
  Encoder() = default;
  Encoder(const Encoder&) = delete;
  ~Encoder() {
    survives([&] { aom_codec_destroy(&codec_); });
  }

  void start(const aom_codec_enc_cfg_t& config) {
    call([&] { return aom_codec_enc_init(&codec_, aom_codec_av1_cx(), &config, 0); });
  }
  void set(int control, int value) {
    call([&] { return aom_codec_control(&codec_, control, value); });
  }

  // Without an image, it gives whatever is still held back.
  void encode(const aom_image_t* image, std::vector<uint8_t>& bytes) {
    call([&] { return aom_codec_encode(&codec_, image, 0, 1, 0); });
    aom_codec_iter_t place = nullptr;
    while (const aom_codec_cx_pkt_t* packet = aom_codec_get_cx_data(&codec_, &place)) {
      if (packet->kind != AOM_CODEC_CX_FRAME_PKT) continue;
      const auto* start = static_cast<const uint8_t*>(packet->data.frame.buf);
      bytes.insert(bytes.end(), start, start + packet->data.frame.sz);
    }
  }

 private:
  static void call(auto step) {
    aom_codec_err_t result = AOM_CODEC_ERROR;
    survives([&] { result = step(); });
    if (result == AOM_CODEC_OK) return;
    if (result == AOM_CODEC_MEM_ERROR) throw std::bad_alloc();
    throw Error(Code::Encode,
                std::string("The AVIF encoder failed: ") + aom_codec_err_to_string(result));
  }

  aom_codec_ctx_t codec_ = {};
};

// AV1 has a profile for each way of sharing colour.
struct Sampling {
  aom_img_fmt_t format;
  unsigned profile;
};

Sampling samplingOf(SkISize chromaBlock) {
  if (chromaBlock.height() == 2) return {AOM_IMG_FMT_I420, 0};
  return chromaBlock.width() == 2 ? Sampling{AOM_IMG_FMT_I422, 2} : Sampling{AOM_IMG_FMT_I444, 1};
}

// Of the samples in a square of 8, which has to lie within the plane.
float varianceAt(const uint8_t* start, size_t stride) {
  int sum = 0, squares = 0;
  for (int y = 0; y < 8; y++) {
    for (const int sample : std::span(start + y * stride, 8)) {
      sum += sample;
      squares += sample * sample;
    }
  }
  return static_cast<float>(64 * squares - sum * sum) / (64 * 64);
}

// How much texture there is where the bytes will go: from 3, for smooth, to 10. Each tile counts
// by its median square, so that an edge across a smooth area does not pass for texture.
float textureOf(const Av1Picture& picture) {
  constexpr int kTile = 64;
  const auto [width, height] = picture.size;
  double sum = 0, total = 0;
  std::vector<float> variances;
  for (int top = 0; top + 8 <= height; top += kTile) {
    for (int left = 0; left + 8 <= width; left += kTile) {
      variances.clear();
      float weight = 0;
      for (int y = top; y + 8 <= std::min(top + kTile, height); y += 8) {
        for (int x = left; x + 8 <= std::min(left + kTile, width); x += 8) {
          variances.push_back(varianceAt(&picture.planes[0][size_t{1} * y * width + x], width));
          weight += std::sqrt(variances.back() + 1);
        }
      }
      const auto median = variances.begin() + std::ssize(variances) * 9 / 16;
      std::ranges::nth_element(variances, median);
      sum += weight * std::log2(std::min(*median, 1024.f) + 8);
      total += weight;
    }
  }
  return total > 0 ? static_cast<float>(sum / total) : 3;
}

// Texture hides errors that would show in a sky, so a busy picture gets a coarser quantizer. Later
// versions of libaom do that by themselves. The numbers give files of about sharp's size.
int quantizerOf(const Av1Picture& picture, int quality) {
  // At every tenth quality, for a picture of middling texture.
  constexpr float kQuantizers[] = {60, 55, 50, 44.5f, 39, 32.5f, 26.5f, 20, 14, 7.5f, 1};
  const int tenth = std::min(quality / 10, 9);
  const float usual = std::lerp(kQuantizers[tenth], kQuantizers[tenth + 1], quality / 10.f - tenth);
  const float shift = (textureOf(picture) - 6.5f) * 2.5f * std::min(usual / 20, 1.f);
  // Zero is lossless, which is only wanted when asked for.
  return std::clamp<int>(std::lround(usual + shift), 1, 63);
}

aom_image_t imageOf(Av1Picture& picture, std::vector<uint8_t>& noColor) {
  aom_image_t image;
  aom_img_wrap(&image, samplingOf(picture.chromaBlock).format, picture.size.width(),
               picture.size.height(), 1, picture.planes[0].data());
  image.monochrome = picture.isGray();
  image.range = AOM_CR_FULL_RANGE;
  image.stride[0] = picture.size.width();
  // libaom may read the colour planes even of a grey picture.
  if (picture.isGray()) noColor.assign(picture.chromaSize().area(), 128);
  for (const int plane : {1, 2}) {
    image.planes[plane] = (picture.isGray() ? noColor : picture.planes[plane]).data();
    image.stride[plane] = picture.chromaSize().width();
  }
  return image;
}

// The stream starts with a sequence header in its short form, whose first ten bits are the
// profile, two flags and the level.
std::vector<uint8_t> configurationOf(ByteSpan stream, const Av1Picture& picture) {
  const uint32_t start = big16(stream, 2);
  if (byteAt(stream, 0) != 0x0a || (start >> 11 & 3) != 3) {
    throw Error(Code::Encode, "The AVIF encoder did not give a still picture");
  }
  const int sampling = picture.isGray() << 4 | (picture.chromaBlock.width() - 1) << 3 |
                       (picture.chromaBlock.height() - 1) << 2;
  return {0x81, static_cast<uint8_t>((start >> 13) << 5 | (start >> 6 & 31)),
          static_cast<uint8_t>(sampling), 0};
}

}  // namespace

Av1Stream encodeAv1(Av1Picture picture, const Av1Options& options) {
  aom_codec_enc_cfg_t config;
  aom_codec_enc_config_default(aom_codec_av1_cx(), &config, AOM_USAGE_ALL_INTRA);
  config.g_profile = samplingOf(picture.chromaBlock).profile;
  config.g_w = picture.size.width();
  config.g_h = picture.size.height();
  config.g_threads = 1;
  config.g_limit = 1;
  config.monochrome = picture.isGray();
  config.rc_end_usage = AOM_Q;

  Encoder encoder;
  encoder.start(config);
  constexpr int kSpeeds[] = {9, 8, 7, 6, 6, 5, 4, 3, 2, 1};
  encoder.set(AOME_SET_CPUUSED, kSpeeds[options.effort]);
  encoder.set(AV1E_SET_ENABLE_RECT_PARTITIONS, options.effort > 3);
  // The search for repeats makes a chart a quarter smaller, and takes three times as long.
  encoder.set(AV1E_SET_ENABLE_INTRABC, options.effort > 3);
  encoder.set(AV1E_SET_ENABLE_CDEF, !options.lossless);
  encoder.set(AOME_SET_CQ_LEVEL, options.lossless ? 0 : quantizerOf(picture, options.quality));
  encoder.set(AV1E_SET_LOSSLESS, options.lossless);
  encoder.set(AV1E_SET_COLOR_RANGE, AOM_CR_FULL_RANGE);
  encoder.set(AV1E_SET_COLOR_PRIMARIES, picture.colors.primaries);
  encoder.set(AV1E_SET_TRANSFER_CHARACTERISTICS, picture.colors.transfer);
  encoder.set(AV1E_SET_MATRIX_COEFFICIENTS, picture.colors.matrix);

  std::vector<uint8_t> noColor, bytes;
  const aom_image_t image = imageOf(picture, noColor);
  encoder.encode(&image, bytes);
  encoder.encode(nullptr, bytes);
  constexpr uint32_t kTemporalDelimiter = 0x1200;  // Which a file's item should not have.
  if (big16(bytes, 0) == kTemporalDelimiter) bytes.erase(bytes.begin(), bytes.begin() + 2);
  std::vector<uint8_t> configuration = configurationOf(bytes, picture);
  return {std::move(bytes), std::move(configuration)};
}

}  // namespace sd::codec
