#include "kernels/codec/deflate_blocks.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace sd::kernels {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr unsigned kEndOfBlock = 256;
constexpr size_t kLiteralSymbols = 286;
constexpr size_t kDistanceSymbols = 30;

struct Bits {
  uint32_t value;
  uint32_t count;
};

// A number as a Huffman-coded symbol and some plain bits after it.
struct Symbol {
  uint32_t index;
  Bits extra;
};

// Lengths and distances fall in ranges that double in width after every 2^`group` symbols.
constexpr Symbol rangeOf(uint32_t value, uint32_t group) {
  const uint32_t extra = std::max<uint32_t>(std::bit_width(value), group + 1) - (group + 1);
  return {(extra << group) + (value >> extra), {value & ((1u << extra) - 1), extra}};
}

constexpr Symbol lengthSymbol(uint32_t length) {
  if (length == 258) return {285, {0, 0}};
  const Symbol range = rangeOf(length - 3, 2);
  return {257 + range.index, range.extra};
}

constexpr Symbol distanceSymbol(uint32_t distance) { return rangeOf(distance - 1, 1); }

// Literals and copies alternate at random, so both go through these tables and take no branch.

// A token's kind is its byte, or its length on top of this.
constexpr size_t kCopyKinds = 256;
constexpr size_t kKinds = kCopyKinds + 259;

size_t kindOf(DeflateToken token) { return token.value + (token.distance != 0) * kCopyKinds; }

constexpr Symbol symbolOfKind(uint32_t kind) {
  return kind < kCopyKinds + 3 ? Symbol{kind, {0, 0}} : lengthSymbol(kind - kCopyKinds);
}

// Beyond 256, the distances of a symbol come in whole groups of 128.
constexpr size_t slotOf(uint32_t distance) {
  return distance <= 256 ? distance : 254 + (distance + 127) / 128;
}

constexpr auto kSymbolOfSlot = [] {
  std::array<uint8_t, slotOf(32768) + 1> symbols = {kDistanceSymbols};  // A literal has none.
  for (uint32_t distance = 1; distance <= 32768; distance += distance <= 256 ? 1 : 128) {
    symbols[slotOf(distance)] = static_cast<uint8_t>(distanceSymbol(distance).index);
  }
  return symbols;
}();

template <size_t N>
struct HuffmanCode {
  std::array<uint32_t, N> uses = {};
  std::array<Bits, N> words = {};

  void build(uint32_t longest) {
    // Some readers refuse a code of fewer than two words.
    for (size_t i = 0; std::ranges::count(uses, 0u) > std::ssize(uses) - 2; i++) uses[i] |= 1;
    // Evening out the counts makes the tree shallower.
    while (measure() > longest) {
      for (uint32_t& count : uses) count = (count + 1) / 2;
    }
    std::array<uint32_t, 17> next = {};
    for (const Bits& word : words) next[word.count + 1] += word.count > 0;
    for (size_t i = 1; i < next.size(); i++) next[i] = (next[i - 1] + next[i]) * 2;
    for (Bits& word : words) {
      if (word.count > 0)
        word.value = __builtin_bitreverse32(next[word.count]++) >> (32 - word.count);
    }
  }

  // The symbols up to the last that is used, but at least `fewest`.
  size_t span(size_t fewest) const {
    size_t count = N;
    while (count > fewest && words[count - 1].count == 0) count--;
    return count;
  }

 private:
  // Sets the length of each word by Huffman's method, and returns the longest.
  uint32_t measure() {
    std::array<uint64_t, N> leaves;  // The count, then the symbol.
    size_t count = 0;
    for (size_t i = 0; i < N; i++) {
      if (uses[i] > 0) leaves[count++] = uint64_t{uses[i]} << 16 | i;
    }
    std::sort(leaves.begin(), leaves.begin() + count);

    // Nodes are the leaves, then the branches, which are made in order of weight too.
    std::array<uint32_t, 2 * N> weights = {}, parents = {}, depths = {};
    for (size_t i = 0; i < count; i++) weights[i] = static_cast<uint32_t>(leaves[i] >> 16);
    const size_t root = 2 * count - 2;
    for (size_t node = count, leaf = 0, branch = count; node <= root; node++) {
      for (int side = 0; side < 2; side++) {
        const bool takesLeaf = leaf < count && (branch == node || weights[leaf] <= weights[branch]);
        const size_t child = takesLeaf ? leaf++ : branch++;
        weights[node] += weights[child];
        parents[child] = static_cast<uint32_t>(node);
      }
    }
    for (size_t node = root; node-- > 0;) depths[node] = depths[parents[node]] + 1;
    for (size_t i = 0; i < count; i++) words[leaves[i] & 0xffff].count = depths[i];
    return depths[0];
  }
};

struct BitWriter {
  uint8_t* next;
  uint64_t pending;
  unsigned count;

  // Up to 56 bits may be added between two flushes.
  void add(Bits bits) {
    pending |= uint64_t{bits.value} << count;
    count += bits.count;
  }

  void flush() {
    std::memcpy(next, &pending, sizeof pending);
    next += count / 8;
    pending >>= count / 8 * 8;
    count %= 8;
  }

