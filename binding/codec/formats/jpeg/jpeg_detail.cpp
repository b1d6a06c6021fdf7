#include "codec/formats/jpeg/jpeg_detail.h"

#include <algorithm>
#include <bit>
#include <optional>

#include "codec/format_table.h"
#include "codec/formats/jpeg/jpeg_scan.h"
#include "codec/pixel_block.h"
#include "kernels/dispatch.h"

namespace sd::codec {
namespace {

// Nobody sees this error: libjpeg then reads the whole file, and judges it.
void expect(bool regular) {
  if (!regular) [[unlikely]]
    throw damaged(Format::Jpeg, "it is irregular");
}

// A scan of one component's coefficients from `first` to `last`. To step over it, all that has to
// be known of a block is which of them are not zero, a bit for each.
struct Band {
  const JpegHuffman& table;
  unsigned first;
  unsigned last;
  uint32_t blocksToSkip = 0;  // They have no new coefficients.

  uint64_t from(unsigned at) const { return UINT64_MAX << at & UINT64_MAX >> (63 - last); }
};

// A symbol is a count of zeros and the size of the value after them. No size ends this block and
// some more, unless it comes with 15 zeros.
SD_LOOP bool endsBlocks(BitCursor& cursor, Band& band, unsigned length, unsigned symbol) {
  if (symbol % 16 > 0 || symbol == 0xf0) [[likely]]
    return false;
  cursor.drop(length);
  const unsigned size = symbol / 16;
  band.blocksToSkip = (1 << size) + cursor.peek(size);
  cursor.drop(size);
  return true;
}

// What was ready before the refill is enough to look up, so the two overlap.
SD_LOOP JpegHuffman::Word peekWord(BitCursor& cursor, const Band& band) {
  if (cursor.count < 16) [[unlikely]]
    cursor.refill();
  const JpegHuffman::Word word = band.table.find(cursor.peek(16));
  cursor.refill();
  expect(word.length > 0);
  return word;
}

SD_LOOP void skipFirstBits(BitCursor& cursor, Band& band, uint64_t& nonzero) {
  for (unsigned at = band.first; band.blocksToSkip == 0 && at <= band.last; at++) {
    const auto [length, symbol] = peekWord(cursor, band);
    if (endsBlocks(cursor, band, length, symbol)) break;
    at += symbol / 16;
    expect(at <= band.last);
    nonzero |= uint64_t{symbol % 16 > 0} << at;
    cursor.drop(length + symbol % 16);
  }
}

SD_LOOP void skipBits(BitCursor& cursor, unsigned count) {
  while (count > cursor.count) [[unlikely]] {
    count -= cursor.count;
    cursor.drop(cursor.count);
    cursor.refill();
  }
  cursor.drop(count);
}

// For each byte, the places of its set bits, a byte for each from the lowest.
constexpr auto kPlaces = [] {
  std::array<uint64_t, 256> places = {};
  for (size_t byte = 0; byte < places.size(); byte++) {
    for (int bit = 7; bit >= 0; bit--) {
      if (byte >> bit & 1) places[byte] = places[byte] << 8 | bit;
    }
  }
  return places;
}();

// Lists the places of the set bits, and after them some that are past any block.
SD_LOOP void listPlaces(uint64_t bits, uint8_t* list) {
  for (uint64_t byte = 0; byte < 8; byte++, bits >>= 8) {
    const uint64_t places = kPlaces[bits & 0xff] + byte * 0x0808080808080808;
    std::memcpy(list, &places, sizeof places);
    list += std::popcount(bits & 0xff);
  }
  std::memset(list, 64, 16);
}

// Each coefficient that was not zero has one more bit, and each new one its sign. A symbol counts
// only the zeros; a list of them saves a loop whose length no processor could guess.
SD_LOOP void skipFurtherBits(BitCursor& cursor, Band& band, uint64_t& nonzero) {
  unsigned at = band.first;
  if (band.blocksToSkip == 0) {
    uint8_t zeros[64 + 16];
    listPlaces(~nonzero & band.from(at), zeros);
    for (const uint8_t* next = zeros; at <= band.last;) {
      const auto [length, symbol] = peekWord(cursor, band);
      if (endsBlocks(cursor, band, length, symbol)) break;
      const unsigned passed = symbol / 16, size = symbol % 16, place = next[passed];
      expect(size <= 1 && place < 64);
      skipBits(cursor, place + (length + size - at - passed));
      nonzero |= uint64_t{size} << place;
      next += passed + 1;
      at = place + 1;
    }
  }
  if (at <= band.last) skipBits(cursor, std::popcount(nonzero & band.from(at)));
}

SD_LOOP void skipBlocks(JpegScan* scan, BitCursor* place, Band band, bool refines,
                        std::span<uint64_t> blocks) {
  BitCursor cursor = *place;  // A local copy stays in registers.
  for (uint64_t& block : blocks) {
    scan->prepare(cursor);
    uint64_t nonzero = block;
    refines ? skipFurtherBits(cursor, band, nonzero) : skipFirstBits(cursor, band, nonzero);
    block = nonzero;
    band.blocksToSkip -= band.blocksToSkip > 0;
  }
  *place = cursor;
}

class Survey {
 public:
  Survey(Input& input, uint64_t end, std::span<const JpegComponent> components)
      : input_(input), end_(end), components_(components.begin(), components.end()) {}

