// The values that the unfolder's model gives to terms.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "prover/counterexample/tables.h"
#include "prover/definitions/unfolder.h"

namespace margay::counterexample {

// It holds until the unfolder runs again.
class GroundValues {
 public:
  GroundValues(definitions::Vocabulary& vocabulary, const definitions::Unfolder& unfolder);

  // Equations that make a value a part of itself. If there are any, the values mean nothing.
  const LiteralList& cycle() const { return cycle_; }

  // Of a relevant term that is no function.
  Term value_of(ground::Node node) const { return values_.at(node); }
  // Of an open symbol or a Skolem symbol, which need not be relevant.
  Term meaning_of(Term symbol, Filling filling) const;
  // `term` with the meanings of its Skolem symbols in their place.
  Term without_skolems(Term term, Filling filling) const;
  // The first relevant term with this value, if it is an element.
  Term term_for(Term element) const { return definitions::listed_for(terms_for_, element); }

  definitions::Candidate candidate(Filling filling) const;

 private:
  Term compute(ground::Node node);
  Term compute_constructed(ground::Node node);
  Term compute_element(ground::Node node);

  definitions::Vocabulary& vocabulary_;
  Terms& terms_;
  const definitions::Unfolder& unfolder_;
  const CongruenceClosure& closure_;
  absl::flat_hash_map<ground::Node, Term> values_;
  absl::flat_hash_map<ground::Node, Term> class_values_;  // By root. Null while it is being built.
  LiteralList path_;
  LiteralList cycle_;
  absl::flat_hash_map<Type, size_t> element_counts_;
  definitions::Candidate::Listing<Term, Term> terms_for_;
  TermList symbols_;
  absl::flat_hash_map<Term, std::vector<Entry>> entries_;
};

}  // namespace margay::counterexample
