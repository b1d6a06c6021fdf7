// Limits on objects built from other objects.
//
// Skia draws, writes and frees pictures and effects by recursion, so a deep chain overflows the
// stack, and a chain in which each link uses the one before twice takes exponential time. Every
// native call sums the nesting of its arguments, and what it makes of them inherits the sum.
#pragma once

#include <unordered_map>

namespace sd {

struct Nesting {
  // Skia also refuses to read a serialized picture that is nested more deeply.
  static constexpr int kMaxDepth = 100;
  static constexpr int kMaxEffects = 1 << 10;
  static constexpr int kMaxCommands = 1 << 24;

  int depth = 0;
  double effects = 0;   // evaluated for each pixel
  double commands = 0;  // replayed from pictures

  // Adds something that stands beside this.
  void add(const Nesting& other);

  // Throws past the limits.
  void check() const;
};

// The nesting of each Skia object that is built from others, by its address. An entry may outlast
// its object, until the next object to get that address replaces it.
class NestingTable {
 public:
  Nesting of(const void* object) const;
  void set(const void* object, const Nesting& nesting);

 private:
  std::unordered_map<const void*, Nesting> entries_;
};

// Specialise for a stored type that can hold pictures or effects, with either or both of:
//   static Nesting of(const NestingTable&, const Stored&);
//   static void made(NestingTable&, const Stored&, const Nesting& arguments);
template <class Stored>
struct Nests {};

}  // namespace sd
