// Draws pictures from the bytes, writes them in each format, and reads them back.

#include <algorithm>
#include <set>

#include "codec/rgba_rows.h"
#include "codec/writers/avif_writer.h"
#include "codec/writers/frame_writer.h"
#include "codec/writers/gif_writer.h"
#include "codec/writers/jpeg_writer.h"
#include "codec/writers/palette_png.h"
#include "fuzz.h"

using namespace sd::codec;

namespace {

using Pixels = std::vector<uint32_t>;

const sd::Cancel kNever;

struct Script {
  ByteSpan bytes;
  SkISize size = {1 + take(130), 1 + take(130)};
  Pixels pixels = Pixels(size.area());

  int take(int range) {
    const uint32_t byte = byteAt(bytes, 0);
    bytes = slice(bytes, 1);
    return static_cast<int>(byte % range);
  }

  // Paints a few rectangles: flat, ramped or noisy, and clear, opaque or translucent.
  RgbaPicture draw() {
    for (int count = take(8); count > 0; count--) {
      const int left = take(size.width()), right = size.width() - take(size.width() - left);
      const int top = take(size.height()), bottom = size.height() - take(size.height() - top);
      uint32_t color = little32(bytes, 0);
      const uint32_t step = little32(bytes, 4) * take(2), factor = take(2) ? 1664525 : 1;
      const uint32_t opaque = take(2) ? 0xff000000 : 0;
      bytes = slice(bytes, 5);
      for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
          if (step) color = color * factor + step;
          pixels[y * size.width() + x] = color | opaque;
        }
      }
    }
    return {size.width(), size.height(), [this](int y, uint32_t* row) {
      std::copy_n(&pixels[y * size.width()], size.width(), row);
    }};
  }
};

Pixels shown(Pixels pixels, bool inGif = false) {
  for (uint32_t& pixel : pixels) {
    if (inGif) pixel = pixel >> 31 ? pixel | 0xff000000 : 0;
    if (pixel >> 24 == 0) pixel = 0;
  }
  return pixels;
}

Pixels readFrame(Reader& reader, int frame = 0) {
  RgbaRows rows(reader, {.frame = frame}, {1e6}, *SkColorSpace::MakeSRGB(), kNever);
  const int width = rows.layout().width;
  Pixels pixels(width * rows.layout().height);
  for (size_t at = 0; at < pixels.size(); at += width) {
    rows.read(reinterpret_cast<uint8_t*>(&pixels[at]));
  }
  rows.finish();
  return shown(pixels);
}

Pixels read(const std::vector<uint8_t>& file) { return readFrame(*Reader::open(Input(file))); }

size_t countColors(const Pixels& pixels) { return std::set(pixels.begin(), pixels.end()).size(); }

void requireLike(const Pixels& found, const Pixels& wanted, bool exact) {
  require(found.size() == wanted.size(), "the size is kept");
  require(!exact || found == wanted, "the pixels are exact");
  for (size_t i = 0; i < wanted.size(); i++) {
    require(wanted[i] != 0 || found[i] == 0, "what is clear stays so");
    require(wanted[i] >> 24 != 255 || found[i] >> 24 == 255, "what is opaque stays so");
  }
}

void fuzzPalette(Script& script, bool gif, const PaletteOptions& options) {
  const RgbaPicture picture = script.draw();
  PngPicture header;
  header.width = picture.width;
  header.height = picture.height;
  const Pixels found =
      read(gif ? writeGif(picture, options, kNever)
               : writePalettePng(quantize(picture, options, kNever), header, {}, script.take(256)));
  const Pixels wanted = shown(script.pixels, gif);
  const size_t most = options.colors;
  require(countColors(found) <= most, "there are no more colours than asked for");
  requireLike(found, wanted, countColors(wanted) <= most);
}

void fuzzFrames(Script& script, bool gif, const PaletteOptions& options) {
  const int repetitions = script.take(4) - 1;
  const bool lossless = script.take(2);
  const auto writer = gif ? startGifFrames(script.size, repetitions, options)
                          : startWebpFrames(script.size, repetitions, 50, lossless);
  std::vector<Pixels> frames(2 + script.take(4));
  for (Pixels& frame : frames) {
    writer->add(script.draw(), 70, kNever);
    frame = shown(script.pixels, gif);
  }
  const std::vector<uint8_t> file = writer->finish(kNever);
  const auto reader = Reader::open(Input(file));
  const Animation animation = reader->animation();
  require(animation.durations == std::vector(frames.size(), 70), "the durations are kept");
  require(animation.repetitions == repetitions, "the loops are kept");
  bool exact = gif || lossless;
  for (int i = 0; i < std::ssize(frames); i++) {
    if (gif && countColors(frames[i]) > std::min<size_t>(options.colors, 255)) exact = false;
    requireLike(readFrame(*reader, i), frames[i], exact);
  }
}

}  // namespace

void fuzz(ByteSpan bytes) {
  Script script{bytes};
  const int kind = script.take(25) / 4;  // The last, AVIF, is by far the slowest.
  const PaletteOptions palette = {256 - script.take(255), script.take(5) / 4.f};
  if (kind < 2) return fuzzPalette(script, kind, palette);
  if (kind < 4) return fuzzFrames(script, kind % 2, palette);

  constexpr SkISize kBlocks[] = {{2, 2}, {2, 1}, {1, 1}};
  const SkISize block = kBlocks[script.take(3)];
  const int quality = script.take(101);
  const bool flag = script.take(2);
  const RgbaPicture picture = script.draw();
  if (kind == 4) {
    const auto info = SkImageInfo::Make(script.size, kRGBA_8888_SkColorType, kOpaque_SkAlphaType);
    const SkPixmap pixels(info, script.pixels.data(), info.minRowBytes());
    const Pixels found = read(writeJpeg(pixels, {quality, block, flag, {}}, kNever));
    require(found.size() == script.pixels.size(), "the size is kept");
  } else if (kind == 5) {
    PaletteOptions given = palette;
    given.given.assign(script.pixels.rbegin(),
                       script.pixels.rbegin() + std::min<int>(palette.colors, script.size.area()));
    const Indexed indexed = quantize(picture, given, kNever);
    require(std::ranges::max(indexed.indexes) < given.given.size(), "indexes are in the palette");
  } else {
    const Av1Options options = {quality, script.take(6), flag};
    const bool gray = !flag && block.height() == 2 && script.take(2);
    const Pixels found = read(writeAvif(picture, {options, options, block, gray, {}, {}}, kNever));
    require(found.size() == script.pixels.size(), "the size is kept");
    require(!flag || found == shown(script.pixels), "the pixels are exact");
  }
}
