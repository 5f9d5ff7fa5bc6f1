// Lets a translation state its axioms in THF, which is easier to check by eye than code.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "trusted/problem/expression.h"

namespace margay::tptp {

// What the words of a snippet stand for. A term must be closed.
struct SnippetWords {
  std::map<std::string, Type, std::less<>> types;
  std::map<std::string, const Expression*, std::less<>> terms;
};

const Expression* read_snippet(Problem& problem, std::string_view thf, const SnippetWords& words);
Type read_type_snippet(Problem& problem, std::string_view thf, const SnippetWords& words);

}  // namespace margay::tptp
