#include "prover/generate/extensionality_resolution.h"

#include <algorithm>
#include <optional>

#include "calculus/paramodulation.h"

namespace margay {
namespace {

bool equates_variables(const Literal& literal) {
  return literal.positive && literal.is_equation() && literal.left->is_variable() &&
         literal.right->is_variable();
}

std::optional<uint32_t> extensionality_equation(const Clause& clause) {
  const LiteralSpan literals = clause.literals();
  if (clause.size() < 2 || clause.depth() > 0 ||
      std::ranges::count_if(literals, equates_variables) != 1) {
    return {};
  }
  return std::ranges::find_if(literals, equates_variables) - literals.begin();
}

}  // namespace

// The disequation's clause is ground, so the two share no variable.
void ExtensionalityResolution::resolve(const Axiom& axiom, const Focus& disequation,
                                       ClauseList& out) {
  const Focus equation{&axiom.unordered, axiom.equation};
  if (axiom.active->in_use && disequation.alive() &&
      equation.literal().left->type == disequation.literal().left->type) {
    resolve_literals(context_, {&equation, 1}, {&disequation, 1}, out);
  }
}

void ExtensionalityResolution::generate(Given& given, ClauseList& out) {
  const Parent& parent = given.parent;
  if (const std::optional<uint32_t> equation = extensionality_equation(*parent.clause)) {
    axioms_.push_back({&parent, Parent(context_.terms, parent.clause), *equation});
    for (const Focus& disequation : disequations_) resolve(axioms_.back(), disequation, out);
  }
  if (parent.clause->variable_bound() > 0) return;
  for (const uint32_t index : given.eligible.literals) {
    if (parent.literals[index].positive || !parent.literals[index].is_equation()) continue;
    disequations_.push_back({&parent, index});
    for (const Axiom& axiom : axioms_) resolve(axiom, disequations_.back(), out);
  }
}

}  // namespace margay
