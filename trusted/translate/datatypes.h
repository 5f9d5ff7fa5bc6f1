// What a datatype means: its constructors are distinct and injective, and induction holds.
#pragma once

#include <span>

#include "trusted/problem/problem.h"
#include "trusted/tptp/reader.h"

namespace margay {

// More constants than this are said to differ as one group, and not pair by pair.
inline constexpr size_t kMostPairedConstants = 32;

enum class LawsOf : uint8_t { kAll, kMentioned };

// Throws InputFailure at declarations of which no type could satisfy these laws.
void assume_datatype_laws(Problem& problem, std::span<const DatatypeMember> members,
                          LawsOf which = LawsOf::kAll);

}  // namespace margay
