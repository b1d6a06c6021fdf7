#include "support/runtime.h"

#include <new>
#include <stdexcept>
#include <string>

#include "support/cancel.h"
#include "support/error.h"
#include "support/heap.h"

namespace sd {
namespace {

const char* codeName(Code code) {
  switch (code) {
    case Code::BufferDetached:
      return "ERR_SKIA_BUFFER_DETACHED";
    case Code::Busy:
      return "ERR_SKIA_BUSY";
    case Code::CorruptImage:
      return "ERR_SKIA_CORRUPT_IMAGE";
    case Code::Disposed:
      return "ERR_SKIA_DISPOSED";
    case Code::Encode:
      return "ERR_SKIA_ENCODE";
    case Code::File:
      return "ERR_SKIA_FILE";
    case Code::Font:
      return "ERR_SKIA_FONT";
    case Code::Gpu:
      return "ERR_SKIA_GPU";
    case Code::Internal:
      break;
    case Code::InvalidState:
      return "ERR_SKIA_INVALID_STATE";
    case Code::Limit:
      return "ERR_SKIA_LIMIT";
    case Code::OutOfMemory:
      return "ERR_SKIA_OUT_OF_MEMORY";
    case Code::Parse:
      return "ERR_SKIA_PARSE";
    case Code::Sksl:
      return "ERR_SKIA_SKSL";
    case Code::TruncatedImage:
      return "ERR_SKIA_TRUNCATED_IMAGE";
    case Code::Unsupported:
      return "ERR_SKIA_UNSUPPORTED";
    case Code::UnsupportedFormat:
      return "ERR_SKIA_UNSUPPORTED_FORMAT";
  }
  return "ERR_SKIA_INTERNAL";
}

}  // namespace

Runtime::Runtime(napi_env env) : env_(env), heap_(std::make_unique<Heap>(*this)) {}

Runtime::~Runtime() {
  heap_.reset();
  states_.clear();
  for (napi_ref ref : hooks_) napi_delete_reference(env_, ref);
  for (napi_ref ref : {handleKey_, plainKey_, unpackedArray_}) napi_delete_reference(env_, ref);
}

void Runtime::connect(napi_value hooks) {
  auto keep = [&](const char* name) {
    return get<napi_ref>(napi_create_reference, get(napi_get_named_property, hooks, name), 1u);
  };
  hooks_ = {keep("argumentError"), keep("skiaError"), keep("toBytes"), keep("unpack")};
  handleKey_ = keep("handleKey");
  plainKey_ = keep("plainKey");
  unpackedArray_ = keep("unpacked");
  void* data = nullptr;
  check(napi_get_typedarray_info(env_, get(napi_get_reference_value, unpackedArray_), nullptr,
                                 nullptr, &data, nullptr, nullptr));
  unpacked_ = static_cast<const double*>(data);
}

napi_value Runtime::string(std::string_view text) const {
  // V8 aborts on a longer string instead of reporting it.
  constexpr size_t kLongestString = (1 << 29) - 24;
  if (text.size() > kLongestString) {
    throw Error(Code::Limit, "The result is longer than a JavaScript string can be");
  }
  return get(napi_create_string_utf8, text.empty() ? "" : text.data(), text.size());
}

napi_value Runtime::call(napi_value function, std::initializer_list<napi_value> args) const {
  return get(napi_call_function, undefined(), function, args.size(), args.begin());
}

napi_value Runtime::call(Hook hook, std::initializer_list<napi_value> args) const {
  return call(get(napi_get_reference_value, hooks_[static_cast<size_t>(hook)]), args);
}

void Runtime::fail(napi_status status) const {
  bool pending = false;
  napi_is_exception_pending(env_, &pending);
  if (pending || status == napi_pending_exception) throw Interrupted{};
  throw Error(Code::Internal, "An N-API call failed with status " + std::to_string(status));
}

napi_value Runtime::toError(std::exception_ptr exception) const {
  auto skiaError = [this](Code code, const char* message) {
    return call(Hook::SkiaError, {string(codeName(code)), string(message)});
  };
  try {
    std::rethrow_exception(exception);
  } catch (const Error& error) {
    return skiaError(error.code(), error.what());
  } catch (const RangeError& error) {
    return call(Hook::ArgumentError,
                {boolean(true), string(error.name), string(error.expected), number(error.actual)});
  } catch (const Cancelled&) {
    return skiaError(Code::InvalidState, "The job was cancelled");
  } catch (const std::bad_alloc&) {
    return skiaError(Code::OutOfMemory, "Out of memory");
  } catch (const std::length_error&) {
    return skiaError(Code::OutOfMemory, "Out of memory");
  } catch (const std::exception& error) {
    return skiaError(Code::Internal, error.what());
  }
}

void Runtime::throwCurrent() const noexcept {
  try {
    napi_throw(env_, toError(std::current_exception()));
  } catch (...) {
    // A JavaScript exception is pending already, or the thread can no longer run JavaScript.
  }
}

}  // namespace sd
