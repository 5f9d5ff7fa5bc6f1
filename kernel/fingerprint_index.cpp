#include "kernel/fingerprint_index.h"

namespace margay {

Fingerprint::Fingerprint(Term term) : features() {
  // Each position after the root is an argument of an earlier one.
  struct Position {
    uint8_t parent;
    uint8_t argument;
  };
  constexpr std::array<Position, kLength> kPositions = {{{0, 0},
                                                         {0, 0},
                                                         {0, 1},
                                                         {0, 2},
                                                         {1, 0},
                                                         {2, 0},
                                                         {1, 1},
                                                         {2, 1},
                                                         {0, 3},
                                                         {4, 0},
                                                         {5, 0},
                                                         {3, 0}}};

  std::array<Term, kLength> rigid{};
  for (size_t i = 0; i < kLength; ++i) {
    Term here = term;
    if (i > 0) {
      const auto [parent, argument] = kPositions[i];
      if (rigid[parent] == nullptr || argument >= rigid[parent]->arity) {
        features[i] = features[parent] < kAbsent ? kBelowFlexible : kAbsent;
        continue;
      }
      here = rigid[parent]->argument(argument);
    }
    // Arguments that are formulas or functions may be equal by extensionality whatever their heads,
    // and numbers by arithmetic.
    if (here->is_flex() || here->is_lambda() ||
        (i > 0 && (here->is_boolean() || here->is_function() || here->is_interpreted_number()))) {
      features[i] = kFlexible;
    } else {
      rigid[i] = here;
      features[i] = kAbsent + 1 + 2 * here->index + (here->is_constant_headed() ? 0 : 1);
    }
  }
}

}  // namespace margay
