// Stands in for a function of Skia that has no hook of its own:
//
//   INTERCEPT(simplify, "its mangled name", std::optional<SkPath>, const SkPath& path) {
//     return skias_simplify(path);
//   }
//
// The linker sends every call of the symbol to this body, which reaches the original under the
// prefix `skias_`. A method takes its object as the first parameter. Only an ELF linker can do
// this, so use it under `#ifdef __ELF__`, in a file that cmake/Intercepts.cmake lists. A symbol
// that a later Skia lacks is ignored, so each needs a test.
#pragma once

#define INTERCEPT(name, symbol, Result, ...)                   \
  Result skias_##name(__VA_ARGS__) asm("__real_" symbol);      \
  Result instead_of_##name(__VA_ARGS__) asm("__wrap_" symbol); \
  Result instead_of_##name(__VA_ARGS__)
