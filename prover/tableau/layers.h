// Cuts a deep modal formula into layers, each of which knows the next only by a name. Every
// subformula is defined and restated in a derivation, so without this the text of a proof would be
// quadratic in the depth. A formula of ordinary depth is left as it is.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <functional>
#include <utility>

#include "kernel/term.h"

namespace margay::tableau {

class Layers {
 public:
  // `name_of` takes a formula about the variable `here`, which is a world.
  Layers(Terms& terms, Term here, std::function<Term(Term)> name_of)
      : terms_(terms), here_(here), name_of_(std::move(name_of)) {}

  // The first layer of `formula`.
  Term top(Term formula) { return cut_parts(formula).term; }

 private:
  struct Layer {
    Term term;
    uint32_t height = 0;
  };

  Layer cut(Term term);
  Layer cut_parts(Term term);

  Terms& terms_;
  Term here_;
  std::function<Term(Term)> name_of_;
  absl::flat_hash_map<Term, Layer> layers_;
};

}  // namespace margay::tableau
