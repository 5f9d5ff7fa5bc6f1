#include "prover/preprocess/congruence_premises.h"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "calculus/clausification.h"
#include "calculus/heuristic_instantiation.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

bool is_comparison(Term formula) { return formula->is(Logic::kEquals) || formula->is(Logic::kIff); }

// A cheap test, which spares most formulas being opened.
bool concludes_about_variable(Term formula) {
  bool found = false;
  for_each_subterm(formula, [&](Term part) {
    found |= part->is(Logic::kImplies) && is_comparison(part->argument(1)) &&
             std::ranges::any_of(part->argument(1)->arguments(), [](Term side) {
               return side->kind == TermKind::kBound && side->arity > 0;
             });
    return !found;
  });
  return found;
}

// The formula's hypotheses and its conclusion, as literals with free variables.
const Clause* opened(Context& context, const Clause* clause) {
  for (uint32_t index = 0; index < clause->size();) {
    const Shape shape = shape_of((*clause)[index]);
    if (shape != Shape::kUniversal && shape != Shape::kDisjunctive) {
      ++index;
      continue;
    }
    clause = shape == Shape::kUniversal ? cnf_all(context, clause, index)
                                        : cnf_disjunction(context, clause);
    index = 0;
  }
  return clause;
}

using Equations = std::vector<payload::Replacement>;

void collect_equations(Term condition, Equations& equations) {
  if (condition->is(Logic::kEquals))
    equations.push_back({condition->argument(0), condition->argument(1)});
  if (!condition->is(Logic::kAnd)) return;
  for (Term part : condition->arguments()) collect_equations(part, equations);
}

Equations reversed(Equations equations) {
  for (auto& [from, to] : equations) std::swap(from, to);
  return equations;
}

Term rewritten(Terms& terms, Term term, const Equations& equations) {
  for (const auto& [from, to] : equations) term = replace(terms, term, from, to);
  return term;
}

// ∀ locals. equations, and any other conditions ⇒ comparison
struct CongruencePremise {
  TermList locals;
  Equations equations;
  Term comparison = nullptr;

  bool is_local(Term term) const { return std::ranges::count(locals, term) > 0; }
  // Whether `variables` has all the locals of `term`.
  bool covers(TermSpan variables, Term term) const {
    return std::ranges::all_of(variables_of(term), [&](Term variable) {
      return !is_local(variable) || std::ranges::count(variables, variable) > 0;
    });
  }
  // A term without locals could also occur within the Skolem terms that they become.
  bool may_rewrite_with(const Equations& oriented) const {
    return std::ranges::none_of(oriented, [&](auto& each) { return covers({}, each.from); });
  }
  bool holds_by(Terms& terms, const Equations& oriented) const {
    Term result = rewritten(terms, comparison, oriented);
    return may_rewrite_with(oriented) && result->argument(0) == result->argument(1);
  }
};

class PremiseSolver {
 public:
  PremiseSolver(Terms& terms, const Clause& clause)
      : terms_(terms),
        variables_(clause.variables()),
        values_(variables_),
        next_index_(clause.variable_bound()) {}

  // With the values so far.
  std::optional<CongruencePremise> premise_in(const Literal& literal) {
    if (literal.positive || literal.is_equation()) return {};
    CongruencePremise premise;
    Term rest = replace_leaves(terms_, literal.left, variables_, values_);
    while (rest->is(Logic::kForall)) {
      premise.locals.push_back(fresh(rest->argument(0)->type->domain()));
      rest = terms_.apply(rest->argument(0), premise.locals.back());
    }
    for (; rest->is(Logic::kImplies); rest = rest->argument(1))
      collect_equations(rest->argument(0), premise.equations);
    premise.comparison = rest;
    if (premise.locals.empty() || premise.equations.empty() || !is_comparison(rest)) return {};
    return premise;
  }

  bool solve(const CongruencePremise& premise) {
    Term left = premise.comparison->argument(0);
    Term right = premise.comparison->argument(1);
    const Equations backwards = reversed(premise.equations);
    return define(premise, right, left, premise.equations) ||
           define(premise, left, right, backwards) || define(premise, right, left, backwards) ||
           define(premise, left, right, premise.equations);
  }

  const TermList& variables() const { return variables_; }
  const TermList& values() const { return values_; }

 private:
  Term fresh(Type type) { return terms_.variable(next_index_++, type); }

  void bind(Term variable, Term value) {
    for (Term& each : values_) each = replace_leaves(terms_, each, {&variable, 1}, {&value, 1});
  }

  static bool is_free_in(const Equations& equations, Term variable) {
    return std::ranges::any_of(equations, [&](const payload::Replacement& equation) {
      return has_variable(equation.from, variable) || has_variable(equation.to, variable);
    });
  }

