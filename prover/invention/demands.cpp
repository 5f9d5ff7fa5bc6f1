#include "prover/invention/demands.h"

#include <algorithm>
#include <utility>

#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kMostDemands = 24;

class DemandSplitter {
 public:
  DemandSplitter(Terms& terms, Term unknown, uint32_t first_fresh)
      : terms_(terms), unknown_(unknown), fresh_(first_fresh) {}

  std::vector<Demand> run(const Literal& wanted) {
    pending_.push_back({{}, {wanted}});
    std::vector<Demand> done;
    for (size_t turn = 0; turn < pending_.size() && turn < kMostDemands; ++turn) {
      Demand demand = std::move(pending_[turn]);
      for (size_t i = 0; i < demand.literals.size();) {
        if (!mentions(demand.literals[i], unknown_) || !take_apart(demand, i)) ++i;
      }
      const auto is_about = [&](const Literal& literal) { return mentions(literal, unknown_); };
      if (std::ranges::any_of(demand.literals, is_about)) done.push_back(std::move(demand));
    }
    return done;
  }

 private:
  bool take_apart(Demand& demand, size_t index) {
    const Literal literal = demand.literals[index];
    Term formula = literal.left;
    switch (shape_of(literal)) {
      case Shape::kNegation:
        return put(demand, index, {atom_literal(formula->argument(0), !literal.positive)});
      case Shape::kEquality:
        return put(demand, index, {{formula->argument(0), formula->argument(1), literal.positive}});
      case Shape::kDisjunctive:
        return put(demand, index, {parts_of(literal)[0], parts_of(literal)[1]});
      case Shape::kConjunctive:
        put(pending_.emplace_back(demand), index, {parts_of(literal)[1]});
        return put(demand, index, {parts_of(literal)[0]});
      case Shape::kEquivalence: {
        const auto [left, right] = equivalence_sides(literal);
        put(pending_.emplace_back(demand), index,
            {atom_literal(left, true), atom_literal(right, !literal.positive)});
        return put(demand, index,
                   {atom_literal(left, false), atom_literal(right, literal.positive)});
      }
      case Shape::kUniversal: {
        Term predicate = formula->argument(0);
        Term body = terms_.apply(predicate, new_variable(demand, predicate));
        return put(demand, index, {atom_literal(body, literal.positive)});
      }
      default:
        if (!literal.positive || !formula->is_function()) return false;
        Term argument = new_variable(demand, formula);
        return put(demand, index,
                   {literal.map([&](Term side) { return terms_.apply(side, argument); })});
    }
  }

  static bool put(Demand& demand, size_t index, const LiteralList& parts) {
    demand.literals[index] = parts[0];
    demand.literals.insert(demand.literals.end(), parts.begin() + 1, parts.end());
    return true;
  }

  Term new_variable(Demand& demand, Term function) {
    return demand.variables.emplace_back(terms_.variable(fresh_++, function->type->domain()));
  }

  Terms& terms_;
  Term unknown_;
  uint32_t fresh_;
  std::vector<Demand> pending_;
};

}  // namespace

std::vector<Demand> demands_on(Terms& terms, Term unknown, const Literal& wanted,
                               uint32_t first_fresh) {
  return DemandSplitter(terms, unknown, first_fresh).run(wanted);
}

bool mentions(const Literal& literal, Term variable) {
  return has_variable(literal.left, variable) ||
         (literal.is_equation() && has_variable(literal.right, variable));
}

Term as_formula(Terms& terms, const Demand& demand) {
  Term disjunction = nullptr;
  for (const Literal& literal : demand.literals) {
    Term part = literal.positive ? literal.atom(terms) : terms.negation(literal.atom(terms));
    disjunction = disjunction == nullptr ? part : terms.connect(Logic::kOr, disjunction, part);
  }
  if (disjunction == nullptr) return terms.truth(false);
  return quantify_over(terms, Logic::kForall, demand.variables, disjunction);
}

}  // namespace margay
