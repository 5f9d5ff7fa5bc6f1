// Quoted text is compared byte by byte. So where a problem holds text that is not UTF-8, one word
// saved in two code pages would be read as two.
#pragma once

#include <span>

#include "trusted/problem/problem.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

// Throws InputFailure if two distinct objects may be one, since a proof could use that they differ.
// Two other names that may be one bar models.
void check_code_pages(Problem& problem, std::span<const Statement> statements,
                      const SyntaxStore& store);

}  // namespace margay::tptp
