#include "prover/clausify/clausifier.h"

#include <algorithm>

#include "calculus/argument_pruning.h"
#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "calculus/heuristic_instantiation.h"
#include "calculus/naming.h"
#include "calculus/one_point.h"
#include "kernel/traversal.h"
#include "prover/clausify/schemas.h"

namespace margay {
namespace {

bool branches(Shape shape) { return shape >= Shape::kConjunctive; }

bool is_proper_atom(Term term) {
  return term->is_boolean() && term->is_constant_headed() && !term->is_formula();
}

bool is_about_atoms(std::array<Term, 2> sides) {
  return std::ranges::any_of(sides,
                             [](Term side) { return is_proper_atom(side) && !side->is_ground(); });
}

}  // namespace

ClauseList Clausifier::prepare(const ClauseList& formulas) {
  inventor_.study_goal(formulas);
  if (strategy_.fold != Folds::kNone) {
    folding_.emplace(context_, formulas, strategy_.fold == Folds::kAll);
  }
  ClauseList all = formulas;
  for (const Clause* formula : formulas) {
    if (is_open_goal(*formula)) inventor_.invent(formula, formula->variables(), all);
  }
  return all;
}

bool Clausifier::keeps_equivalence(const Literal& literal) const {
  if (strategy_.equivalences == Equivalences::kOff || !literal.positive || !literal.is_equation())
    return false;
  return (is_proper_atom(literal.left) && is_proper_atom(literal.right)) ||
         (strategy_.equivalences == Equivalences::kFormulas &&
          is_about_atoms(equivalence_sides(literal)));
}

bool Clausifier::is_deferred(const Literal& literal) const {
  if (strategy_.lazy == Laziness::kNothing || literal.is_equation()) return false;
  const Shape shape = shape_of(literal);
  return shape == Shape::kUniversal || shape == Shape::kExistential ||
         (strategy_.lazy == Laziness::kConjunctions && branches(shape));
}

std::optional<Eligible> Clausifier::eligible_in(const Clause& clause) {
  if (const std::vector<uint32_t>& keys = key_literals(clause); !keys.empty())
    return Eligible{keys};
  std::optional<uint32_t> best;
  for (uint32_t i = 0; i < clause.size(); ++i) {
    if (is_deferred(clause[i]) && (!best || clause[i].size() > clause[*best].size())) best = i;
  }
  if (!best) return {};
  return Eligible{.literals = {*best}, .deferred = true};
}

const std::vector<uint32_t>& Clausifier::key_literals(const Clause& clause) {
  if (strategy_.schemas && std::exchange(keyed_, &clause) != &clause)
    keys_ = keys_of_schema(clause);
  return keys_;
}

bool Clausifier::replace(const Clause* clause, ClauseList& out) {
  if (folding_ && folding_->fold(clause, out)) return true;
  // Shapes are listed cheapest first, so a clause is copied only when nothing else is left to do.
  int best = -1;
  Shape best_shape = Shape::kAtomic;
  const bool is_schema = !key_literals(*clause).empty();
  for (int i = 0; i < static_cast<int>(clause->size()); ++i) {
    const Literal& literal = (*clause)[i];
    const Shape shape = shape_of(literal);
    if (shape == Shape::kAtomic || is_deferred(literal) || keeps_equivalence(literal)) continue;
    if (is_schema && awaits_functions(literal)) continue;
    if (best < 0 || shape < best_shape) {
      best = i;
      best_shape = shape;
    }
  }
  if (best < 0 || best_shape >= Shape::kExistential) {
    if (const Clause* bound = bind_function_variable(clause)) {
      out.push_back(bound);
      return true;
    }
  }
  if (best < 0) return replace_extensionally(clause, out) || replace_boolean_variable(clause, out);
  take_apart(clause, best, out);
  return true;
}

// This comes before Skolem terms get the variable as an argument.
const Clause* Clausifier::bind_function_variable(const Clause* clause) {
  const Clause* bound = strategy_.one_point ? bind_defined_variable(context_, clause) : nullptr;
  return bound == nullptr && strategy_.prune ? prune_arguments(context_, clause) : bound;
}

void Clausifier::take_apart(const Clause* clause, uint32_t index, ClauseList& out) {
  const Literal& literal = (*clause)[index];
  if (strategy_.equivalences == Equivalences::kFormulas && literal.positive &&
      !literal.is_equation() && literal.left->is(Logic::kIff) &&
      is_about_atoms(equivalence_sides(literal))) {
    return out.push_back(lift_equivalence(context_, clause, index));
  }
  guess_from_equivalence(clause, literal, out);
  const int named = branches(shape_of(literal)) ? literal_to_name(clause) : -1;
  if (named >= 0) {
    name_formula(context_, clause, named, out);
  } else {
    clausify_literal(context_, clause, index, out);
    if (shape_of(literal) == Shape::kUniversal) use_opened(out);
  }
}

void Clausifier::use_opened(ClauseList& out) {
  const Clause* opened = out.back();
  const auto is_same = [&](const Clause* other) {
    return std::ranges::equal(other->literals(), opened->literals());
  };
  if (opened->guesses() == 0 && std::ranges::any_of(withheld_, is_same)) out.pop_back();
  inventor_.invent(opened, opened->step().as<payload::Opening>().values, out);
}

// [P s̄ ⇔ φ]ᶠᶠ asks for a predicate that φ describes. After NBE, Prim would have to spell φ out.
void Clausifier::guess_from_equivalence(const Clause* clause, const Literal& literal,
                                        ClauseList& out) {
  if (literal.positive || shape_of(literal) != Shape::kEquivalence ||
      strategy_.instances == Guesses::kNone || clause->guesses() > 1) {
    return;
  }
  const auto sides = equivalence_sides(literal);
  for (const int side : {0, 1}) {
    Term flex = sides[side];
    if (!flex->is_flex() || flex->arity == 0 || !sides[1 - side]->is_formula()) continue;
    Term value = generalise(context_.terms, sides[1 - side], flex->arguments(), 0);
    if (!has_variable(value, flex->head())) {
      out.push_back(instantiate_variable(context_, clause, flex->head(), value));
    }
  }
}

bool Clausifier::replace_extensionally(const Clause* clause, ClauseList& out) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    if (!literal.is_equation() && literal.left->is_variable()) {
      // The other truth value gives a tautology.
      out.push_back(instantiate_variable(context_, clause, literal.left,
                                         context_.terms.truth(!literal.positive)));
      return true;
    }
    if (literal.left->is_function() &&
        (literal.positive ? strategy_.pfe == EqualFunctions::kInstead
                          : strategy_.nfe == UnequalFunctions::kInstead)) {
      out.push_back(functional_extensionality(context_, clause, i));
      return true;
    }
  }
  return false;
}

