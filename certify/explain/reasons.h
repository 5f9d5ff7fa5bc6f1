// Why a line holds, in plain words.
#pragma once

#include <vector>

#include "certify/explain/argument.h"
#include "certify/explain/explanation.h"
#include "certify/explain/language.h"

namespace margay::explain {

struct WordedCitation {
  LineNumber line;
  Citation::Use use;
  std::vector<std::string> bindings;  // Each as "X := a", or the value alone.
};

// For example "the conjecture goal", or "the conjectures" if there are several.
std::string conjecture_in_words(const Problem& problem);

Prose reason_for_input(const InputFormula& input, const Language& language);
Prose reason_for_step(const std::vector<WordedCitation>& citations, RuleSet rules);

}  // namespace margay::explain
