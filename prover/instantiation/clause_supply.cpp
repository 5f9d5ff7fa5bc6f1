#include "prover/instantiation/clause_supply.h"

#include <algorithm>

#include "calculus/extensionality.h"
#include "calculus/naming.h"
#include "kernel/traversal.h"

namespace margay::instantiation {

std::optional<uint32_t> SuppliedClause::guard() const {
  for (uint32_t i = 0; defined != nullptr && i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    if (!literal.is_equation() && literal.left->head() == defined) return i;
  }
  return {};
}

std::vector<SuppliedClause> ClauseSupply::clausify(const SuppliedClause& given) {
  std::vector<SuppliedClause> finished;
  std::vector<SuppliedClause> pending = {given};
  while (!pending.empty()) {
    const SuppliedClause next = pending.back();
    pending.pop_back();
    const Clause& clause = *next.clause;
    if (trivial_.is_redundant(&clause)) continue;
    ClauseList parts;
    if (!replace(&clause, parts)) {
      finished.push_back(next);
      // Equal functions serve as they are, and at their arguments too.
      const auto functions = std::ranges::find_if(
          clause.literals(), [](const Literal& literal) { return literal.left->is_function(); });
      if (functions != clause.literals().end()) {
        const auto index = static_cast<uint32_t>(functions - clause.literals().begin());
        parts.push_back(functional_extensionality(context_, &clause, index));
      }
    }
    for (size_t i = parts.size(); i-- > 0;) {
      const bool defines = parts[i]->step().rule == Rule::kDefine;
      pending.push_back({parts[i], defines ? (*parts[i])[0].left->head() : next.defined});
    }
  }
  return finished;
}

bool ClauseSupply::replace(const Clause* clause, ClauseList& out) {
  const Clause* simpler = trivial_.simplify(clause, out).replacement;
  if (simpler == nullptr) simpler = rewriter_.normalise(clause);
  if (simpler != nullptr) out.push_back(simpler);
  return simpler != nullptr || clausifier_.simplify(clause, out) ||
         name_formula_arguments(clause, out) || lift_lambdas(context_, clause, out);
}

bool ClauseSupply::name_formula_arguments(const Clause* clause, ClauseList& out) {
  LiteralList literals;
  for (const Literal& literal : clause->literals()) {
    literals.push_back(literal.map([&](Term side) {
      return walk<Term>(side, [&](auto& recur, Term part) {
        if (part->is_formula() && !part->is_truth_value())
          return name_term(context_, part, clause, out);
        if (part->is_lambda() || !part->has_extensional_argument) return part;
        return context_.terms.with_arguments(part, map_arguments(recur, part));
      });
    }));
  }
  if (std::ranges::equal(literals, clause->literals())) return false;
  out.push_back(context_.clauses.derive(literals, Rule::kName, clause));
  return true;
}

}  // namespace margay::instantiation
