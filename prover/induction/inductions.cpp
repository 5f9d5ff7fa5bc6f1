// How the prover proves a lemma: which inductions it tries, and how it opens their cases.

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "calculus/clausification.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/induction/measure.h"
#include "prover/induction/prover.h"
#include "prover/induction/splits.h"

namespace margay::induction {
namespace {

constexpr size_t kMostTriedVariables = 4;
constexpr size_t kMostTriedPartners = 3;
constexpr size_t kMostStatedPrinciples = 6;

TermList other_variables(const Conjecture& conjecture, TermSpan subjects) {
  TermList others;
  for (Term variable : variables_of(conjecture.formula)) {
    if (std::ranges::count(subjects, variable) == 0) others.push_back(variable);
  }
  return others;
}

// The conjecture as a property of its subjects. It holds for all values of the other variables,
// which makes the hypothesis as strong as it can be.
Term property_of(Terms& terms, const Conjecture& conjecture, TermSpan subjects) {
  return abstract(terms, subjects,
                  quantify_over(terms, Logic::kForall, other_variables(conjecture, subjects),
                                conjecture.formula));
}

// That `property` holds of a value, and of all that one more constructor makes of it. Induction on
// this reaches two constructors deep.
Term looking_ahead(Terms& terms, Term property, TermSpan constructors) {
  Term subject = terms.variable(0, property->type->domain());
  Term ahead = nullptr;
  for (Term constructor : constructors) {
    const TermList fields = fields_of(terms, constructor, 1);
    for (size_t i = 0; i < fields.size(); ++i) {
      if (fields[i]->type != subject->type) continue;
      TermList arguments = fields;
      arguments[i] = subject;
      TermList others = fields;
      others.erase(others.begin() + i);
      ahead = terms.conjoin(
          ahead, quantify_over(terms, Logic::kForall, others,
                               terms.apply(property, terms.apply(constructor, arguments))));
    }
  }
  if (ahead == nullptr) return nullptr;
  return abstract(terms, subject,
                  terms.connect(Logic::kAnd, terms.apply(property, subject), ahead));
}

bool is_short_and_general(const Conjecture& conjecture) {
  constexpr uint32_t kLargestSide = 7;
  if (conjecture.literals.size() > 1 || !conjecture.formula->is(Logic::kEquals)) return false;
  return conjecture.formula->argument(0)->size <= kLargestSide &&
         2 * conjecture.formula->variable_bound >= conjecture.formula->argument(0)->size;
}

void append_conjuncts(Context& context, const Clause* unit, ClauseList& out) {
  if (!(*unit)[0].left->is(Logic::kAnd)) return out.push_back(unit);
  ClauseList parts;
  cnf_conjunction(context, unit, 0, parts);
  for (const Clause* part : parts) append_conjuncts(context, part, out);
}

}  // namespace

bool Prover::is_instance_of_pending(const Conjecture& conjecture) {
  Matcher& matcher = steps_.context().matcher;
  return std::ranges::any_of(pending_, [&](Term pending) {
    const bool matches = matcher.match(pending, conjecture.formula);
    matcher.undo();
    return matches;
  });
}

const Clause* Prover::prove(const Conjecture& conjecture, int depth) {
  Attempt& attempt = attempts_[conjecture.formula];
  const bool may_retry = attempt.epoch < epoch_ && attempt.lemma_count < lemma_count_;
  if (attempt.lemma != nullptr || (depth <= attempt.failed_depth && !may_retry) ||
      is_instance_of_pending(conjecture))
    return attempt.lemma;
  if (may_retry) attempt.failed_depth = -1;
  ++statistics_.generated;
  pending_.push_back(conjecture.formula);
  bool is_redundant = false;
  const Clause* lemma = prove_directly(conjecture, is_redundant);
  // What follows without induction can be found again, so only a general equation is kept.
  if (lemma != nullptr && !strategy_.keep_all && !is_short_and_general(conjecture))
    is_redundant = true;
  if (lemma == nullptr && attempt.failed_depth < 0) lemma = prove_by_induction(conjecture, 0);
  if (lemma == nullptr && depth > 0) lemma = prove_by_induction(conjecture, depth);
  pending_.pop_back();
  if (lemma == nullptr) {
    if (!is_tired()) attempt = {nullptr, depth, lemma_count_, epoch_};
    return nullptr;
  }
  if (!is_redundant) {
    ++lemma_count_;
    for (const Clause* clause : steps_.clausify(lemma)) simplifier_.add_lemma(clause);
  }
  return attempt.lemma = lemma;
}

const Clause* Prover::prove_directly(const Conjecture& conjecture, bool& is_redundant) {
  const Literal denial = atom_literal(property_of(terms_, conjecture, {}), false);
  Branch branch(steps_, program_, simplifier_);
  branch.add(steps_.suppose(denial));
  is_redundant = branch.contradiction() != nullptr;
  const RefutedCase refuted{denial, refute(std::move(branch), {0, 1, 2})};
  if (refuted.refutation == nullptr) return nullptr;
  const Literal claim = denial.negated();
  return as_lemma(steps_.rule_out({&refuted, 1}, {}, {&claim, 1}), conjecture, {});
}

// `claim` ends in the conjecture's property, of `subjects`.
const Clause* Prover::as_lemma(const Clause* claim, const Conjecture& conjecture,
                               TermSpan subjects) {
  Context& context = steps_.context();
  const TermList others = other_variables(conjecture, subjects);
  if (!others.empty()) {
    const Literal body = atom_literal(conjecture.formula, true);
    const uint32_t last = claim->size() - 1;
    claim = derive_replacing(context, Rule::kCNFAll, claim, last, {&body, 1},
                             payload::Opening{last, context.clauses.keep(others)});
  }
  if (conjecture.literals.size() > 1) claim = cnf_disjunction(context, claim);
  if (std::ranges::equal(claim->literals(), conjecture.literals)) return claim;
  return context.clauses.derive(conjecture.literals, Rule::kCNFNeg, claim);
}

const Clause* Prover::prove_by_induction(const Conjecture& conjecture, int depth) {
  TermList variables = induction_variables(program_, conjecture.formula);
  if (variables.size() > kMostTriedVariables) variables.resize(kMostTriedVariables);
  for (Term variable : variables) {
    if (const Clause* lemma = induct_on(conjecture, variable, depth)) return lemma;
  }
  for (Term variable : depth > 0 ? variables : TermList()) {
    if (const Clause* lemma = induct_on_bound(conjecture, variable, depth)) return lemma;
  }
  size_t tried = 0;
  for (const Principle& principle : principles_) {
    if (is_tired() || tried == kMostStatedPrinciples) break;
    if (!principle.constructors.empty() &&
        &principle == &structural_principle(principle.subjects()[0]->type))
      continue;
    const uint64_t before = statistics_.processed;
    if (const Clause* lemma = induct_as_stated(conjecture, principle, depth)) return lemma;
    tried += statistics_.processed > before ? 1 : 0;
  }
  return nullptr;
}

const Principle& Prover::structural_principle(Type type) const {
  return *std::ranges::find_if(principles_, [&](const Principle& principle) {
    return !principle.constructors.empty() && principle.subjects()[0]->type == type;
  });
}

const Clause* Prover::induct_on(const Conjecture& conjecture, Term variable, int depth) {
  const Principle& principle = structural_principle(variable->type);
  TermList instance(principle.clause->variable_bound());
  instance[principle.subjects()[0]->index] = variable;
  Term property = instance[principle.predicate()->index] =
      property_of(terms_, conjecture, {&variable, 1});
  const size_t first_wish = wished_.size();
  const Clause* claim = induct(principle, instance, depth);

  // What a mutual induction must show of the other types is what the first try has missed.
  const std::vector<Conjecture> wishes(wished_.begin() + static_cast<ptrdiff_t>(first_wish),
                                       wished_.end());
  wished_.resize(first_wish);
  for (size_t i = 0; claim == nullptr && i < std::min(wishes.size(), kMostTriedPartners); ++i) {
    for (Term subject : induction_variables(program_, wishes[i].formula)) {
      for (Term sibling : principle.siblings) {
        if (claim != nullptr || sibling->type->domain() != subject->type) continue;
        instance[sibling->index] = property_of(terms_, wishes[i], {&subject, 1});
        claim = induct(principle, instance, depth);
      }
    }
  }

  if (claim == nullptr && program_.takes_long_steps(conjecture.formula)) {
    Term stronger = looking_ahead(terms_, property, principle.constructors);
    instance[principle.predicate()->index] = stronger;
    if (const Clause* both = stronger == nullptr ? nullptr : induct(principle, instance, depth)) {
      ClauseList parts;
      cnf_conjunction(steps_.context(), both, 0, parts);
      claim = parts[0];
    }
  }
  return claim == nullptr ? nullptr : as_lemma(claim, conjecture, {&variable, 1});
}

// The guards must be hypotheses of the conjecture. Other subjects are its first variables that fit.
const Clause* Prover::induct_as_stated(const Conjecture& conjecture, const Principle& principle,
                                       int depth) {
  Matcher& matcher = steps_.context().matcher;
  const bool has_guards = std::ranges::all_of(principle.guards, [&](const Literal& guard) {
    return std::ranges::any_of(conjecture.literals, [&](const Literal& literal) {
      return literal.positive == guard.positive && matcher.match(guard.left, literal.left);
    });
  });
  TermList instance = matcher.values(principle.clause->variable_bound());
  matcher.undo();
  if (!has_guards) return nullptr;
  TermList subjects;
  for (Term subject : principle.subjects()) {
    Term& value = instance[subject->index];
    for (Term variable : other_variables(conjecture, subjects)) {
      if (value == nullptr && variable->type == subject->type) value = variable;
    }
    if (value == nullptr || !value->is_variable() || std::ranges::count(subjects, value) > 0)
      return nullptr;
    subjects.push_back(value);
  }
  instance[principle.predicate()->index] = property_of(terms_, conjecture, subjects);
  const Clause* claim = induct(principle, instance, depth);
  return claim == nullptr ? nullptr : as_lemma(claim, conjecture, subjects);
}

const Clause* Prover::induct(const Principle& principle, TermList instance, int depth) {
  for (Term sibling : principle.siblings) {
    if (instance[sibling->index] == nullptr)
      instance[sibling->index] = terms_.lambda(sibling->type->parameters(), terms_.truth(true));
  }
  TermList subjects;
  for (Term subject : principle.subjects()) subjects.push_back(instance[subject->index]);
  const payload::Induction about{steps_.context().clauses.keep(subjects)};
  std::vector<RefutedCase> cases;
  for (Term shape : principle.cases) {
    const Literal denial = atom_literal(instantiate(terms_, shape, instance), false);
    if (!denial.is_ground() || is_tired()) return nullptr;
    cases.push_back({denial, refute_case(steps_.suppose(denial, about), shape, depth)});
    if (cases.back().refutation == nullptr) return nullptr;
  }
  LiteralList conclusion = principle.guards;
  conclusion.push_back(atom_literal(principle.conclusion, true));
  for (Literal& literal : conclusion) literal.left = instantiate(terms_, literal.left, instance);
  return steps_.rule_out(cases, {principle.clause, instance}, conclusion, Rule::kInduct, about);
}

// `shape` is the case as the principle states it, which tells its hypotheses from the claim's own.
const Clause* Prover::refute_case(const Clause* denial, Term shape, int depth) {
  Context& context = steps_.context();
  ClauseList hypotheses;
  while (!shape->is_flex()) {
    if (shape->is(Logic::kForall)) {
      denial = cnf_exists(context, denial, 0);
      shape = terms_.body_of(shape->argument(0));
      continue;
    }
    ClauseList parts;
    cnf_conjunction(context, denial, 0, parts);
    append_conjuncts(context, parts[0], hypotheses);
    denial = parts[1];
    shape = shape->argument(1);
  }
  return refute_claim(denial, hypotheses, depth);
}

const Clause* Prover::refute_claim(const Clause* denial, const ClauseList& hypotheses, int depth) {
  Context& context = steps_.context();
  const auto is_claim = [&](const Clause* unit) { return (*unit)[0].left == (*denial)[0].left; };
  if (const auto known = std::ranges::find_if(hypotheses, is_claim); known != hypotheses.end()) {
    const std::array<Premise, 2> chain = {{{*known}, {denial}}};
    return context.clauses.derive({}, {Rule::kResolve, chain});
  }
  if ((*denial)[0].left->is(Logic::kAnd)) {
    std::vector<RefutedCase> cases;
    const Clause* disjunction = cnf_disjunction(context, denial);
    for (const Literal& part : disjunction->literals()) {
      cases.push_back({part, refute_claim(steps_.suppose(part), hypotheses, depth)});
      if (cases.back().refutation == nullptr) return nullptr;
    }
    return steps_.rule_out(cases, {disjunction});
  }
  TermList witnesses;
  while ((*denial)[0].left->is(Logic::kForall)) {
    denial = cnf_exists(context, denial, 0);
    witnesses.push_back(denial->step().as<payload::AtArgument>().argument);
  }
  Branch branch(steps_, program_, simplifier_);
  branch.add(denial);
  for (const Clause* hypothesis : hypotheses) {
    if ((*hypothesis)[0].left->is(Logic::kForall)) {
      // The likeliest instance is at the same values as the claim.
      hypothesis = cnf_all(context, hypothesis, 0);
      const TermSpan variables = hypothesis->step().as<payload::Opening>().values;
      TermList values(variables.size());
      for (size_t i = 1; i <= std::min(variables.size(), witnesses.size()); ++i) {
        if (variables.end()[-i]->type == witnesses.end()[-i]->type)
          values.end()[-i] = witnesses.end()[-i];
      }
      branch.add(steps_.instance(hypothesis, values), true);
    }
    branch.add(hypothesis, true);
  }
  return refute(std::move(branch), budget_for(depth));
}

Term Prover::measure_of(Type type) {
  if (const auto known = measures_.find(type); known != measures_.end()) return known->second;
  const uint64_t deadline = std::exchange(deadline_, UINT64_MAX);
  const std::optional<Measure> measure =
      derive_measure(steps_, program_.constructors_of(type),
                     [&](const ClauseList& clauses) { return refute(clauses, 0); });
  deadline_ = deadline;
  if (!measure) return measures_[type] = nullptr;
  for (const Clause* equation : measure->equations) program_.add_equation(equation);
  return measures_[type] = measure->relation;
}

// The conjecture for all values that are no longer than a bound, and then with itself as the bound.
const Clause* Prover::induct_on_bound(const Conjecture& conjecture, Term variable, int depth) {
  if (!program_.recurs_on_computed(conjecture.formula, variable)) return nullptr;
  Term relation = measure_of(variable->type);
  if (relation == nullptr || std::ranges::count(constants_of(conjecture.formula), relation) > 0)
    return nullptr;
  const Literal reflexivity =
      atom_literal(terms_.apply(relation, std::array{variable, variable}), true);
  const Clause* reflexive = prove(conjecture_of(terms_, {&reflexivity, 1}), 0);

  TermList values = variables_of(conjecture.formula);
  std::ranges::sort(values, {}, &TermNode::index);
  Term bound = terms_.variable(values.size(), variable->type);
  values.push_back(bound);
  LiteralList literals = conjecture.literals;
  literals.push_back(atom_literal(terms_.apply(relation, std::array{variable, bound}), false));
  const Conjecture bounded = conjecture_of(terms_, literals, &values);
  const auto place = static_cast<uint32_t>(std::ranges::find(values, bound) - values.begin());
  const Clause* lemma = reflexive == nullptr
                            ? nullptr
                            : induct_on(bounded, terms_.variable(place, bound->type), depth);
  if (lemma == nullptr) return nullptr;
  values[place] = variable;
  const std::array<Premise, 2> chain = {{{reflexive, {&variable, 1}}, {lemma, values}}};
  return steps_.context().clauses.derive(conjecture.literals, {Rule::kResolve, chain});
}

const Clause* Prover::exhaustion_of(Type type) {
  const Clause*& known = exhaustions_[type];
  if (known == nullptr) known = exhaustion_by(steps_.context(), structural_principle(type));
  return known;
}

}  // namespace margay::induction
