// The formulas of a problem, for showing beside an explanation.
#pragma once

#include <string>
#include <vector>

#include "kernel/term.h"

namespace margay::explain {

struct Quotation {
  std::string name;
  std::string role;
  std::string text;  // Cut short with … if it is long.
};

// As the input spells them. A modal problem has lost that, and is written with □ and ◇.
std::vector<Quotation> quotations_of(Terms& terms, const std::vector<const Formula*>& formulas);

// Whether the user or the logic states `formula`, as against the reader or the embedding's
// notation.
bool is_worth_quoting(const Problem& problem, const Formula& formula);

}  // namespace margay::explain