  std::vector<ByteRange> run(const Cancel& cancel) {
    int scans = 0;
    for (uint64_t at = 2; !std::ranges::all_of(components_, &Component::isComplete);) {
      cancel.check();
      at = findMarker(at);
      const ByteSpan head = input_.at(at, 4);
      const uint32_t code = byteAt(head, 1), size = big16(head, 2);
      if (code == 0xd9) break;
      const uint64_t next = at + 2 + size;
      expect(size >= 2 && next <= end_);
      const ByteSpan content = input_.at(at + 4, size - 2);
      if (code == 0xc4) {
        readTables(content);
      } else if (code == 0xdd) {
        expect(content.size() == 2);
        restartInterval_ = big16(content, 0);
      } else if (code == 0xda) {
        expect(++scans <= kMostJpegScans);
        if (readScan(content, next)) found_.push_back({at, findMarker(next)});
      } else {
        expect(scans == 0 || code == 0xfe);  // libjpeg has passed what precedes the first scan.
      }
      at = next;
    }
    return std::move(found_);
  }

 private:
  struct Component : JpegComponent {
    Component(const JpegComponent& facts) : JpegComponent(facts) { lowestBit.fill(kUnsent); }
    bool isComplete() const {
      return std::ranges::all_of(lowestBit, [](uint8_t bit) { return bit == 0; });
    }

    static constexpr uint8_t kUnsent = 0xff;
    std::array<uint8_t, 64> lowestBit;  // Of each coefficient, that the scans so far have sent.
    PixelBlock nonzero;
  };

  // The next marker that is not part of a scan's data, or the end of the file.
  uint64_t findMarker(uint64_t at) {
    for (; at + 1 < end_;) {
      const std::string_view text = asText(input_.at(at, std::min(end_ - at, uint64_t{4096})));
      for (size_t i = text.find('\xff'); i < text.size() - 1; i = text.find('\xff', i + 1)) {
        const uint8_t code = text[i + 1];
        if (code != 0 && code != 0xff && (code < 0xd0 || code > 0xd7)) return at + i;
      }
      at += text.size() - 1;
    }
    return input_.size();
  }

  void readTables(ByteSpan content) {
    while (!content.empty()) {
      const ByteSpan counts = slice(content, 1, 16);
      size_t total = 0;
      for (const uint8_t count : counts) total += count;
      expect(content.size() >= 17 + total && total <= 256 && (content[0] & ~0x13) == 0);
      if (content[0] & 0x10) tables_[content[0] & 3].emplace(counts, slice(content, 17, total));
      content = content.subspan(17 + total);
    }
  }

  // Returns whether the scan can be left out.
  bool readScan(ByteSpan header, uint64_t data) {
    const size_t count = byteAt(header, 0);
    expect(count > 0 && header.size() == 4 + 2 * count);
    const ByteSpan range = header.last(3);
    const unsigned first = range[0], last = range[1], high = range[2] / 16, low = range[2] % 16;
    expect(first == 0 ? last == 0 : first <= last && last < 64 && count == 1);
    expect(low <= 13 && (high == 0 || low == high - 1));
    Component* component = nullptr;
    for (size_t i = 0; i < count; i++) {
      const int id = header[1 + 2 * i];
      expect(std::ranges::count(components_, id, &Component::id) == 1);
      component = &*std::ranges::find(components_, id, &Component::id);
      expect(first == 0 || component->lowestBit[0] != Component::kUnsent);
      for (unsigned at = first; at <= last; at++) {
        expect(component->lowestBit[at] == (high > 0 ? high : Component::kUnsent));
        component->lowestBit[at] = static_cast<uint8_t>(low);
      }
    }
    if (first == 0 || !component->averaged) return false;
    const unsigned table = header[2] % 16;
    // libjpeg keeps a coefficient in 16 bits, so one shifted further could become zero.
    expect(table < tables_.size() && tables_[table] && low <= 6);
    skipScan(*component, {*tables_[table], first, last}, high > 0, data);
    return true;
  }

  void skipScan(Component& component, const Band& band, bool refines, uint64_t data) {
    if (component.nonzero.empty())
      component.nonzero = PixelBlock(sizeof(uint64_t), component.blocks);
    std::span blocks(reinterpret_cast<uint64_t*>(component.nonzero.row(0)), component.blocks);
    JpegScan scan(input_, data, end_);
    BitCursor cursor;
    for (unsigned restarts = 0;; scan.restart(cursor, restarts++)) {
      const size_t count =
          std::min(restartInterval_ > 0 ? restartInterval_ : SIZE_MAX, blocks.size());
      kernels::dispatch<skipBlocks>(&scan, &cursor, band, refines, blocks.first(count));
      blocks = blocks.subspan(count);
      if (blocks.empty()) return scan.finish(cursor);
    }
  }

  Input& input_;
  const uint64_t end_;
  std::vector<Component> components_;
  std::array<std::optional<JpegHuffman>, 4> tables_;
  size_t restartInterval_ = 0;
  std::vector<ByteRange> found_;
};

}  // namespace

std::vector<ByteRange> findJpegDetailScans(Input& input, uint64_t end,
                                           std::span<const JpegComponent> components,
                                           const Cancel& cancel) try {
  return Survey(input, end, components).run(cancel);
} catch (const Error& error) {
  if (!isDamage(error)) throw;
  return {};
}

}  // namespace sd::codec
