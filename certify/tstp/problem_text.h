// A monomorphic problem that no file holds, such as the embedding of a modal one, in THF.
#pragma once

#include <string>
#include <string_view>

#include "certify/tstp/printer.h"

namespace margay {

struct ThfWording {
  std::string_view role;
  std::string text;
};
// `printer` must be one for THF.
ThfWording thf_wording(const Formula& formula, Terms& terms, TstpPrinter& printer);

std::string write_thf_problem(const Problem& problem);

// A premise that has distinct_groups(), in the printer's language.
std::string groups_text(const Formula& premise, TstpPrinter& printer);

}  // namespace margay
