// The instances that one model suggests, each with a cost. They come from matching, from solving
// for numbers, and from trying the terms at hand. One that the model makes false costs least.
//
// After Reynolds, Tinelli and de Moura, "Finding Conflicting Instances of Quantified Formulas in
// SMT" (2014), and Reynolds, Barbosa and Fontaine, "Revisiting Enumerative Instantiation" (2018).
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/node_hash_map.h>

#include <vector>

#include "prover/instantiation/matching.h"
#include "prover/instantiation/quantified_clause.h"

namespace margay::instantiation {

struct Candidate {
  QuantifiedClause* source = nullptr;
  TermList values;  // By variable index.
  int generation = 0;
  int cost = 0;
  bool is_conflict = false;
};

class Candidates {
 public:
  Candidates(const ground::GroundSolver& solver, const std::vector<int>& generations,
             const Strategy& strategy);

  void match(QuantifiedClause& source);
  void enumerate(QuantifiedClause& source);
  std::vector<Candidate>& found() { return found_; }

 private:
  using Key = absl::InlinedVector<uint64_t, 6>;

  bool begin(QuantifiedClause& source);
  bool is_promising();
  Key key_of(TermSpan values);
  void complete(int generation, int surcharge);
  void try_terms(TermSpan variables, size_t ranks_left, int generation, int surcharge, bool solves);
  void try_witnesses(int generation, int surcharge);
  bool consider(int generation, int surcharge);
  const std::vector<Node>& domain_of(Type type);

  Algebra& algebra_;
  const Strategy& strategy_;
  const std::vector<int>& generations_;
  ground::GroundModel model_;
  Assignment assignment_;
  Matching matching_;
  absl::node_hash_map<Type, std::vector<Node>> domains_;
  std::vector<Candidate> found_;
  absl::flat_hash_map<const QuantifiedClause*, absl::flat_hash_set<Key>> seen_;

  // Of the clause at hand.
  QuantifiedClause* source_ = nullptr;
  int tuples_left_ = 0;
  int witnesses_left_ = 0;
  bool tolerates_truth_ = false;  // Whether an instance may happen to be true.
};

}  // namespace margay::instantiation
