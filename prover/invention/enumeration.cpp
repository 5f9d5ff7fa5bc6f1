#include "prover/invention/enumeration.h"

#include <algorithm>
#include <bit>

#include "kernel/traversal.h"
#include "prover/invention/demands.h"
#include "prover/invention/small_terms.h"

namespace margay {
namespace {

constexpr size_t kMostParameters = 4;
constexpr size_t kMostLeaves = 8;
constexpr size_t kMostBodies = 1500;
constexpr size_t kMostCombined = 40;
constexpr size_t kMostCombinedUnderQuantifier = 16;

constexpr int kCostOfNegation = 3;
constexpr int kCostOfQuantifier = 5;
constexpr int kCostOfConstant = 2;  // In place of a variable, or the other way round.
constexpr int kCostOfUnusedParameter = 5;

// An atom or a quantified formula tends to be a notion of its own, and the rest only a part of one.
int cost_of(const Priced& subformula) {
  constexpr int kCostOfConnective = 3;
  Term formula = subformula.term;
  const bool is_part = formula->is_formula() && formula->arity == 2 && !formula->is(Logic::kEquals);
  return subformula.cost + (is_part ? kCostOfConnective : 0) +
         static_cast<int>(std::bit_width(formula->size)) / 2;
}

// Its free variables, and then its constants.
TermList leaves_of(Term formula) {
  TermList subjects = variables_of(formula);
  for_each_subterm(formula, [&](Term term) {
    if (term->has_proper_head() && subjects.size() < kMostLeaves &&
        std::ranges::count(subjects, term->head()) == 0) {
      subjects.push_back(term->head());
    }
    return true;
  });
  return subjects;
}

}  // namespace

Enumeration::Enumeration(Terms& terms, const Strategy& strategy, const Material& material,
                         Type type)
    : terms_(terms),
      strategy_(strategy),
      type_(type),
      spare_(terms.variable(material.variable_bound() + type->arity, type->domain())),
      constants_(material.symbols()) {
  if (type->arity > kMostParameters) return;
  for (Type parameter : type->parameters()) {
    parameters_.push_back(
        terms.variable(material.variable_bound() + parameters_.size(), parameter));
  }
  add_small_terms(material);
  if (type->is_predicate()) {
    for (const Priced& subformula : material.subformulas()) {
      TermList chosen;
      add_properties(subformula, leaves_of(subformula.term), chosen);
    }
  }
  std::ranges::stable_sort(bodies_, {}, &Priced::cost);

  add_singles();
  if (type->is_predicate()) {
    add_pairs(false);
    add_pairs(true);
  }
  std::ranges::stable_sort(recipes_, {}, &Recipe::cost);
}

void Enumeration::add_singles() {
  for (const Priced& body : cheapest(false, kMostBodies)) {
    const auto unused = std::ranges::count_if(
        parameters_, [&](Term parameter) { return !has_variable(body.term, parameter); });
    const int cost = body.cost + kCostOfUnusedParameter * static_cast<int>(unused);
    recipes_.push_back({cost, body.term});
    if (!type_->is_predicate()) continue;
    recipes_.push_back({.cost = cost + kCostOfNegation, .left = body.term, .negates_left = true});
  }
}

void Enumeration::add_pairs(bool quantified) {
  const std::vector<Priced> parts =
      cheapest(quantified, quantified ? kMostCombinedUnderQuantifier : kMostCombined);
  for (size_t i = 0; i < parts.size(); ++i) {
    for (size_t j = 0; j < i; ++j) combine(parts[j], parts[i], quantified);
  }
}

std::vector<Priced> Enumeration::cheapest(bool with_spare, size_t count) const {
  std::vector<Priced> found;
  for (const Priced& body : bodies_) {
    if (found.size() < count && has_variable(body.term, spare_) == with_spare)
      found.push_back(body);
  }
  return found;
}

void Enumeration::add_body(Term body, int cost) {
  const auto occurs = [&](Term parameter) { return has_variable(body, parameter); };
  if (type_->is_predicate() && std::ranges::none_of(parameters_, occurs)) return;
  if (body->is(Logic::kEquals) && body->argument(0)->id > body->argument(1)->id) {
    body = terms_.equation(body->argument(1), body->argument(0));
  }
  const auto [position, is_new] = positions_.try_emplace(body, bodies_.size());
  if (is_new) bodies_.push_back({body, cost});
  bodies_[position->second].cost = std::min(bodies_[position->second].cost, cost);
}

// Each parameter takes the place of one of the subjects.
void Enumeration::add_properties(const Priced& subformula, const TermList& subjects,
                                 TermList& chosen) {
  if (chosen.size() == parameters_.size()) {
    const auto constants = std::ranges::count_if(chosen, [](Term leaf) {
      return leaf->is_ground() && leaf->symbol()->origin == Origin::kInput;
    });
    return add_closures(replace_leaves(terms_, subformula.term, chosen, parameters_),
                        strategy_.subformula_cost + cost_of(subformula) +
                            kCostOfConstant * static_cast<int>(constants));
  }
  for (Term subject : subjects) {
    if (subject->type != parameters_[chosen.size()]->type ||
        std::ranges::count(chosen, subject) > 0) {
      continue;
    }
    chosen.push_back(subject);
    add_properties(subformula, subjects, chosen);
    chosen.pop_back();
  }
}

// One other variable may be left. It is bound, or gives way to a constant.
void Enumeration::add_closures(Term formula, int cost) {
  TermList others = variables_of(formula);
  const auto is_parameter = [&](Term other) { return std::ranges::count(parameters_, other) > 0; };
  others.erase(std::remove_if(others.begin(), others.end(), is_parameter), others.end());
  if (others.empty()) return add_body(formula, cost);
  if (others.size() > 1) return;
  const auto put = [&](Term value) { return replace_leaves(terms_, formula, others, {&value, 1}); };
  if (others[0]->type == spare_->type) add_body(put(spare_), cost);
  for (const Priced& constant : constants_) {
    if (constant.term->type == others[0]->type) {
      add_body(put(constant.term), cost + constant.cost + kCostOfConstant);
    }
  }
  if (formula->is_flex() && formula->head() == others[0]) return;
  for (const Logic quantifier : {Logic::kForall, Logic::kExists}) {
    add_body(quantify_over(terms_, quantifier, others, formula), cost + kCostOfQuantifier);
  }
}

void Enumeration::add_small_terms(const Material& material) {
  std::vector<Priced> heads;
  for (Term parameter : parameters_) heads.push_back({parameter, 0});
  if (type_->is_predicate()) heads.push_back({spare_, 0});
  heads.insert(heads.end(), material.symbols().begin(), material.symbols().end());
  for (const auto [term, cost] : small_terms(terms_, heads, type_->result, strategy_.symbol_cost)) {
    add_body(term, strategy_.atom_cost + cost);
  }
}

void Enumeration::combine(const Priced& left, const Priced& right, bool quantified) {
  const auto is_used = [&](Term parameter) {
    return has_variable(left.term, parameter) || has_variable(right.term, parameter);
  };
  if (!std::ranges::all_of(parameters_, is_used)) return;
  const int cost =
      left.cost + right.cost - strategy_.pair_rebate + (quantified ? kCostOfQuantifier : 0);
  const auto add = [&](int extra, Logic connective, bool not_left, bool not_right) {
    const Logic binder = connective == Logic::kAnd ? Logic::kExists : Logic::kForall;
    recipes_.push_back({cost + extra, left.term, right.term, connective, not_left, not_right,
                        quantified ? binder : Logic::kNone});
  };
  add(0, Logic::kAnd, false, false);
  add(quantified ? kCostOfNegation : 0, Logic::kOr, false, false);
  for (const bool first : {true, false}) {
    add(quantified ? 0 : kCostOfNegation, Logic::kOr, first, !first);
    add(kCostOfNegation, Logic::kAnd, first, !first);
  }
}

Term Enumeration::value(size_t rank) const {
  const Recipe& recipe = recipes_[rank];
  Term body = recipe.negates_left ? terms_.negation(recipe.left) : recipe.left;
  if (recipe.right != nullptr) {
    body = terms_.connect(recipe.connective, body,
                          recipe.negates_right ? terms_.negation(recipe.right) : recipe.right);
  }
  if (recipe.quantifier != Logic::kNone) {
    body = quantify_over(terms_, recipe.quantifier, {&spare_, 1}, body);
  }
  return abstract(terms_, parameters_, body);
}

}  // namespace margay
