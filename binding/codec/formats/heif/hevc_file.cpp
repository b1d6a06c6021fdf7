#include "codec/formats/heif/hevc_file.h"

#include <string>

namespace sd::codec::heif {
namespace {

using namespace std::string_literals;

constexpr uint32_t kFirstParameterSet = 32;  // The types before it are slices.
constexpr uint32_t kSequenceSet = 33;
constexpr uint32_t kPictureSet = 34;

// The bits of a NAL unit, without the bytes that keep start codes out of it.
class Bits {
 public:
  explicit Bits(ByteSpan unit) : bytes_(unit) {}

  uint64_t take(int count) {
    uint64_t value = 0;
    for (; count > 0; count--) {
      if (left_ == 0) refill();
      value = value << 1 | (recent_ >> --left_ & 1);
    }
    return value;
  }

  uint64_t takeGolomb() {
    int zeros = 0;
    while (take(1) == 0) {
      if (++zeros > 31) throw Flaw{"its HEVC parameters are not valid"};
    }
    return (uint64_t{1} << zeros) - 1 + take(zeros);
  }

 private:
  void refill() {
    do {
      recent_ = recent_ << 8 | bytes_.u8();
    } while ((recent_ & 0xffffff) == 3);
    left_ = 8;
  }

  Fields bytes_;
  uint32_t recent_ = UINT32_MAX;
  int left_ = 0;
};

// ITU-T H.265, 7.3.2.2, as far as the size.
void checkSequenceSet(ByteSpan unit, const Expected& expected) {
  constexpr int kProfileBits = 88, kLevelBits = 8;
  Bits bits(unit);
  bits.take(16 + 4);
  const int sublayers = static_cast<int>(bits.take(3));
  bits.take(1 + kProfileBits + kLevelBits);
  int skipped = sublayers > 0 ? 2 * (8 - sublayers) : 0;
  for (int i = 0; i < sublayers; i++) {
    skipped += bits.take(1) * kProfileBits;
    skipped += bits.take(1) * kLevelBits;
  }
  bits.take(skipped);
  bits.takeGolomb();
  if (bits.takeGolomb() == 3) bits.take(1);
  const uint64_t width = bits.takeGolomb();
  expected.check(width, bits.takeGolomb());
}

std::string bigEndian(uint64_t value, int size) {
  std::string bytes;
  while (size-- > 0) bytes += static_cast<char>(value >> (8 * size));
  return bytes;
}

std::string box(std::string_view type, const std::string& content) {
  return bigEndian(content.size() + 8, 4).append(type).append(content);
}

std::string fullBox(std::string_view type, const std::string& content, int version = 0) {
  return box(type, bigEndian(version << 24, 4) + content);
}

// Keeps the units that the base layer's one picture needs.
class Units {
 public:
  explicit Units(const Expected& expected) : expected_(expected) {}

  void add(ByteSpan unit) {
    const uint32_t head = big16(unit, 0), type = head >> 9 & 63, layer = head >> 3 & 63;
    if (unit.size() < 3 || layer != 0 || type > kPictureSet) return;
    if (type < kFirstParameterSet) {
      pictures_ += unit[2] >> 7;
      if (pictures_ == 1) slices_ += bigEndian(unit.size(), 4).append(asText(unit));
      return;
    }
    if (type == kSequenceSet) checkSequenceSet(unit, expected_);
    if (++setCount_ > UINT8_MAX || unit.size() > UINT16_MAX) {
      throw Flaw{"its HEVC parameters are not valid"};
    }
    sets_ += bigEndian(type, 1) + bigEndian(1, 2) + bigEndian(unit.size(), 2).append(asText(unit));
  }

  // The end of an hvcC box, from the byte that has the size of the slices' lengths.
  std::string sets() const { return "\3" + bigEndian(setCount_, 1) + sets_; }
  const std::string& slices() const { return slices_; }

 private:
  const Expected& expected_;
  std::string sets_;
  std::string slices_;
  int setCount_ = 0;
  int pictures_ = 0;
};

}  // namespace

std::string isolateHevc(ByteSpan data, ByteSpan configuration, const Expected& expected) {
  Units units(expected);
  Fields fields(configuration);
  const std::string profile(asText(fields.take(21)));
  const size_t lengthSize = (fields.u8() & 3) + 1;
  for (uint32_t arrays = fields.u8(); arrays > 0; arrays--) {
    fields.u8();
    for (uint32_t count = fields.u16(); count > 0; count--) units.add(fields.take(fields.u16()));
  }
  for (Fields stream(data); stream.rest().size() > lengthSize;) {
    units.add(stream.take(stream.number(lengthSize)));
  }
  if (units.slices().empty()) throw Flaw{"its HEVC data has no picture"};

  std::string properties =
      box("hvcC", profile + units.sets()) +
      fullBox("ispe", bigEndian(expected.width, 4) + bigEndian(expected.height, 4));
  if (const auto& colors = expected.colors) {
    properties +=
        box("colr", "nclx" + bigEndian(colors->primaries, 2) + bigEndian(colors->transfer, 2) +
                        bigEndian(colors->matrix, 2) + bigEndian(colors->fullRange << 7, 1));
  }
  const std::string item = bigEndian(1, 2);
  const std::string indices = expected.colors ? "\3\x81\2\3" : "\2\x81\2";
  const auto headFor = [&](size_t offset) {
    const std::string location = "\x44\0\0\1"s + item + "\0\0\0\1"s + bigEndian(offset, 4) +
                                 bigEndian(units.slices().size(), 4);
    const std::string meta =
        fullBox("hdlr", "\0\0\0\0pict"s + std::string(13, '\0')) + fullBox("pitm", item) +
        fullBox("iloc", location) +
        fullBox("iinf", bigEndian(1, 2) + fullBox("infe", item + "\0\0hvc1\0"s, 2)) +
        box("iprp", box("ipco", properties) + fullBox("ipma", bigEndian(1, 4) + item + indices));
    return box("ftyp", "heic\0\0\0\0mif1heic"s) + fullBox("meta", meta);
  };
  return headFor(headFor(0).size() + 8) + box("mdat", units.slices());
}

}  // namespace sd::codec::heif
