#include "prover/invention/solutions.h"

#include <algorithm>
#include <optional>

#include "kernel/traversal.h"

namespace margay {
namespace {

// The position of the one literal that is `unknown` applied to something, with this sign.
std::optional<size_t> sole_bound(const Demand& demand, Term unknown, bool positive) {
  const auto is_bound = [&](const Literal& literal) {
    return literal.is_flex_atom() && literal.left->head() == unknown &&
           literal.positive == positive;
  };
  if (std::ranges::count_if(demand.literals, is_bound) != 1) return {};
  return std::ranges::find_if(demand.literals, is_bound) - demand.literals.begin();
}

class Solver {
 public:
  Solver(Terms& terms, Term unknown, std::span<const Demand> demands)
      : terms_(terms), unknown_(unknown), demands_(demands) {
    uint32_t fresh = unknown->variable_bound;
    for (const Demand& demand : demands) {
      fresh = std::max(fresh, as_formula(terms, {{}, demand.literals})->variable_bound);
      for (Term variable : demand.variables) fresh = std::max(fresh, variable->variable_bound);
    }
    for (Type type : unknown->type->parameters()) {
      parameters_.push_back(terms.variable(fresh++, type));
    }
    value_ = terms.variable(fresh, unknown->type->result);
  }

  // Just what the lower bounds put in, or all that the upper bounds allow.
  Term explicit_set(bool least, Term assumed = nullptr) {
    Term all = nullptr;
    for (const Demand& demand : demands_) {
      const std::optional<size_t> bound = sole_bound(demand, unknown_, least);
      if (!bound) continue;
      Demand rest = demand;
      rest.literals.erase(rest.literals.begin() + static_cast<ptrdiff_t>(*bound));
      Term condition = at_parameters(rest, demand.literals[*bound].left->arguments());
      if (assumed != nullptr) {
        condition = replace_leaves(terms_, condition, {&unknown_, 1}, {&assumed, 1});
      }
      if (!has_variable(condition, unknown_)) all = terms_.conjoin(all, condition);
    }
    if (all == nullptr) return nullptr;
    return abstract(terms_, parameters_, least ? terms_.negation(all) : all);
  }

  // The intersection of all sets that meet the lower bounds, or the union for the upper ones.
  Solution fixed_point(bool least) {
    Term all = nullptr;
    bool is_recursive = false;
    for (const Demand& demand : demands_) {
      if (!sole_bound(demand, unknown_, least)) continue;
      all = terms_.conjoin(all, as_formula(terms_, demand));
      is_recursive |= literals_about(demand, unknown_) > 1;
    }
    if (!is_recursive) return {};
    Term member = terms_.apply(unknown_, parameters_);
    Term body = terms_.connect(least ? Logic::kImplies : Logic::kAnd, all, member);
    body = quantify_over(terms_, least ? Logic::kForall : Logic::kExists, {&unknown_, 1}, body);
    return {abstract(terms_, parameters_, body), all};
  }

  // From the demands that speak of a single value of the function.
  Term chosen_function() {
    Term all = nullptr;
    for (Demand demand : demands_) {
      Term application = first_application(as_formula(terms_, {{}, demand.literals}));
      if (application == nullptr) continue;
      for (Literal& literal : demand.literals) {
        literal =
            literal.map([&](Term side) { return replace(terms_, side, application, value_); });
      }
      Term condition = at_parameters(demand, application->arguments());
      if (!has_variable(condition, unknown_)) all = terms_.conjoin(all, condition);
    }
    if (all == nullptr) return nullptr;
    return abstract(terms_, parameters_, quantify_over(terms_, Logic::kChoice, {&value_, 1}, all));
  }

  static ptrdiff_t literals_about(const Demand& demand, Term variable) {
    return std::ranges::count_if(
        demand.literals, [&](const Literal& literal) { return mentions(literal, variable); });
  }

 private:
  Term first_application(Term formula) const {
    Term found = nullptr;
    for_each_subterm(formula, [&](Term term) {
      if (found == nullptr && term->is_flex() && term->head() == unknown_ && term->is_closed() &&
          !term->is_function()) {
        found = term;
      }
      return found == nullptr;
    });
    return found;
  }

  // The demand, wherever `arguments` are the parameters. A variable among them just becomes one.
  Term at_parameters(Demand demand, TermSpan arguments) {
    TermList renamed;
    TermList names;
    for (size_t i = 0; i < arguments.size(); ++i) {
      const auto* variable = std::ranges::find(demand.variables, arguments[i]);
      if (variable == demand.variables.end()) {
        demand.literals.push_back({parameters_[i], arguments[i], false});
      } else {
        demand.variables.erase(variable);
        renamed.push_back(arguments[i]);
        names.push_back(parameters_[i]);
      }
    }
    return replace_leaves(terms_, as_formula(terms_, demand), renamed, names);
  }

  Terms& terms_;
  Term unknown_;
  std::span<const Demand> demands_;
  TermList parameters_;
  Term value_;
};

}  // namespace

std::vector<Solution> solutions_for(Terms& terms, Term unknown, std::span<const Demand> demands,
                                    bool fixed_points) {
  Solver solver(terms, unknown, demands);
  std::vector<Solution> solutions;
  const auto add = [&](Solution solution) {
    if (solution.value != nullptr) solutions.push_back(solution);
  };
  if (!unknown->type->is_predicate()) {
    add({solver.chosen_function()});
    return solutions;
  }
  for (const bool least : {true, false}) {
    add({solver.explicit_set(least)});
    if (fixed_points) add(solver.fixed_point(least));
  }
  return solutions;
}

Term one_step_from(Terms& terms, Term unknown, std::span<const Demand> demands, Term set) {
  return Solver(terms, unknown, demands).explicit_set(true, set);
}

bool asks_for_induction(Term unknown, std::span<const Demand> demands) {
  return std::ranges::any_of(demands, [&](const Demand& demand) {
    return sole_bound(demand, unknown, true) &&
           (Solver::literals_about(demand, unknown) > 1 || !demand.variables.empty());
  });
}

}  // namespace margay
