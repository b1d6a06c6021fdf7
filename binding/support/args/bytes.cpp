#include "support/args/bytes.h"

#include <cstdlib>
#include <cstring>

#include "support/large_memory.h"

namespace sd {
namespace {

// Empty once the buffer is detached, or has shrunk from under the view.
std::span<uint8_t> bytesOf(Runtime& runtime, napi_value view) {
  const auto typed = typedView(runtime, view);
  if (!typed || typed->length == 0) return {};
  return {static_cast<uint8_t*>(typed->data), typed->length};
}

}  // namespace

std::optional<TypedView> typedView(Runtime& runtime, napi_value value) {
  TypedView view{};
  if (!value || napi_get_typedarray_info(runtime.env(), value, &view.type, &view.length, &view.data,
                                         nullptr, nullptr) != napi_ok) {
    return std::nullopt;
  }
  return view;
}

sk_sp<SkData> allocateData(size_t size) {
  void* memory = std::malloc(size ? size : 1);
  if (!memory) throw Error(Code::OutOfMemory, "Cannot allocate " + std::to_string(size) + " bytes");
  preferHugePages(memory, size);
  return SkData::MakeWithProc(
      memory, size, [](const void* block, void*) { std::free(const_cast<void*>(block)); }, nullptr);
}

sk_sp<SkData> Bytes::copy() const {
  sk_sp<SkData> result = allocateData(size());
  if (size()) std::memcpy(result->writable_data(), data(), size());
  return result;
}

void Bytes::require(size_t needed) const {
  if (size() >= needed) return;
  throw RangeError{name_, "at least " + std::to_string(needed) + " bytes long", double(size())};
}

void Bytes::detach() const {
  napi_value buffer = nullptr;
  runtime_->check(napi_get_typedarray_info(runtime_->env(), view_, nullptr, nullptr, nullptr,
                                           &buffer, nullptr));
  // A buffer that refuses is left to the collector.
  napi_detach_arraybuffer(runtime_->env(), buffer);
}

Bytes Js<Bytes>::read(const Arg& arg) {
  Runtime& runtime = arg.runtime;
  Bytes bytes;
  bytes.runtime_ = &runtime;
  if (arg.name) bytes.name_ = arg.name;
  const auto typed = typedView(runtime, arg.value);
  bytes.view_ = typed && typed->type == napi_uint8_array
                    ? arg.value
                    : runtime.call(Hook::ToBytes, {arg.value, runtime.string(arg.path())});
  return bytes;
}

void Js<Bytes>::settle(Runtime& runtime, Bytes& bytes) {
  bytes.span_ = bytesOf(runtime, bytes.view_);
}

SteadyBytes Js<SteadyBytes>::read(const Arg& arg) {
  SteadyBytes bytes;
  static_cast<Bytes&>(bytes) = Js<Bytes>::read(arg);
  return bytes;
}

void Js<SteadyBytes>::settle(Runtime& runtime, SteadyBytes& bytes) {
  Js<Bytes>::settle(runtime, bytes);
  if (bytes.size() == 0) return;
  napi_value buffer = nullptr;
  runtime.check(napi_get_typedarray_info(runtime.env(), bytes.view_, nullptr, nullptr, nullptr,
                                         &buffer, nullptr));
  if (runtime.get<bool>(napi_is_arraybuffer, buffer)) return;
  bytes.copy_ = bytes.copy();
  bytes.span_ = {static_cast<uint8_t*>(bytes.copy_->writable_data()), bytes.size()};
}

SharedBytes::SharedBytes(const Bytes& bytes)
    : runtime_(bytes.runtime_),
      view_(runtime_->get<napi_ref>(napi_create_reference, bytes.view_, 0u)),
      span_(bytes.span_) {}

SharedBytes& SharedBytes::operator=(SharedBytes&& other) noexcept {
  std::swap(runtime_, other.runtime_);
  std::swap(view_, other.view_);
  std::swap(span_, other.span_);
  return *this;
}

SharedBytes::~SharedBytes() {
  if (view_) napi_delete_reference(runtime_->env(), view_);
}

bool SharedBytes::isAttached() const {
  const auto now = bytesOf(*runtime_, runtime_->get(napi_get_reference_value, view_));
  return now.data() == span_.data() && now.size() >= span_.size();
}

void SharedBytes::validate() const {
  if (isAttached()) return;
  throw Error(Code::BufferDetached,
              "The buffer that holds this object's pixels has been transferred, shrunk or "
              "detached; make the object again on a live buffer");
}

sk_sp<SkData> Js<sk_sp<SkData>>::read(const Arg& arg) {
  Bytes bytes = Js<Bytes>::read(arg);
  Js<Bytes>::settle(arg.runtime, bytes);
  return bytes.copy();
}

napi_value Js<sk_sp<SkData>>::write(Runtime& runtime, const sk_sp<const SkData>& data) {
  if (!data) return runtime.null();
  return runtime.get([](napi_env env, const SkData* source, napi_value* result) {
    return napi_create_buffer_copy(env, source->size(), source->data(), nullptr, result);
  }, data.get());
}

}  // namespace sd
