#include "prover/induction/simplifier.h"

#include <algorithm>
#include <utility>

#include "calculus/normaliser.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"

namespace margay::induction {
namespace {

constexpr int kMostRewrites = 1500;
constexpr uint32_t kLargestReduct = 2000;
constexpr int kDeepestCondition = 6;

bool has_variables_of(Term whole, Term part) {
  return std::ranges::all_of(variables_of(part), [&](Term x) { return has_variable(whole, x); });
}

}  // namespace

struct Simplifier::Policy {
  Simplifier& simplifier;
  const LocalRules& local;
  std::vector<const Clause*> units;
  std::vector<TermList> instances;
  std::vector<payload::Replacement> listed;
  absl::flat_hash_map<Term, Term> reducts;
  int rewrites = 0;

  static bool is_normal(Term term) { return term->is_variable(); }
  void mark_normal(Term /*term*/) {}
  void moved(Term /*from*/, Term /*to*/, bool /*at_root*/) {}
  bool diverges() const { return rewrites > kMostRewrites; }

  // Replay looks a reduct up by its redex, so a redex must always get the same one.
  Term reduce(Term term) {
    if (!term->is_constant_headed() || diverges()) return nullptr;
    ++simplifier.work_;
    const auto [entry, is_new] = reducts.try_emplace(term);
    Term reduct = entry->second;
    if (is_new) reducts[term] = reduct = find_reduct(term);
    if (reduct != nullptr) rewrites += reduct->size > kLargestReduct ? kMostRewrites : 1;
    return reduct;
  }

  Term find_reduct(Term term) {
    if (const auto fact = local.find(term); fact != local.end())
      return list(term, fact->second.right, fact->second.clause);
    for (const Equation& equation : simplifier.program_.equations_of(term)) {
      if (Term reduct = try_rule({equation}, term)) return reduct;
    }
    if (const auto found = simplifier.lemmas_.find(term->head());
        found != simplifier.lemmas_.end()) {
      for (const Lemma& lemma : found->second) {
        if (Term reduct = try_rule(lemma, term)) return reduct;
      }
    }
    const Clause* unit = simplifier.arithmetic_.evaluate(term);
    if (unit == nullptr) return nullptr;
    const Literal& fact = (*unit)[0];
    return list(term,
                fact.is_equation() ? fact.right : simplifier.steps_.terms().truth(fact.positive),
                unit);
  }

  Term try_rule(const Lemma& rule, Term term) {
    Context& context = simplifier.steps_.context();
    const Equation& equation = rule.equation;
    if (!context.matcher.match(equation.left, term)) return nullptr;
    TermList instance = context.matcher.values(equation.clause->variable_bound());
    context.matcher.undo();
    if (!equation.escapes().empty()) {
      const Clause* unit = term->is_closed() ? without_escapes(equation, instance) : nullptr;
      return unit == nullptr
                 ? nullptr
                 : list(term, instantiate(context.terms, equation.right, instance), unit);
    }
    Term reduct = instantiate(context.terms, equation.right, instance);
    if (rule.is_permutation && !context.ordering.greater(term, reduct)) return nullptr;
    return list(term, reduct, equation.clause, std::move(instance));
  }

  const Clause* without_escapes(const Equation& equation, TermList& instance) {
    if (simplifier.nesting_ == kDeepestCondition) return nullptr;
    ++simplifier.nesting_;
    const Clause* unit = simplifier.open_escape(equation, instance, local) == nullptr
                             ? resolve_escapes(equation, instance)
                             : nullptr;
    --simplifier.nesting_;
    return unit;
  }

  const Clause* resolve_escapes(const Equation& equation, const TermList& instance) {
    Steps& steps = simplifier.steps_;
    LiteralList literals = instantiate_literals(steps.terms(), *equation.clause, instance);
    std::vector<RefutedCase> cases;
    for (const Literal& escape : std::span(literals).first(literals.size() - 1)) {
      if (!escape.is_ground()) return nullptr;
      cases.push_back({escape, simplifier.normalise(steps.suppose(escape), local)});
      if (!cases.back().refutation->empty()) return nullptr;
    }
    return steps.rule_out(cases, {equation.clause, instance}, {&literals.back(), 1});
  }