  void put(Bits bits) {
    add(bits);
    flush();
  }
};

// The lengths of a block's words, with runs folded.
std::vector<Symbol> foldRuns(const std::vector<uint32_t>& lengths) {
  std::vector<Symbol> symbols;
  for (size_t at = 0; at < lengths.size();) {
    uint32_t run = 1;
    while (at + run < lengths.size() && lengths[at + run] == lengths[at] && run < 138) run++;
    if (run >= 3 && lengths[at] == 0) {
      symbols.push_back(run >= 11 ? Symbol{18, {run - 11, 7}} : Symbol{17, {run - 3, 3}});
    } else if (run >= 3 && at > 0 && lengths[at - 1] == lengths[at]) {
      run = std::min(run, 6u);
      symbols.push_back({16, {run - 3, 2}});
    } else {
      run = 1;
      symbols.push_back({lengths[at], {0, 0}});
    }
    at += run;
  }
  return symbols;
}

void writeCodes(BitWriter& writer, const HuffmanCode<kLiteralSymbols>& literals,
                const HuffmanCode<kDistanceSymbols>& distances) {
  const auto literalCount = static_cast<uint32_t>(literals.span(257));
  const auto distanceCount = static_cast<uint32_t>(distances.span(1));
  std::vector<uint32_t> lengths;
  for (size_t i = 0; i < literalCount; i++) lengths.push_back(literals.words[i].count);
  for (size_t i = 0; i < distanceCount; i++) lengths.push_back(distances.words[i].count);
  const std::vector<Symbol> symbols = foldRuns(lengths);

  constexpr uint8_t kOrder[] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  HuffmanCode<std::size(kOrder)> code;
  for (const Symbol& symbol : symbols) code.uses[symbol.index]++;
  code.build(7);
  writer.put({literalCount - 257, 5});
  writer.put({distanceCount - 1, 5});
  writer.put({std::size(kOrder) - 4, 4});
  for (const uint8_t index : kOrder) writer.put({code.words[index].count, 3});
  for (const Symbol& symbol : symbols) {
    writer.add(code.words[symbol.index]);
    writer.put(symbol.extra);
  }
}

void writeTokens(BitWriter& output, std::span<const DeflateToken> tokens,
                 const HuffmanCode<kLiteralSymbols>& literals,
                 const HuffmanCode<kDistanceSymbols>& distances) {
  std::array<Bits, kKinds> kindBits;
  for (uint32_t kind = 0; kind < kKinds; kind++) {
    const auto [index, extra] = symbolOfKind(kind);
    const Bits word = literals.words[index];
    kindBits[kind] = {word.value | extra.value << word.count, word.count + extra.count};
  }
  struct Reach {
    Bits word;
    uint32_t extraCount;
    uint32_t extraMask;
  };
  std::array<Reach, kDistanceSymbols + 1> reaches = {};
  for (uint32_t index = 0; index < kDistanceSymbols; index++) {
    const uint32_t extraCount = std::max(index / 2, 1u) - 1;
    reaches[index] = {distances.words[index], extraCount, (1u << extraCount) - 1};
  }

  BitWriter writer = output;  // A copy can stay in registers.
  for (const DeflateToken token : tokens) {
    const auto [word, extraCount, extraMask] = reaches[kSymbolOfSlot[slotOf(token.distance)]];
    const uint32_t extra = (token.distance - 1) & extraMask;
    writer.add(kindBits[kindOf(token)]);
    writer.put({word.value | extra << word.count, word.count + extraCount});
  }
  output = writer;
}

}  // namespace

void DeflateBlocks::write(std::span<const DeflateToken> tokens, bool last) {
  std::array<uint32_t, kKinds> kindUses = {};
  std::array<uint32_t, kDistanceSymbols + 1> distanceUses = {};
  for (const DeflateToken token : tokens) {
    kindUses[kindOf(token)]++;
    distanceUses[kSymbolOfSlot[slotOf(token.distance)]]++;
  }
  HuffmanCode<kLiteralSymbols> literals;
  HuffmanCode<kDistanceSymbols> distances;
  for (uint32_t kind = 0; kind < kKinds; kind++) {
    literals.uses[symbolOfKind(kind).index] += kindUses[kind];
  }
  std::copy_n(distanceUses.begin(), kDistanceSymbols, distances.uses.begin());
  literals.uses[kEndOfBlock] = 1;
  literals.build(15);
  distances.build(15);

  // A token takes at most 48 bits.
  constexpr size_t kRoomForCodes = 1024;
  output_.resize(std::max(output_.size(), used_ + kRoomForCodes + tokens.size() * 6));
  BitWriter writer = {&output_[used_], pending_, pendingCount_};
  constexpr uint32_t kOwnCodes = 2;
  writer.put({kOwnCodes << 1 | last, 3});
  writeCodes(writer, literals, distances);
  writeTokens(writer, tokens, literals, distances);
  writer.put(literals.words[kEndOfBlock]);

  used_ = writer.next - output_.data();
  pending_ = writer.pending;
  pendingCount_ = writer.count;
  if (last) output_.resize(used_ + (pendingCount_ > 0));
}

}  // namespace sd::kernels
