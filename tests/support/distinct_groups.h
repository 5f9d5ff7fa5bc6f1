// Premises with a $distinct that is large enough to be kept as a group.
#pragma once

#include <string>

namespace margay {

// Of 40 constants, from the one numbered `first` on.
inline std::string large_distinct(const std::string& stem, int first = 0) {
  std::string text = "$distinct(";
  for (int i = first; i < first + 40; ++i) text += stem + std::to_string(i) + ",";
  text.back() = ')';
  return text;
}

// The premise `low` has c0 to c39, `high` has c20 to c59, and `other` has d0 to d39.
inline std::string with_three_groups(const std::string& formulas) {
  return "fof(low,axiom," + large_distinct("c") + "). fof(high,axiom," + large_distinct("c", 20) +
         "). fof(other,axiom," + large_distinct("d") + ")." + formulas;
}

}  // namespace margay
