// A model by definitions, in the language of its problem.
#pragma once

#include <string>
#include <vector>

#include "kernel/defined_model.h"

namespace margay {

struct ValuationText {
  struct Domain {
    std::string sort;
    std::vector<std::string> constructors;
    bool is_finite = true;  // They are all constants.
  };
  // A variable or a symbol.
  struct Meaning {
    std::string name;
    Type type = nullptr;
    std::string value;
    // Of a function: the arguments and the result at single points, and the result elsewhere. That
    // may mention the parameters X0, X1 and so on.
    std::vector<std::vector<std::string>> entries;
    std::string otherwise;
    std::vector<std::string> equations;  // The same, such as f(1) = 2.
    bool is_remainder = false;
  };

  std::vector<Meaning> witnesses;
  std::vector<Domain> domains;
  std::vector<Meaning> symbols;
  std::vector<Meaning> defined;  // Each with one premise as its equation.
};

// `problem` is the given one.
ValuationText valuation_text(const Problem& problem, const Valuation& valuation);

// The new elements, the domains and the symbols, as formulas with the role `interpretation`.
std::string write_defined_interpretation(const Problem& problem, const Valuation& valuation);

}  // namespace margay
