#include "prover/search/lemmas.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kLongestCase = 6;
constexpr uint64_t kLargestLemma = 30;

// What holds of such a term only repeats the formula that it came from.
bool depends_on_a_set(Term term) {
  return (term->has_skolem_function_head() || term->symbol()->origin == Origin::kAbbreviation) &&
         std::ranges::any_of(term->arguments(), &TermNode::is_function);
}

}  // namespace

Lemmas::Lemmas(Clauses& clauses, size_t most, bool only_guessed)
    : clauses_(clauses), most_(most), only_guessed_(only_guessed) {}

// A symbol that one round made means nothing to the others.
bool Lemmas::is_lemma(const Clause& clause) const {
  bool fits = clause.assumptions().empty() && clause.symbol_count() <= kLargestLemma &&
              (only_guessed_ ? clause.guesses() : clause.depth()) > 0;
  for_each_subterm(clause.literals(), [&](Term term) {
    fits = fits &&
           (!term->has_proper_head() || (term->index < *first_symbols_ && !depends_on_a_set(term)));
    return fits;
  });
  return fits;
}

bool Lemmas::add_if_new(const Clause* refuted_case) {
  const auto assumptions = refuted_case->assumptions();
  if (refuted_case->step().rule == Rule::kSplit || assumptions.size() > kLongestCase ||
      assumptions.back() / 2 >= first_atoms_ ||
      !known_cases_.emplace(assumptions.begin(), assumptions.end()).second) {
    return false;
  }
  cases_.push_back(refuted_case);
  return true;
}

void Lemmas::take_from(ClauseList active, const ClauseList& refuted_cases) {
  if (!first_symbols_) {
    first_symbols_ = clauses_.terms().signature().symbol_count();
    first_atoms_ = atoms_in_use_ = clauses_.split_atom_count();
  }
  for (const Clause* refuted : refuted_cases) {
    if (most_ > 0 && add_if_new(refuted)) atoms_in_use_ = clauses_.split_atom_count();
  }
  clauses_.forget_split_atoms_from(atoms_in_use_);

  std::erase_if(active, [&](const Clause* clause) { return !is_lemma(*clause); });
  std::ranges::stable_sort(active, {}, &Clause::symbol_count);
  active.resize(std::min(active.size(), most_));
  all_ = cases_;
  all_.insert(all_.end(), active.begin(), active.end());
}

}  // namespace margay