  // The value for the head of `flex` that sees the locals of `parts` only through those. Null if
  // they are not among its arguments.
  Term through(const CongruencePremise& premise, Term flex, const TermList& parts) {
    TermList parameters;
    TermList passed;
    for (Term argument : flex->arguments()) {
      const bool is_hidden =
          premise.is_local(argument) && std::ranges::count(parameters, argument) == 0 &&
          std::ranges::any_of(parts, [&](Term part) { return has_variable(part, argument); });
      parameters.push_back(is_hidden ? argument : fresh(argument->type));
      if (!is_hidden) passed.push_back(parameters.back());
    }
    if (!std::ranges::all_of(parts, [&](Term part) { return premise.covers(parameters, part); }))
      return nullptr;
    passed.insert(passed.end(), parts.begin(), parts.end());
    std::vector<Type> types;
    for (Term argument : passed) types.push_back(argument->type);
    Term head = fresh(terms_.types().arrow(types, flex->type));
    return abstract(terms_, parameters, terms_.apply(head, passed));
  }

  // Gives the variable at the head of `unknown` the value that the equations make of `known`.
  bool define(const CongruencePremise& premise, Term unknown, Term known,
              const Equations& equations) {
    const auto is_open = [&](Term term) {
      return term->is_flex() && !premise.is_local(term->head()) &&
             !is_free_in(equations, term->head());
    };
    const TermSpan parameters = unknown->arguments();
    const auto is_parameter = [&](Term argument) {
      return premise.is_local(argument) && std::ranges::count(parameters, argument) == 1;
    };
    if (!premise.may_rewrite_with(equations) || !is_open(unknown) ||
        has_variable(known, unknown->head()) || !std::ranges::all_of(parameters, is_parameter)) {
      return false;
    }
    TermList missing;
    for (const payload::Replacement& equation : equations) {
      if (!has_subterm(known, equation.from)) missing.push_back(equation.from);
    }
    Term head = known->head();
    Term narrower = is_open(known) && !missing.empty() ? through(premise, known, missing) : nullptr;
    if (narrower != nullptr) known = replace_leaves(terms_, known, {&head, 1}, {&narrower, 1});
    Term body = rewritten(terms_, known, equations);
    if (body == known || !premise.covers(parameters, body)) return false;
    if (narrower != nullptr) bind(head, narrower);
    bind(unknown->head(), abstract(terms_, parameters, body));
    return true;
  }

  Terms& terms_;
  const TermList variables_;
  TermList values_;
  uint32_t next_index_;
};

// Clauses that differ in their last literal alone, which is an equation among the conjuncts of the
// last literal of `clause`.
void split_off_equations(Context& context, const Clause* clause, ClauseList& out) {
  const uint32_t last = clause->size() - 1;
  Term condition = (*clause)[last].left;
  if (condition->is(Logic::kEquals)) {
    const Literal equation{condition->argument(0), condition->argument(1), true};
    out.push_back(derive_replacing(context, Rule::kLiftEq, clause, last, {&equation, 1}));
  } else if (condition->is(Logic::kAnd)) {
    ClauseList parts;
    cnf_conjunction(context, clause, last, parts);
    for (const Clause* part : parts) split_off_equations(context, part, out);
  }
}

// Takes the premise apart, and rewrites its comparison with its equations by Para.
const Clause* discharged(Context& context, const Clause* clause, uint32_t index, bool is_reversed) {
  const uint32_t last = clause->size() - 1;
  for (; (*clause)[index].left->is(Logic::kForall); index = last)
    clause = cnf_exists(context, clause, index);
  ClauseList equations;
  while ((*clause)[last].left->is(Logic::kImplies)) {
    ClauseList parts;
    cnf_conjunction(context, clause, last, parts);
    split_off_equations(context, parts[0], equations);
    clause = parts[1];
  }
  for (const Clause* source : equations) {
    const Literal equation = is_reversed ? (*source)[last].flipped() : (*source)[last];
    LiteralList literals(clause->literals().begin(), clause->literals().end());
    literals[last].left =
        replace(context.terms, literals[last].left, equation.left, equation.right);
    if (literals[last] == (*clause)[last]) continue;
    const std::array premises = {Premise{source}, Premise{clause}};
    clause = context.clauses.derive(
        literals,
        {Rule::kPara, premises, payload::Superposition{last, equation.left, equation.right}});
  }
  return clause;
}

}  // namespace

const Clause* solve_congruence_premises(Context& context, const Clause* formula) {
  if (!concludes_about_variable((*formula)[0].left)) return nullptr;
  const Clause* clause = opened(context, formula);
  PremiseSolver solver(context.terms, *clause);
  bool has_solved = false;
  for (const Literal& literal : clause->literals()) {
    if (const auto premise = solver.premise_in(literal)) has_solved |= solver.solve(*premise);
  }
  if (!has_solved) return nullptr;
  clause = instantiate_variables(context, clause, solver.variables(), solver.values());
  // From the back, since a literal that is taken apart moves there.
  for (uint32_t index = clause->size(); index-- > 0;) {
    const auto premise = PremiseSolver(context.terms, *clause).premise_in((*clause)[index]);
    if (!premise) continue;
    if (premise->holds_by(context.terms, premise->equations)) {
      clause = discharged(context, clause, index, false);
    } else if (premise->holds_by(context.terms, reversed(premise->equations))) {
      clause = discharged(context, clause, index, true);
    }
  }
  return clause;
}

}  // namespace margay
