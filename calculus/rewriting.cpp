#include "calculus/rewriting.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "calculus/guards.h"
#include "calculus/normaliser.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Rewriting can take very long, and below applied variables it is not known to end. So one step
// takes in only so many redexes, and what it has reached by then is its conclusion.
uint64_t redex_budget(const Clause& clause, uint64_t least) {
  constexpr uint64_t kMost = 200'000;
  return std::min(least + 2 * clause.symbol_count(), kMost);
}

// The same redexes over and over again are a cycle.
constexpr uint64_t kMostRepeats = 8;

bool is_false_literal(const Literal& literal) {
  return !literal.is_equation() &&
         literal.left->is(literal.positive ? Logic::kFalse : Logic::kTrue);
}

}  // namespace

struct Rewriter::Policy {
  Rewriter& rewriter;
  uint64_t budget;
  std::vector<const Clause*> units;
  std::vector<TermList> instances;
  absl::InlinedVector<payload::Replacement, 4> listed;
  absl::flat_hash_map<Term, Term> reducts;
  uint64_t redexes = 0;
  uint64_t repeats = 0;

  bool is_normal(Term term) const {
    return term->irreducible_at == rewriter.epoch_ || term->is_variable();
  }
  void mark_normal(Term term) const {
    if (!exhausted() && !cycles()) term->irreducible_at = rewriter.epoch_;
  }
  void moved(Term /*from*/, Term /*to*/, bool /*at_root*/) {}
  bool exhausted() const { return redexes > budget; }
  bool cycles() const { return repeats > kMostRepeats * budget; }

  // Replay looks a reduct up by its redex, so a redex must always get the same one.
  Term reduce(Term term) {
    if (!term->is_constant_headed() || cycles()) return nullptr;
    if (!reducts.empty()) {
      if (const auto known = reducts.find(term); known != reducts.end()) {
        repeats += known->second->is_truth_value() ? 0 : 1;
        return known->second;
      }
    }
    if (exhausted()) return nullptr;
    if (Term value = evaluate(term)) return value;
    Term result = nullptr;
    rewriter.equations_.find_generalisation(term, [&](const Equation& equation) {
      TermList instance;
      result = rewriter.reduct(equation, term, instance);
      if (result != nullptr) list(term, result, equation.unit, std::move(instance));
      return result != nullptr;
    });
    return result != nullptr ? result : rewrite_guarded(term);
  }

  Term rewrite_guarded(Term term) {
    Guards* guards = rewriter.guards_;
    const Clause* unit = guards == nullptr ? nullptr : guards->equation_for(term);
    if (unit == nullptr) return nullptr;
    Term reduct = (*unit)[0].left == term ? (*unit)[0].right : (*unit)[0].left;
    list(term, reduct, unit, {});
    return reduct;
  }

  Term evaluate(Term term) {
    Context& context = rewriter.context_;
    for (Theory* theory : context.theories) {
      const Clause* unit = theory->evaluate(term);
      if (unit == nullptr) continue;
      const Literal& fact = (*unit)[0];
      Term value = fact.is_equation() ? fact.right : context.terms.truth(fact.positive);
      list(term, value, unit, {});
      return value;
    }
    return nullptr;
  }

  void list(Term redex, Term reduct, const Clause* unit, TermList instance) {
    units.push_back(unit);
    instances.push_back(std::move(instance));
    listed.push_back({redex, reduct});
    reducts[redex] = reduct;
    redexes += reduct->is_truth_value() ? 0 : 1;
  }
};

std::vector<Rewriter::Equation> Rewriter::add(const Clause* unit, const bool* in_use) {
  Literal literal = (*unit)[0];
  std::vector<Equation> equations;
  if (!literal.is_equation()) {
    if (!literal.left->is_constant_headed()) return {};
    equations.push_back({literal.left, context_.terms.truth(literal.positive), unit, true, in_use});
  } else if (literal.positive) {
    for (const Literal& way : {literal, literal.flipped()}) {
      const Order order = context_.ordering.compare(way.left, way.right);
      const auto is_matched = [&](Term variable) { return has_variable(way.left, variable); };
      if (order == Order::kLess || !way.left->is_constant_headed() || way.left->is_formula() ||
          !std::ranges::all_of(variables_of(way.right), is_matched)) {
        continue;
      }
      const bool stable = way.is_ground() || (!way.left->has_lambda && !way.right->has_lambda);
      equations.push_back({way.left, way.right, unit, order == Order::kGreater && stable, in_use});
    }
  }
  for (const Equation& equation : equations) equations_.insert(equation.left, equation);
  if (!equations.empty()) epoch_ = context_.terms.new_epoch();
  return equations;
}

Term Rewriter::reduct(const Equation& equation, Term term, TermList& instance) {
  Matcher& matcher = context_.matcher;
  if (!matcher.match(equation.left, term)) return nullptr;
  instance = matcher.values(equation.unit->variable_bound());
  matcher.undo();
  Term result = instantiate(context_.terms, equation.right, instance);
  return equation.always_decreases || context_.ordering.greater(term, result) ? result : nullptr;
}

bool Rewriter::rewrites(const Equation& equation, Term term) {
  TermList instance;
  return reduct(equation, term, instance) != nullptr;
}

const Clause* Rewriter::normalise(const Clause* clause) {
  if (is_unfinished(clause)) return nullptr;
  Policy policy{*this, redex_budget(*clause, context_.redexes_per_step)};
  Normaliser normaliser(context_.terms, policy);
  LiteralList literals;
  for (const Literal& literal : clause->literals()) {
    const Literal normal = normaliser.normalise(literal);
    if (!is_false_literal(normal)) literals.push_back(normal);
  }
  if (policy.cycles() || std::ranges::equal(literals, clause->literals())) return nullptr;
  absl::InlinedVector<Premise, 8> premises = {{clause, {}}};
  for (size_t i = 0; i < policy.units.size(); ++i) {
    premises.push_back({policy.units[i], policy.instances[i]});
  }
  const Rule rule = policy.units.empty() ? Rule::kSimp : Rule::kRW;
  const Clause* result = context_.clauses.derive(
      literals, {rule, premises, payload::Rewrites{context_.clauses.keep(policy.listed)}});
  if (policy.exhausted()) unfinished_ = result;
  return result;
}

}  // namespace margay
