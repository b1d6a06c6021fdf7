#include "support/handle.h"

namespace sd {

Cell& readCell(const Arg& arg, const char* const* kind) {
  Runtime& runtime = arg.runtime;
  napi_value handle = arg.value;
  Cell* cell = runtime.heap().find(handle);
  if (!cell && arg.isObject()) {
    handle = runtime.get(napi_get_property, arg.value, runtime.handleKey());
    cell = runtime.heap().find(handle);
  }
  if (cell && (!kind || cell->kind == kind)) {
    runtime.argumentNesting.add(cell->nesting(runtime.nestings));
    return *cell;
  }

  arg.typeError(kind ? std::string("an instance of ") + *kind : "a Skia object");
}

void checkUsable(const Runtime& runtime, const Cell& cell, bool forWriting) {
  if (cell.disposed) {
    throw Error(Code::Disposed, std::string("This ") + *cell.kind + " has been disposed");
  }
  const bool clashes = cell.writers > 0 || (forWriting && cell.readers > 0);
  if (clashes && cell.borrowDepth != runtime.callbackDepth) {
    throw Error(Code::Busy, std::string("This ") + *cell.kind +
                                " is in use by the call that is running this callback");
  }
}

void Loan::begin(Runtime& runtime, Weigh weigh) {
  checkUsable(runtime, *cell_, weigh != nullptr);
  if (cell_->readers + cell_->writers == 0) cell_->borrowDepth = runtime.callbackDepth;
  ++(weigh ? cell_->writers : cell_->readers);
  runtime_ = &runtime;
  weigh_ = weigh;
}

Loan::~Loan() {
  if (!runtime_) return;
  --(weigh_ ? cell_->writers : cell_->readers);
  if (cell_->disposed) {
    runtime_->heap().dispose(*cell_);
  } else if (weigh_) {
    runtime_->heap().setCost(*cell_, weigh_(*cell_));
  }
}

}  // namespace sd
