// Stands in for a function of Skia that has no hook of its own:
//
//   INTERCEPT(simplify, "its mangled name", std::optional<SkPath>, const SkPath& path) {
//     return skias_simplify(path);
//   }
//
// The linker sends every call of the symbol to this body, which reaches the original under the
// prefix `skias_`. A method takes its object as the first parameter. Only an ELF linker can do
// this, so use it under `#ifdef __ELF__`. The link fails unless Skia has the symbol and a call
// of Skia's reaches the body (cmake/LinkIntercepts.cmake). The parameters and the result have to
// be passed as the original's are, and a call that Skia's compiler inlined is not seen.
#pragma once

#define INTERCEPT(name, symbol, Result, ...)                   \
  Result skias_##name(__VA_ARGS__) asm("__real_" symbol);      \
  Result instead_of_##name(__VA_ARGS__) asm("__wrap_" symbol); \
  Result instead_of_##name(__VA_ARGS__)
