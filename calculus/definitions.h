// Abstract and Unfold: recognising a definition, and replacing its constant everywhere.
#pragma once

#include <optional>
#include <span>

#include "calculus/context.h"

namespace margay {

// A unit clause that says `constant` = `body`, where `constant` is not in `body`.
struct Definition {
  Term constant;
  Term body;
  const Clause* clause;
};

// Reads a ground unit of the form c = t or ∀x̄. c x̄ = t, either way round and with ⇔ for =. Abstract
// turns the quantified forms into c = λx̄. t.
std::optional<Definition> as_definition(Context& context, const Clause* clause);

// Unfolds each of `definitions` in turn.
const Clause* unfold(Context& context, const Clause* clause,
                     std::span<const Definition> definitions);

// The same within the body of a definition.
Definition unfold(Context& context, const Definition& definition,
                  std::span<const Definition> definitions);

}  // namespace margay
