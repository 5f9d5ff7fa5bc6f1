// A function that is known at some points, as a term that has a value at all.
#pragma once

#include <array>
#include <span>

#include "prover/definitions/vocabulary.h"

namespace margay::counterexample {

// Both are values. An argument that is a function is null, since no table looks at one.
struct Entry {
  TermList arguments;
  Term result = nullptr;
};

// What the function gives elsewhere.
enum class Filling : uint8_t {
  kCommonest,  // Its commonest result.
  kLatest,     // That of its last entry.
  kSteps,      // The result at the next point below.
  kLinear,     // A linear function of one argument, or a comparison of two.
  kRamps,      // As kSteps, but rising by one with the argument.
};
inline constexpr std::array kFillings = {Filling::kCommonest, Filling::kLatest, Filling::kSteps,
                                         Filling::kLinear, Filling::kRamps};

// `type` may have no parameters. Of two entries for one point, the first counts.
Term function_through(definitions::Vocabulary& vocabulary, Type type,
                      std::span<const Entry> entries, Filling filling);

}  // namespace margay::counterexample