  Term list(Term redex, Term reduct, const Clause* unit, TermList instance = {}) {
    units.push_back(unit);
    instances.push_back(std::move(instance));
    listed.push_back({redex, reduct});
    return reduct;
  }
};

void Simplifier::add_rule(const Equation& equation, bool is_permutation) {
  if (equation.left->is_constant_headed())
    lemmas_[equation.left->head()].push_back({equation, is_permutation});
}

void Simplifier::add_lemma(const Clause* clause) {
  if (clause->size() != 1) return conditional_.push_back(clause);
  const Literal literal = (*clause)[0];
  Term truth = steps_.terms().truth(literal.positive);
  if (is_unit_equation(clause))
    return add_equation(clause, literal.left->argument(0), literal.left->argument(1));
  add_rule({literal.left, truth, clause});
  if (is_equality(literal)) {
    const Literal mirror = atom_literal(
        steps_.terms().equation(literal.left->argument(1), literal.left->argument(0)), false);
    add_rule({mirror.left, truth, steps_.restated(clause, {&mirror, 1})});
  } else if (literal.left->op() != Operator::kNone) {
    conditional_.push_back(clause);  // A bound is of use to the simplex method.
  }
}

void Simplifier::add_equation(const Clause* clause, Term left, Term right) {
  Context& context = steps_.context();
  const Clause* unit = steps_.lifted(clause);
  const auto is_injectivity = [&](Term side) {
    return side->is(Logic::kEquals) && program_.is_constructed(side->argument(0)) &&
           program_.is_constructed(side->argument(1));
  };
  if (is_injectivity(left) && has_variables_of(left, right)) return add_rule({left, right, unit});
  const Order order = context.ordering.compare(left, right);
  if (order == Order::kLess) std::swap(left, right);
  if (order != Order::kIncomparable && has_variables_of(left, right) && !left->is_formula()) {
    if (left != right) add_rule({left, right, unit});
    return;
  }
  if (left->size == right->size && has_variables_of(left, right) && has_variables_of(right, left) &&
      left->is_constant_headed() && right->is_constant_headed() && left->head() == right->head()) {
    add_rule({left, right, unit}, true);
    add_rule({right, left, unit}, true);
  }
  undirected_.push_back(clause);
}

Term Simplifier::open_escape(const Equation& equation, TermList& values, const LocalRules& local) {
  Terms& terms = steps_.terms();
  Matcher& matcher = steps_.context().matcher;
  for (const Literal& escape : equation.escapes()) {
    if (!binds_variables(escape, values)) {
      Term normal = normal_form(instantiate(terms, escape.left, values), local);
      if (normal != terms.truth(!escape.positive)) return normal;
      continue;
    }
    Term subject = normal_form(instantiate(terms, escape.left->argument(0), values), local);
    if (!matcher.match(escape.left->argument(1), subject)) return subject;
    const TermList more = matcher.values(values.size());
    matcher.undo();
    for (Term variable : variables_of(escape.left->argument(1)))
      values[variable->index] = more[variable->index];
  }
  return nullptr;
}

Term Simplifier::normal_form(Term term, const LocalRules& local) {
  Policy policy{*this, local};
  Term normal = Normaliser(steps_.terms(), policy).normalise(term);
  return policy.diverges() ? term : normal;
}

const Clause* Simplifier::normalise(const Clause* clause, const LocalRules& local) {
  Policy policy{*this, local};
  Normaliser normaliser(steps_.terms(), policy);
  LiteralList literals;
  for (const Literal& literal : clause->literals()) {
    const Literal normal = normaliser.normalise(literal);
    if (normal.left != steps_.terms().truth(!normal.positive)) literals.push_back(normal);
  }
  if (policy.diverges() || std::ranges::equal(literals, clause->literals())) return clause;
  std::vector<Premise> premises = {{clause}};
  for (size_t i = 0; i < policy.units.size(); ++i)
    premises.push_back({policy.units[i], policy.instances[i]});
  Clauses& clauses = steps_.context().clauses;
  return clauses.derive(literals, {policy.units.empty() ? Rule::kSimp : Rule::kRW, premises,
                                   payload::Rewrites{clauses.keep(policy.listed)}});
}

}  // namespace margay::induction
