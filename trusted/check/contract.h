// What each module of a certificate may say, and what they must say together.
#pragma once

#include <string>
#include <string_view>

#include "trusted/check/checker.h"
#include "trusted/check/signature.h"

namespace margay::check {

// A module's text, and where it lies.
struct Source {
  std::string file;
  std::string_view text;
  int first_line = 1;
};

struct Sources {
  Source base;
  Source rules;
  Source problem;
  Source proof;
  bool are_separate_files;  // and so must import one another
};

Signature signature_of_base(Terms& terms, Budget& budget);

// Throws a Refusal unless the proof derives the problem's conjecture from its premises. Returns
// the names that the problem declares, and those of the premises whose groups it draws on.
std::vector<std::string> check_contract(const Sources& sources, ReferenceProblem reference);

}  // namespace margay::check
