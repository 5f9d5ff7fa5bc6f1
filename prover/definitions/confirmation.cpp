#include "prover/definitions/confirmation.h"

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"
#include "prover/definitions/choices.h"
#include "prover/definitions/completion.h"
#include "prover/definitions/least_number.h"
#include "prover/definitions/recursion.h"
#include "trusted/problem/mentions.h"
#include "trusted/translate/datatypes.h"

namespace margay::definitions {
namespace {

using Cause = Unconfirmed::Cause;

std::vector<Datatype> small_enumerations_of(Vocabulary& vocabulary, const Candidate& candidate) {
  for (const auto& [sort, size] : candidate.sizes) {
    if (size > kMostPairedConstants) throw Unconfirmed{Cause::kSize, sort->name};
  }
  return enumerations_of(vocabulary, candidate);
}

Candidate::Listing<Term, Term> all_transported(Terms& to, Candidate::Listing<Term, Term> listing) {
  for (auto& [key, value] : listing) {
    key = transported(to, key);
    value = transported(to, value);
  }
  return listing;
}

}  // namespace

Confirmation::Confirmation(Specification& specification, const Candidate& candidate,
                           EngineMaker engines)
    : specification_(specification),
      candidate_(completed(specification, candidate)),
      world_(specification.world().signature,
             small_enumerations_of(specification.vocabulary(), candidate_)),
      vocabulary_(world_, specification.vocabulary()),
      facts_(vocabulary_),
      termination_(facts_),
      development_(facts_),
      prover_(development_, all_transported(world_.terms, candidate.witnesses), engines) {
  for (const auto& [symbol, value] : all_transported(world_.terms, candidate_.values))
    vocabulary_.define(symbol, value);
}

ModelProof Confirmation::prove() {
  assume_laws();
  const Mentions mentions(specification_.problem());
  for (const Declaration* symbol : specification_.problem().declarations) {
    if (mentions.contains(symbol)) define(vocabulary_.generic(symbol));
  }
  for (const auto& [formula, witness] : candidate_.witnesses)
    define_all_in(transported(world_.terms, witness));
  for (const bool is_settled : {true, false}) {
    for (const Specification::Premise& premise : specification_.premises()) {
      if (premise.is_settled == is_settled && !assumed_.contains(premise.source))
        prove_premise(premise);
    }
  }
  const Claim* denial = nullptr;
  if (Term conjecture = specification_.conjecture()) {
    denial =
        facts_.state("theorem", {}, world_.terms.negation(transported(world_.terms, conjecture)));
    prove_claim(denial,
                {Cause::kConjecture, "", false,
                 candidate_.witnesses.empty() && !specification_.depends_on_candidate(conjecture)});
  }
  assume_divisions_by_zero();
  return {&world_.terms, std::move(development_.steps()), denial};
}

// The problem's own datatypes have their laws among its premises.
void Confirmation::assume_laws() {
  absl::flat_hash_map<Term, const Formula*> given;
  for (const Specification::Premise& premise : specification_.premises()) {
    if (premise.source->role == Role::kBackground)
      given[transported(world_.terms, premise.formula)] = premise.source;
  }
  for (Claim* law : facts_.laws()) {
    if (given.contains(law->statement)) assumed_.insert(law->premise = given.at(law->statement));
    development_.steps().emplace_back(model_step::Law{law});
  }
}

// Only those that a proof cites, and before all proofs.
void Confirmation::assume_divisions_by_zero() {
  if (facts_.divisions_by_zero().empty()) return;
  std::vector<ModelStep>& steps = development_.steps();
  absl::flat_hash_set<const Formula*> cited;
  for (const ModelStep& step : steps) {
    const auto* proved = std::get_if<model_step::Proved>(&step);
    for (const Clause* clause : proved != nullptr ? ancestors(proved->refutation) : ClauseList()) {
      if (const InputFormula* input = clause->step().input()) cited.insert(input->source);
    }
  }
  for (const model_step::DivisionByZero& division : facts_.divisions_by_zero()) {
    if (cited.contains(&division.law->formula))
      steps.insert(steps.begin() + std::ssize(facts_.laws()), division);
  }
}

void Confirmation::define_all_in(Term term) {
  for (Term symbol : constants_of(term)) define(symbol);
}

void Confirmation::define(Term symbol) {
  if (!defined_.insert(declaration_of(symbol)).second) return;
  const Kind kind = vocabulary_.kind_of(symbol);
  if (kind == Kind::kConditional)
    define_conditional(development_, vocabulary_.generic(declaration_of(symbol)));
  if (kind == Kind::kMatch) define_match(development_, vocabulary_.generic(declaration_of(symbol)));
  if (kind != Kind::kDefined) return;
  symbol = vocabulary_.definiendum(symbol);
  if (const TermList group = group_of(vocabulary_, symbol); !group.empty())
    return define_group(group);
  define_all_in(vocabulary_.value_of(symbol));
  development_.steps().emplace_back(
      model_step::Explicit{symbol, vocabulary_.value_of(symbol), facts_.equation_of(symbol)});
}

void Confirmation::define_group(TermSpan group) {
  for (Term member : group) defined_.insert(declaration_of(member));
  for (Term member : group) define_all_in(vocabulary_.value_of(member));
  const Unconfirmed failure{Cause::kRecursion, declaration_of(group[0])->name, false, true};
  const std::optional<Termination> termination = termination_.find(group);
  if (!termination) throw Unconfirmed(failure);
  for (const TermList& level : termination->measures) {
    if (least_number_ == nullptr) least_number_ = prove_least_number_principle(development_);
    for (Term measure : level) define_all_in(measure);
  }
  if (!define_recursively(development_, termination_, group, *termination, least_number_))
    throw Unconfirmed(failure);
}

void Confirmation::prove_premise(const Specification::Premise& premise) {
  Claim* claim = facts_.state(premise.source->name, premise.source->type_parameters,
                              transported(world_.terms, premise.formula));
  claim->premise = premise.source;
  prove_claim(claim, {Cause::kPremise, premise.source->name, false,
                      !specification_.depends_on_candidate(premise.formula)});
  TermList defines;
  for (Term symbol : premise.is_settled ? premise.defines : TermList()) {
    if (specification_.remainder_of(declaration_of(symbol)) == nullptr)
      defines.push_back(transported(world_.terms, symbol));
  }
  if (premise.source->role != Role::kBackground) prover_.note(claim, defines);
}

void Confirmation::prove_claim(const Claim* claim, Unconfirmed failure) {
  const ClaimProver::Outcome outcome = prover_.prove(claim);
  failure.is_wrong = outcome == ClaimProver::Outcome::kFalse;
  if (outcome != ClaimProver::Outcome::kProved) throw std::move(failure);
}

}  // namespace margay::definitions
