#include "certify/elaboration.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <stdexcept>
#include <string>

namespace margay {
namespace {

constexpr size_t kMostStepsPerLemma = 16;
constexpr size_t kLongestMergedClause = 64;
// Merging may copy a refutation that the merged proof uses twice; small ones are worth it.
constexpr uint64_t kLargestCopy = 12;

bool continues_first_premise(Rule rule) { return rule != Rule::kPara && rule != Rule::kResolve; }

class Elaborator {
 public:
  Elaborator(Proofs& proofs, const Clauses& clauses) : proofs_(proofs), clauses_(clauses) {}

  std::vector<StatedLemma> run(const Clause* refutation) {
    const ClauseList steps = ancestors(refutation);
    for (const Clause* clause : steps) {
      for (const Premise& premise : clause->step().premises) ++entries_[premise.clause].uses;
    }
    entries_[refutation].stated = true;
    for (const Clause* clause : steps) prove(clause);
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
  };

  void prove(const Clause* clause) {
    const Rule rule = clause->step().rule;
    std::vector<Rule> rules;
    const auto cite = [&](const Clause* premise, TermSpan values, std::span<const Proof> given) {
      Entry& entry = entries_.at(premise);
      if (!should_merge(entry, *clause, given)) return cite_stated(entry, values, given);
      const StatedLemma& lemma = entry.lemma;
      rules.insert(rules.end(), lemma.rules.begin(), lemma.rules.end());
      return proofs_.substitute(lemma.body, {lemma.variables, values, lemma.hypotheses, given});
    };
    try {
      Lemma lemma = StepProver(proofs_, clauses_, clause, cite).prove();
      if (rule != Rule::kInput) rules.push_back(rule);
      entries_.at(clause).lemma = {std::move(lemma), std::move(rules)};
    } catch (const std::logic_error& error) {
      throw std::logic_error(
          absl::StrCat("cannot certify a ", std::string(name_of(rule)), " step: ", error.what()));
    }
  }

  static bool should_merge(const Entry& entry, const Clause& user, std::span<const Proof> given) {
    const StatedLemma& lemma = entry.lemma;
    const Rule rule = lemma.clause->step().rule;
    if (rule == Rule::kInput) return true;
    if (rule == Rule::kComponent || rule == Rule::kDefine) return lemma.hypotheses.size() <= 2;
    if (entry.uses > 1 || !continues_first_premise(user.step().rule) ||
        user.step().premises[0].clause != lemma.clause ||
        lemma.rules.size() >= kMostStepsPerLemma || given.size() > kLongestMergedClause) {
      return false;
    }
    for (size_t i = 0; i < given.size(); ++i) {
      if (given[i]->size > kLargestCopy && count_uses(lemma.body, lemma.hypotheses[i]) > 1) {
        return false;
      }
    }
    return true;
  }

  Proof cite_stated(Entry& entry, TermSpan values, std::span<const Proof> given) {
    entry.stated = true;
    Proof proof = proofs_.lemma(entry.lemma.clause);
    for (Term value : values) proof = proofs_.apply(proof, value);
    for (Proof refutation : given) proof = proofs_.apply(proof, refutation);
    return proof;
  }

  Proofs& proofs_;
  const Clauses& clauses_;
  absl::flat_hash_map<const Clause*, Entry> entries_;
};

}  // namespace

std::vector<StatedLemma> elaborate(Proofs& proofs, const Clauses& clauses,
                                   const Clause* refutation) {
  return Elaborator(proofs, clauses).run(refutation);
}

}  // namespace margay
