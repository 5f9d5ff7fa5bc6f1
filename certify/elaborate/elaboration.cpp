#include "certify/elaborate/elaboration.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

namespace margay {
namespace {

constexpr uint64_t kLargestMergedProof = 500;
constexpr size_t kLongestMergedClause = 64;
constexpr int kMostUsesOfAlias = 8;

bool mentions_compound_term(Proof proof) {
  if (proof->kind == ProofNode::Kind::kTerm) return proof->term->arity > 0;
  return proof->kind == ProofNode::Kind::kApply &&
         (mentions_compound_term(proof->left) || mentions_compound_term(proof->right));
}

// Whether the proof is hardly longer than a citation of it.
bool is_alias(const Lemma& lemma) {
  return !lemma.body->has_binder &&
         lemma.body->size <= 2 * (lemma.variables.size() + lemma.hypotheses.size()) + 3 &&
         !mentions_compound_term(lemma.body);
}

void add_rule(std::vector<Rule>& rules, Rule rule) {
  if (rule != Rule::kInput && std::ranges::count(rules, rule) == 0) rules.push_back(rule);
}

class Elaborator {
 public:
  Elaborator(Proofs& proofs, const Clauses& clauses, const Elaboration::Presenter& presenter)
      : proofs_(proofs), clauses_(clauses), presenter_(presenter) {}

  std::vector<StatedLemma> run(const Clause* refutation) {
    const ClauseList steps = ancestors(refutation);
    for (const Clause* clause : steps) {
      for (const Premise& premise : clause->step().premises) ++entries_[premise.clause].uses;
    }
    entries_.try_emplace(refutation);
    for (const Clause* clause : steps) prove(clause);
    state(entries_.at(refutation));
    std::vector<StatedLemma> lemmas;
    for (const Clause* clause : steps) {
      if (entries_[clause].stated) lemmas.push_back(std::move(entries_[clause].lemma));
    }
    return lemmas;
  }

 private:
  struct Entry {
    StatedLemma lemma;
    int uses = 0;
    bool stated = false;
    int head = -1;  // The literal that has become the conclusion.
  };

  void prove(const Clause* clause) {
    const Rule rule = clause->step().rule;
    std::vector<Rule> rules;
    const auto cite = [&](const Clause* premise, TermSpan values, std::span<const Proof> given) {
      Entry& entry = entries_.at(premise);
      if (!should_merge(entry, *clause)) return cite_stated(entry, values, given);
      const StatedLemma& lemma = entry.lemma;
      for (const Rule merged : lemma.rules) add_rule(rules, merged);
      return proofs_.instantiate(lemma.body, {lemma.variables, values, lemma.hypotheses, given});
    };
    try {
      Lemma lemma = StepProver(proofs_, clauses_, clause, cite).prove();
      add_rule(rules, rule);
      entries_.at(clause).lemma = {std::move(lemma), nullptr, std::move(rules)};
    } catch (const std::logic_error& error) {
      throw std::logic_error(
          absl::StrCat("cannot certify a ", std::string(name_of(rule)), " step: ", error.what()));
    }
  }

  bool should_merge(const Entry& entry, const Clause& user) const {
    const StatedLemma& lemma = entry.lemma;
    if (presenter_) return presenter_(*lemma.clause) == Presentation::kMerged;
    const Rule rule = lemma.clause->step().rule;
    if (entry.stated || lemma.hypotheses.size() > kLongestMergedClause) return false;
    if (rule == Rule::kInput) return true;
    if (rule == Rule::kComponent || rule == Rule::kDefine) {
      if (lemma.hypotheses.size() <= 2) return true;
    }
    if (entry.uses <= kMostUsesOfAlias && is_alias(lemma)) return true;
    // A unit is cited wherever its redex occurs.
    const bool may_repeat =
        user.step().rule == Rule::kRW && user.step().premises[0].clause != lemma.clause;
    return entry.uses == 1 && !may_repeat && lemma.body->size <= kLargestMergedProof;
  }

  // A literal that is concluded need not be stated where it is cut. That is free if the proof ends
  // in its refutation, and worth a proof by contradiction if it is the one that will be cut.
  int choose_head(const Entry& entry) const {
    const StatedLemma& lemma = entry.lemma;
    const LiteralList literals = clauses_.statement(*lemma.clause);
    for (size_t i = 0; i < literals.size(); ++i) {
      if (literals[i].positive && is_direct(lemma.hypotheses[i], lemma.body)) {
        return static_cast<int>(i);
      }
    }
    const bool is_unit = lemma.clause->size() == 1 || literals.size() == 1;
    return is_unit && literals[0].positive ? 0 : -1;
  }

  void state(Entry& entry) {
    if (std::exchange(entry.stated, true)) return;
    StatedLemma& lemma = entry.lemma;
    lemma.conclusion = proofs_.terms().truth(false);
    if (presenter_ && presenter_(*lemma.clause) == Presentation::kDisjunction) {
      lemma.is_disjunction = true;
      entry.head = lemma.clause->size() == 1 && (*lemma.clause)[0].positive ? 0 : -1;
      return;
    }
    entry.head = choose_head(entry);
    if (entry.head < 0) return;
    Proof denial = lemma.hypotheses[entry.head];
    lemma.conclusion = denial->term->argument(0);
    lemma.body = proofs_.by_contradiction(denial, lemma.body);
    lemma.hypotheses.erase(lemma.hypotheses.begin() + entry.head);
  }

  Proof cite_stated(Entry& entry, TermSpan values, std::span<const Proof> given) {
    state(entry);
    Proof proof = proofs_.lemma(entry.lemma.clause);
    for (Term value : values) proof = proofs_.apply(proof, value);
    for (int i = 0; i < std::ssize(given); ++i) {
      if (i != entry.head) proof = proofs_.apply(proof, given[i]);
    }
    return entry.head < 0 ? proof : proofs_.apply(given[entry.head], proof);
  }

  Proofs& proofs_;
  const Clauses& clauses_;
  const Elaboration::Presenter& presenter_;
  absl::flat_hash_map<const Clause*, Entry> entries_;
};

}  // namespace

Elaboration::Elaboration(const Clauses& clauses, const Clause* refutation,
                         const Presenter& presenter)
    : proofs_(clauses.terms()), lemmas_(Elaborator(proofs_, clauses, presenter).run(refutation)) {}

}  // namespace margay
