#pragma once

#include <cmath>
#include <memory>
#include <optional>
#include <vector>

#include "codec/format_table.h"
#include "codec/input.h"
#include "modules/skcms/skcms.h"
#include "support/cancel.h"
#include "support/error.h"

namespace sd::codec {

// What a file says before its pixels.
struct Header {
  Format format = Format::Png;
  // As stored, before the orientation is applied.
  int width = 0;
  int height = 0;
  int orientation = 1;  // As in EXIF, 1 to 8.
  bool hasAlpha = false;
  std::vector<uint8_t> icc;
  // Absent for sRGB. It may point into `icc`.
  std::optional<skcms_ICCProfile> profile;
  // For HDR, in nits, or zero where the file does not say.
  float brightestContent = 0;  // MaxCLL, of cLLI or clli.
  float brightestDisplay = 0;  // The mastering display's peak, of mDCV or mdcv.

  // 1 or 3 for a JPEG of the kind that every decoder reads alike, and otherwise zero.
  int plainJpegChannels = 0;

  bool sideways() const { return orientation >= 5; }
  int uprightWidth() const { return sideways() ? height : width; }
  int uprightHeight() const { return sideways() ? width : height; }

  // Keeps an embedded ICC profile, and uses it if it is sound and describes this kind of sample.
  void adoptIcc(ByteSpan bytes, skcms_Signature samples);
  // Takes the code points of H.273 for the colour space, and returns whether Skia knows them.
  bool adoptCodePoints(int primaries, int transfer);
};

struct Animation {
  std::vector<int> durations = {0};  // Of each frame, in milliseconds.
  int repetitions = 0;               // After the first showing; -1 is for ever.
};

struct RowRequest {
  int frame = 0;
  // How much the caller will reduce the picture. A reader may do part of that, if it saves work.
  double shrink = 1;
  bool allowPartial = false;
  // Asks for a frame of the animation, not the still picture, which in an APNG may be no frame.
  bool playing = false;
  double maxPixels = INFINITY;

  // The limit is held against the picture's size. A reader that has to decode more, as for a crop
  // or for tiles that overhang, calls this first.
  void checkStoredPixels(double count) const;
};

enum class Samples {
  Rgba8,
  Rgba16,  // Big-endian.
  Cmyk,    // Inverted, and only with a CMYK profile.
};

struct RowLayout {
  int width;
  int height;
  // The picture's size in these pixels. A reduced JPEG ends partway through its last ones.
  double exactWidth = width;
  double exactHeight = height;
  Samples samples = Samples::Rgba8;
};

// Reads one format: the header when it is made, then straight-alpha rows from the top, as stored.
// It throws at damage that it cannot pass, and notes any other for RgbaRows to judge.
class Reader {
 public:
  // Reads the header. The input's bytes or descriptor must outlive the reader.
  static std::unique_ptr<Reader> open(Input input);

  Reader() = default;
  Reader(const Reader&) = delete;
  virtual ~Reader() = default;

  const Header& header() const { return header_; }
  const std::optional<Error>& damage() const { return damage_; }
  // Whether the file ends within its first picture's data, so that only decoding can tell if every
  // pixel is there. Such a reader can be started twice.
  virtual bool isInDoubt() const { return false; }
  virtual Animation animation() { return {}; }

  // Pages are pictures that share only their file. Turning to one, before start(), gives the
  // header its size and colours.
  virtual int pageCount() { return 1; }
  virtual void turnTo(int /*page*/) {}

  // Only the reader of an animation can be started twice. `cancel` must last until finish().
  virtual RowLayout start(const RowRequest& request, const Cancel& cancel) = 0;
  virtual void read(uint8_t* row) = 0;
  // Checks what follows the last row.
  virtual void finish() {}

  void note(const Error& error) {
    if (!damage_) damage_ = error;
  }

 protected:
  Header header_;
  std::optional<Error> damage_;
};

// What the rows of the table open their files with.
std::unique_ptr<Reader> openPng(Input input);
std::unique_ptr<Reader> openJpeg(Input input);
std::unique_ptr<Reader> openWebp(Input input);
std::unique_ptr<Reader> openGif(Input input);
std::unique_ptr<Reader> openBmp(Input input);
std::unique_ptr<Reader> openIco(Input input);
std::unique_ptr<Reader> openWbmp(Input input);
std::unique_ptr<Reader> openAvif(Input input);
std::unique_ptr<Reader> openHeic(Input input);
std::unique_ptr<Reader> openTiff(Input input);

// A PNG inside a file of another format, which is the one to report.
std::unique_ptr<Reader> openPngIn(Format container, Input input);

}  // namespace sd::codec
