#include "support/heap.h"

#include <algorithm>

namespace sd {
namespace {

// A cell, its N-API reference and a small Skia object, roughly.
constexpr size_t kCellCost = 320;
constexpr size_t kReportStep = 256 << 10;
constexpr size_t kSweepStep = 4 << 20;

}  // namespace

Heap::~Heap() {
  while (!cells_.empty()) remove(*cells_.back());
}

// Each load has its own tag, so a handle is never read by code with other state or layouts.
napi_type_tag Heap::tag() const {
  return {0x736b'6961'2d64'6972, reinterpret_cast<uintptr_t>(this)};
}

napi_value Heap::adopt(std::unique_ptr<Cell> cell, size_t cost) {
  // The step grows with the heap, which keeps the sweeps' total time linear.
  if (addedSinceSweep_ >= std::max(kSweepStep, cells_.size() * kCellCost / 2)) sweep();

  const napi_type_tag ownTag = tag();
  napi_value handle = runtime_.get(napi_create_external, cell.get(), nullptr, nullptr);
  runtime_.check(napi_type_tag_object(runtime_.env(), handle, &ownTag));

  cell->slot_ = cells_.size();
  cells_.push_back(cell.get());
  Cell& added = *cell.release();
  auto finalize = [](napi_env, void* dead, void* heap) {
    static_cast<Heap*>(heap)->remove(*static_cast<Cell*>(dead));
    static_cast<Heap*>(heap)->report();
  };
  runtime_.check(napi_add_finalizer(runtime_.env(), handle, &added, finalize, this, &added.weak_));
  setCost(added, cost);
  return handle;
}

Cell* Heap::find(napi_value handle) const {
  void* cell = nullptr;
  if (napi_get_value_external(runtime_.env(), handle, &cell) != napi_ok) return nullptr;
  const napi_type_tag ownTag = tag();
  const bool ours = runtime_.get<bool>(napi_check_object_type_tag, handle, &ownTag);
  return ours ? static_cast<Cell*>(cell) : nullptr;
}

void Heap::setCost(Cell& cell, size_t cost) noexcept {
  cost += kCellCost;
  if (cost == cell.cost_) return;
  if (cost > cell.cost_) addedSinceSweep_ += cost - cell.cost_;
  cost_ = cost_ - cell.cost_ + cost;
  cell.cost_ = cost;
  report();
}

void Heap::dispose(Cell& cell) noexcept {
  cell.disposed = true;
  if (cell.readers + cell.writers > 0) return;
  cell.destroyContent();
  setCost(cell, 0);
}

void Heap::report() noexcept {
  const auto change = static_cast<int64_t>(cost_) - static_cast<int64_t>(reportedCost_);
  if (static_cast<size_t>(std::abs(change)) < kReportStep) return;
  reportedCost_ = cost_;
  int64_t total = 0;
  napi_adjust_external_memory(runtime_.env(), change, &total);
}

// Finalizers run only between turns of the event loop, so a synchronous loop would grow without
// bound. The collector clears weak references at once, though: free what it has let go of.
void Heap::sweep() {
  addedSinceSweep_ = 0;
  for (size_t slot = cells_.size(); slot-- > 0;) {
    Cell& cell = *cells_[slot];
    // Without a scope of its own, looking at a handle would keep it alive.
    Scope scope(runtime_);
    if (!cell.weak_ || !runtime_.get(napi_get_reference_value, cell.weak_)) remove(cell);
  }
}

void Heap::remove(Cell& cell) noexcept {
  // This also withdraws a finalizer that is waiting for its turn.
  if (cell.weak_) napi_delete_reference(runtime_.env(), cell.weak_);
  cells_[cell.slot_] = cells_.back();
  cells_[cell.slot_]->slot_ = cell.slot_;
  cells_.pop_back();
  cost_ -= cell.cost_;
  delete &cell;
}

}  // namespace sd
