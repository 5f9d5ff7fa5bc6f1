// Decides formulas over datatypes and defined functions, as far as a limit allows. The ground
// solver proposes a model, and the facts that it lacks are added: a call is unfolded, constructors
// are compared, or a term is split into cases. On closed values this just evaluates, and its
// refutation is a proof of the result.
//
// After Suter, Köksal and Kuncak, "Satisfiability Modulo Recursive Programs" (2011).
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <functional>
#include <utility>
#include <vector>

#include "prover/definitions/facts.h"
#include "prover/definitions/ground_formulas.h"

namespace margay::definitions {

using ground::Node;

// False if `denial` has none of them.
bool drop_last_denied(std::vector<Literal>& assumed, const Clause& denial);

class Unfolder {
 public:
  struct Settings {
    size_t most_clauses = 200'000;
    int most_rounds = 2000;
    int most_splits = 60;
    // It seeks a model, and so holds on to a value that it has tried for a factor.
    bool holds_factors = false;
    const Candidate::Listing<Term, Term>* witnesses = nullptr;
    std::function<bool(Term head)> may_unfold;  // Without one, all may be.
    std::function<void(Term)> on_term;          // Is shown each term that becomes relevant.
  };
  enum class Outcome : uint8_t {
    kRefuted,
    kModel,  // But for its universals. Each relevant term of a datatype equals a constructed one.
    kUnknown,
  };

  Unfolder(Facts& facts, Settings settings);

  GroundFormulas& formulas() { return formulas_; }
  Outcome run(LiteralSpan assumed = {});

  // It denies some of the assumed literals, or is empty.
  const Clause* refutation() const { return refutation_; }

  // These tell of the model, until the next run.
  const ground::GroundSolver& solver() const { return solver_; }
  const ground::GroundSolver::Relevant& relevant() const { return relevant_; }
  // Those that are not yet written out.
  const std::vector<Literal>& universals() const { return universals_; }
  // A relevant term in the class of `node` that begins with a constructor, or null.
  Term constructed(Node node) const;

 private:
  bool solve(LiteralSpan assumed);
  void refine();
  void correct_products();
  void divide_by_zero();
  void compare_constructors();
  void compare(Term first, Term second);
  void instantiate_universals();
  void unfold_conditionals();
  void unfold_calls();
  void unfold(Node call);
  void split();
  bool may_unfold(Term head) const { return !settings_.may_unfold || settings_.may_unfold(head); }
  const CongruenceClosure& closure() const { return solver_.closure(); }

  Facts& facts_;
  Vocabulary& vocabulary_;
  Terms& terms_;
  Settings settings_;
  ground::GroundSolver solver_;
  GroundFormulas formulas_;
  const Clause* refutation_ = nullptr;
  size_t known_nodes_ = 0;
  absl::flat_hash_set<Node> shown_;
  absl::flat_hash_set<Node> unfolded_;
  absl::flat_hash_set<Node> split_;
  absl::flat_hash_set<std::pair<Term, Term>> corrected_;
  std::vector<Literal> held_factors_;
  int splits_left_ = 0;
  bool has_wrong_products_ = false;

  // Of one round.
  ground::GroundSolver::Relevant relevant_;
  std::vector<Literal> universals_;
  absl::flat_hash_map<Node, Term> constructed_;  // By root.
  std::vector<Node> stuck_matches_;              // Their subjects.
  std::vector<Node> stuck_calls_;
};

}  // namespace margay::definitions
