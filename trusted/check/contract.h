// What each module of a certificate may say, and what they must say together.
#pragma once

#include <optional>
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
  std::optional<Source> theorem;  // the proof for any types and symbols, if there is one
  // The path under which the files import one another. Empty if they are the sections of one file.
  std::string root;
};

Signature signature_of_base(Terms& terms, Budget& budget);

// Throws a Refusal unless the proof derives the problem's conjecture from its premises. Returns
// the names that the problem declares, and those of the premises whose groups it draws on.
std::vector<std::string> check_contract(const Sources& sources, ReferenceProblem reference);

}  // namespace margay::check
