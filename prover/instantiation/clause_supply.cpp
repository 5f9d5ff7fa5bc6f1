#include "prover/instantiation/clause_supply.h"

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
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
  if (simpler == nullptr) simpler = inline_witness(clause);
  if (simpler != nullptr) out.push_back(simpler);
  return simpler != nullptr || clausifier_.simplify(clause, out) ||
         name_formula_arguments(clause, out) || lift_lambdas(context_, clause, out);
}

// Exporters write `let x = t in φ` as ∃x. x = t ∧ φ. No trigger could match its Skolem term.
const Clause* ClauseSupply::inline_witness(const Clause* clause) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    Term formula = (*clause)[i].left;
    if ((*clause)[i].is_equation() || !(*clause)[i].positive || !formula->is(Logic::kAnd)) continue;
    Term equation = formula->argument(0);
    while (equation->is(Logic::kAnd)) equation = equation->argument(0);
    if (!equation->is(Logic::kEquals)) continue;
    Term witness = equation->argument(0);
    Term value = equation->argument(1);
    if (!witness->has_skolem_function_head() || witness->is_boolean() ||
        has_subterm(value, witness))
      continue;
    const LiteralList others = literals_without(*clause, i);
    const auto has_witness = [&](const Literal& literal) {
      return has_subterm(literal.atom(context_.terms), witness);
    };
    if (!has_subterm(formula->argument(1), witness) || std::ranges::any_of(others, has_witness))
      continue;

    const Clause* defining = clause;
    for (uint32_t index = i; (*defining)[index].left != equation; index = defining->size() - 1) {
      ClauseList parts;
      cnf_conjunction(context_, defining, index, parts);
      defining = parts[0];
    }
    LiteralList literals = others;
    literals.push_back(
        atom_literal(margay::replace(context_.terms, formula, witness, value), true));
    const std::array<Premise, 2> premises = {{{defining}, {clause}}};
    return context_.clauses.derive(
        literals,
        {Rule::kPara, premises, payload::Superposition{defining->size() - 1, witness, value}});
  }
  return nullptr;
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
