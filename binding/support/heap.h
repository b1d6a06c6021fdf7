// Owns every native object of one load and tells V8 what they weigh.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "support/runtime.h"

namespace sd {

// What a JavaScript handle points to. A cell outlives its content, so that a disposed handle can
// still be recognised.
class Cell {
 public:
  explicit Cell(const char* const* kind) : kind(kind) {}
  virtual ~Cell() = default;

  virtual Nesting nesting(const NestingTable& table) const = 0;

  // The address of the class's name, which identifies the class.
  const char* const* const kind;
  bool disposed = false;

  // The native calls in progress that have borrowed the content.
  int readers = 0;
  int writers = 0;
  int borrowDepth = 0;

 private:
  friend class Heap;
  virtual void destroyContent() = 0;

  napi_ref weak_ = nullptr;
  size_t cost_ = 0;
  size_t slot_ = 0;
};

class Heap {
 public:
  explicit Heap(Runtime& runtime);
  ~Heap();

  // Gives the cell a JavaScript handle; `cost` is the bytes that it keeps alive.
  napi_value adopt(std::unique_ptr<Cell> cell, size_t cost);

  // The cell behind a handle, or null for any other value and for another load's handle.
  Cell* find(napi_value handle) const {
    void* token = nullptr;
    if (napi_get_value_external(runtime_.env(), handle, &token) != napi_ok) return nullptr;
    const uintptr_t slot = reinterpret_cast<uintptr_t>(token) ^ key_;
    return slot < slots_.size() ? slots_[slot] : nullptr;
  }

  void setCost(Cell& cell, size_t cost) noexcept {
    if (cost + kCellCost != cell.cost_) changeCost(cell, cost + kCellCost);
  }

  // Destroys the content now or, if a call in progress has borrowed it, when that call ends.
  void dispose(Cell& cell) noexcept;

  size_t cellCount() const { return slots_.size() - freeSlots_.size(); }
  size_t cost() const { return cost_; }

 private:
  // A cell, its N-API reference and a small Skia object, roughly.
  static constexpr size_t kCellCost = 320;

  void changeCost(Cell& cell, size_t cost) noexcept;
  void report() noexcept;
  void sweep();
  void remove(Cell& cell) noexcept;

  Runtime& runtime_;
  // A handle holds no pointer but the number of its slot, mixed with this load's key. So whatever
  // an external of another addon or another load holds, it is never followed.
  const uintptr_t key_;
  std::vector<Cell*> slots_;
  std::vector<size_t> freeSlots_;
  size_t cost_ = 0;
  size_t reportedCost_ = 0;
  size_t addedSinceSweep_ = 0;
};

}  // namespace sd