// What is said of a function on truth values then becomes its table.
bool Clausifier::replace_boolean_variable(const Clause* clause, ClauseList& out) {
  if (strategy_.truths == 0) return false;
  const TermList variables = clause->variables();
  const auto count = std::ranges::count_if(variables, &TermNode::is_boolean);
  if (count == 0 || count > strategy_.truths) return false;
  Term variable = *std::ranges::find_if(variables, &TermNode::is_boolean);
  for (const bool value : {true, false}) {
    out.push_back(instantiate_variable(context_, clause, variable, context_.terms.truth(value)));
  }
  return true;
}

// How many clauses the literal would turn into without names.
double Clausifier::clause_count(const Literal& literal) {
  const Shape shape = shape_of(literal);
  if (shape == Shape::kAtomic || keeps_equivalence(literal)) return 1;
  const std::pair key(literal.atom(context_.terms), literal.positive);
  if (const auto known = clause_counts_.find(key); known != clause_counts_.end()) {
    return known->second;
  }
  const auto count = [&](Term formula, bool positive) {
    return clause_count(atom_literal(formula, positive));
  };
  Term formula = literal.left;
  double result = 1;
  if (shape == Shape::kNegation) {
    result = count(formula->argument(0), !literal.positive);
  } else if (shape == Shape::kEquality) {
    result = clause_count({formula->argument(0), formula->argument(1), literal.positive});
  } else if (shape == Shape::kUniversal || shape == Shape::kExistential) {
    if (formula->argument(0)->is_lambda()) {
      result = count(formula->argument(0)->body(), literal.positive);
    }
  } else if (shape == Shape::kEquivalence) {
    const auto [left, right] = equivalence_sides(literal);
    result = count(left, true) * count(right, !literal.positive) +
             count(left, false) * count(right, literal.positive);
  } else {
    const auto [left, right] = parts_of(literal);
    result = shape == Shape::kConjunctive ? clause_count(left) + clause_count(right)
                                          : clause_count(left) * clause_count(right);
  }
  constexpr double kFarTooMany = 1e9;
  return clause_counts_[key] = std::min(result, kFarTooMany);
}

int Clausifier::literal_to_name(const Clause* clause) {
  // A definition must make progress on its formula, or it would be named again.
  if (clause->size() < 2 || clause->step().rule == Rule::kDefine) return -1;
  int largest = 0;
  double most = 1;
  double product = 1;
  for (int i = 0; i < static_cast<int>(clause->size()); ++i) {
    const double count = clause_count((*clause)[i]);
    product *= count;
    if (count > most) {
      most = count;
      largest = i;
    }
  }
  const bool multiplies = product > most;
  const bool nests_equivalences = most > (*clause)[largest].size();
  const bool copies_much = clause->size() > 4 && most > 2;
  const bool worthwhile = multiplies || nests_equivalences || copies_much;
  return product > strategy_.naming && worthwhile ? largest : -1;
}

}  // namespace margay
