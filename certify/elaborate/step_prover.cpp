#include "certify/elaborate/step_prover.h"

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "kernel/substitution.h"

namespace margay {

StepProver::StepProver(Proofs& proofs, const Clauses& clauses, const Clause* clause, Cite cite)
    : proofs_(proofs),
      terms_(proofs.terms()),
      clauses_(clauses),
      clause_(*clause),
      step_(clause->step()),
      cite_(cite),
      facts_(proofs) {}

Lemma StepProver::prove() {
  for (const Literal& literal : clauses_.statement(clause_)) {
    hypotheses_.push_back(proofs_.hypothesis(refutation_of(terms_, literal)));
    facts_.add(hypotheses_.back()->term, hypotheses_.back());
  }
  Proof body = prove_body();
  return {&clause_, clause_.variables(), hypotheses_, body};
}

Proof StepProver::prove_body() {
  switch (step_.rule) {
    // The conclusion has the literals of an instance of the premise, up to what Facts knows.
    case Rule::kPrim:
    case Rule::kFac:
    case Rule::kTriv:
    case Rule::kBind:
    case Rule::kDecomp:
    case Rule::kFlexRigid:
    case Rule::kFlexFlex:
    case Rule::kUnify:
    case Rule::kLiftEq:
    case Rule::kCNFNeg:
    case Rule::kLEQ:
    case Rule::kAEQ:
    case Rule::kFS:
    case Rule::kDD:
      return use(step_.premises[0]);
    case Rule::kHeuInst:
      return step_.find<payload::Opening>() ? prove_clausification() : use(step_.premises[0]);
    case Rule::kCNFDisj:
    case Rule::kCNFConj:
    case Rule::kCNFAll:
    case Rule::kCNFEx:
    case Rule::kPBE:
    case Rule::kNBE:
    case Rule::kPFE:
    case Rule::kNFE:
      return prove_clausification();
    case Rule::kPara:
      return prove_paramodulation();
    case Rule::kPSR:
    case Rule::kNSR:
    case Rule::kSR:
      return prove_literal_deletion();
    case Rule::kSimp:
    case Rule::kRW:
      return prove_rewriting();
    case Rule::kACI:
      return prove_choice();
    case Rule::kINJ:
      return prove_inverse();
    case Rule::kInput:
      return prove_input();
    case Rule::kUnfold:
      return prove_unfolding();
    case Rule::kAbstract:
      return prove_abstraction();
    case Rule::kDefine:
      return prove_definition();
    case Rule::kName:  // Literal for literal, the two clauses are convertible.
      return use(step_.premises[0], {hypotheses_.begin(), hypotheses_.begin() + clause_.size()});
    case Rule::kCases:
      return prove_cases();
    case Rule::kSplit: {
      TermList instance(step_.premises[0].clause->variable_bound());
      return prove_split(step_.as<payload::NamedParts>().parts, instance);
    }
    case Rule::kComponent:
      return prove_component();
    case Rule::kResolve:
    case Rule::kInduct:
      return prove_resolution_chain(step_.premises);
    case Rule::kCongruence:
      return prove_congruence();
    case Rule::kArith: {
      LiteralList denials = clauses_.statement(clause_);
      for (Literal& literal : denials) literal = literal.negated();
      return prove_arithmetic(step_.premises, std::move(denials));
    }
    case Rule::kLaw:
      return prove_law();
    case Rule::kACD:
    case Rule::kTD1:
    case Rule::kTD2:
    case Rule::kCS:
      break;
  }
  throw std::logic_error("a rule that only deletes has a conclusion");
}

LiteralList StepProver::instance_literals(const Premise& premise) {
  LiteralList literals = clauses_.statement(*premise.clause);
  for (Literal& literal : literals) {
    literal = literal.map([&](Term side) { return instantiate(terms_, side, premise.instance); });
  }
  return literals;
}

Proof StepProver::use(const Premise& premise, std::vector<Proof> given) {
  const LiteralList literals = instance_literals(premise);
  given.resize(literals.size());
  for (size_t i = 0; i < literals.size(); ++i) {
    if (given[i] == nullptr) given[i] = facts_.refute(literals[i]);
  }
  TermList values = premise.clause->variables();
  for (Term& value : values) value = instantiate(terms_, value, premise.instance);
  return cite_(premise.clause, values, given);
}

Proof StepProver::use_refuting(const Premise& premise, uint32_t index, Proof refutation) {
  std::vector<Proof> given(index + 1);
  given.back() = refutation;
  return use(premise, std::move(given));
}

StepProver::Pivot StepProver::pivot_on(const Premise& premise, uint32_t index) {
  const Literal literal = instance_literals(premise)[index];
  Proof refutation = proofs_.hypothesis(refutation_of(terms_, literal));
  return {literal, refutation, use_refuting(premise, index, refutation)};
}

Proof StepProver::join(const Pivot& pivot, Proof fact, Proof rest) {
  Proof premise = proofs_.assume(pivot.refutation, pivot.absurdity);
  if (pivot.literal.positive) return proofs_.apply(premise, proofs_.assume(fact, rest));
  constexpr uint64_t kLargestSearched = 1500;
  if (rest->size <= kLargestSearched && count_uses(rest, fact) <= 1) {
    return proofs_.apply(proofs_.assume(fact, rest), premise);
  }
  return proofs_.apply(premise, proofs_.by_contradiction(fact, rest));
}

Proof StepProver::cut(const Premise& premise, uint32_t index, absl::FunctionRef<Proof()> rest) {
  // The other literals first, since the new fact is not in scope for them.
  const Pivot pivot = pivot_on(premise, index);
  Proof fact = proofs_.hypothesis(refutation_of(terms_, pivot.literal.negated()));
  facts_.add(fact->term, fact);
  return join(pivot, fact, rest());
}

Proof StepProver::literal_of(const Pivot& pivot) {
  return pivot.literal.positive ? proofs_.by_contradiction(pivot.refutation, pivot.absurdity)
                                : proofs_.assume(pivot.refutation, pivot.absurdity);
}

Proof StepProver::prove_input() {
  Proof premise = proofs_.input(&clause_);
  // Only a question has any; see goal_instances.h.
  for (Term variable : clause_.variables()) premise = proofs_.apply(premise, variable);
  if (step_.input()->role == Role::kConjecture) return proofs_.apply(premise, hypotheses_[0]);
  for (Type type : step_.input()->type_arguments) premise = proofs_.apply(premise, type);
  return proofs_.apply(hypotheses_[0], premise);
}

Proof StepProver::prove_paramodulation() {
  if (const auto* resolution = step_.find<payload::Resolution>()) {
    return cut(step_.premises[0], resolution->literal, [&] { return use(step_.premises[1]); });
  }
  const auto& rewrite = step_.as<payload::Superposition>();
  return cut(step_.premises[0], rewrite.literal, [&] {
    // The rewritten subterm is the equation's side only up to the constraints.
    Term equation = terms_.equation(rewrite.subterm, rewrite.replacement);
    if (facts_.find(equation) == nullptr) facts_.add(equation, facts_.prove(equation));
    return use(step_.premises[1]);
  });
}

Proof StepProver::prove_literal_deletion() {
  const Premise& main = step_.premises[0];
  const Premise& side = step_.premises[1];
  const uint32_t index = step_.as<payload::Shortening>().side_literal;
  if ((*side.clause)[index].positive) {
    return cut(side, index, [&] { return use(main); });
  }
  const auto deleted = std::ranges::mismatch(clause_.literals(), main.clause->literals()).in2;
  return cut(main, static_cast<uint32_t>(deleted - main.clause->literals().begin()),
             [&] { return use(side); });
}

// Each premise but the last has one literal that is not yet refuted. A fact that is needed once is
// proved in that place, which spares stating it. A long chain would nest too deeply that way, so it
// binds its facts one after the other, unless their proofs are small.
Proof StepProver::prove_resolution_chain(std::span<const Premise> chain) {
  constexpr size_t kLongestNestedChain = 128;
  constexpr uint64_t kLargestNestedFact = 100;
  const bool is_long = chain.size() > kLongestNestedChain;
  // An equation is the same either way round.
  const auto key_of = [](const Literal& literal) {
    const Literal one_way =
        literal.is_equation() && literal.left->id < literal.right->id ? literal.flipped() : literal;
    return std::tuple(one_way.left, one_way.right, one_way.positive);
  };
  absl::flat_hash_map<std::tuple<Term, Term, bool>, int> uses;
  for (const Premise& premise : chain) {
    for (const Literal& literal : instance_literals(premise)) ++uses[key_of(literal)];
  }
  const auto is_open = [&](const Literal& l) { return facts_.find_refutation(l) == nullptr; };
  std::vector<std::pair<Pivot, Proof>> cuts;
  for (; chain.size() > 1; chain = chain.subspan(1)) {
    const LiteralList literals = instance_literals(chain[0]);
    const auto* open = std::ranges::find_if(literals, is_open);
    if (open == literals.end()) break;
    const Pivot pivot = pivot_on(chain[0], static_cast<uint32_t>(open - literals.begin()));
    const bool stays_in_place = uses[key_of(open->negated())] == 1 &&
                                (!is_long || pivot.absurdity->size <= kLargestNestedFact);
    Term fact = refutation_of(terms_, pivot.literal.negated());
    if (stays_in_place &&
        (is_long || !pivot.literal.positive || is_direct(pivot.refutation, pivot.absurdity))) {
      facts_.add(fact, literal_of(pivot));
    } else {
      cuts.emplace_back(pivot, proofs_.hypothesis(fact));
      facts_.add(fact, cuts.back().second);
    }
  }
  Proof proof = use(chain[0]);
  for (size_t i = cuts.size(); i-- > 0;) {
    const auto& [pivot, fact] = cuts[i];
    proof = is_long ? proofs_.let(fact, literal_of(pivot), proof) : join(pivot, fact, proof);
  }
  return proof;
}

Proof StepProver::prove_choice() {
  if (!step_.premises.empty()) return use(step_.premises[0]);
  const auto [predicate, element] = step_.as<payload::ChoiceInstance>();
  Proof exists =
      proofs_.library(Library::kExistsIntro, {element->type, predicate, element, hypotheses_[0]});
  return proofs_.apply(hypotheses_[1],
                       proofs_.library(Library::kChoice, {element->type, predicate, exists}));
}

Proof StepProver::prove_inverse() {
  const auto [preimage, predicate, element] = step_.as<payload::LeftInverse>();
  Proof exists = proofs_.library(
      Library::kExistsIntro,
      {element->type, predicate, element, facts_.prove(terms_.apply(predicate, element))});
  facts_.add(terms_.apply(predicate, preimage),
             proofs_.apply(proofs_.skolem_lemma(preimage), exists));
  return use(step_.premises[0]);
}

Proof StepProver::prove_cases() {
  const auto [formula, value] = step_.as<payload::BooleanCase>();
  facts_.add(terms_.equation(formula, terms_.truth(value)),
             proofs_.library(value ? Library::kEqualsTrue : Library::kEqualsFalse,
                             {formula, hypotheses_[clause_.size() - 1]}));
  return use(step_.premises[0]);
}

// A named component is assumed false, so proving it refutes its literals at some variables.
Proof StepProver::prove_split(std::span<const payload::NamedPart> parts, TermList& instance) {
  if (parts.empty()) return use({step_.premises[0].clause, instance});
  Term name = parts[0].name;
  Proof denial = facts_.prove(terms_.negation(name));
  Term formula = name->symbol()->definition;
  TermList variables;
  for (Term variable : parts[0].variables) {
    variables.push_back(instance[variable->index] = proofs_.fresh_variable(variable->type));
    formula = terms_.apply(formula->argument(0), variables.back());
  }
  std::vector<Proof> assumed;
  for (; formula->is(Logic::kImplies); formula = formula->argument(1)) {
    assumed.push_back(proofs_.hypothesis(formula->argument(0)));
    facts_.add(formula->argument(0), assumed.back());
  }
  Proof proof = prove_split(parts.subspan(1), instance);
  for (size_t i = assumed.size(); i-- > 0;) proof = proofs_.assume(assumed[i], proof);
  for (size_t i = variables.size(); i-- > 0;) proof = proofs_.fix(variables[i], proof);
  return proofs_.apply(denial, proof);
}

Proof StepProver::prove_component() {
  const auto* part = step_.find<payload::NamedPart>();
  if (part == nullptr) return prove_definition();
  Proof proof = hypotheses_.back();
  for (Term variable : part->variables) proof = proofs_.apply(proof, variable);
  for (uint32_t i = 0; i < clause_.size(); ++i) proof = proofs_.apply(proof, hypotheses_[i]);
  return proof;
}

// Once abbreviations are unfolded, the clause is s = s, or a literal and its negation.
Proof StepProver::prove_definition() {
  Term left = clause_[0].left;
  if (hypotheses_.size() == 1) {
    return proofs_.apply(hypotheses_[0],
                         proofs_.library(Library::kReflexivity, {left->type, left}));
  }
  const size_t positive = clause_[0].positive ? 0 : 1;
  return proofs_.apply(hypotheses_[positive], hypotheses_[1 - positive]);
}

}  // namespace margay
