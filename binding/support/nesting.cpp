#include "support/nesting.h"

#include <algorithm>
#include <string>

#include "support/error.h"

namespace sd {
namespace {

void checkAtMost(double count, int limit, const char* what) {
  if (count <= limit) return;
  throw Error(Code::Limit, "A picture or effect may hold at most " + std::to_string(limit) + " " +
                               what + "; draw the inner part into an image and use that instead");
}

}  // namespace

void Nesting::add(const Nesting& other) {
  depth = std::max(depth, other.depth);
  effects += other.effects;
  commands += other.commands;
}

void Nesting::check() const {
  checkAtMost(depth, kMaxDepth, "levels of pictures and effects");
  checkAtMost(effects, kMaxEffects, "effects, counting each use of one");
  checkAtMost(commands, kMaxCommands, "commands of other pictures, counting each use of one");
}

Nesting NestingTable::of(const void* object) const {
  if (!object) return {};
  const auto found = entries_.find(object);
  return found == entries_.end() ? Nesting{1, 1, 0} : found->second;
}

void NestingTable::set(const void* object, const Nesting& nesting) {
  if (nesting.depth > 1 || nesting.commands > 0) {
    entries_[object] = nesting;
  } else {
    entries_.erase(object);
  }
}

}  // namespace sd
