// Formulas as input for the ground solver. A compound formula is an atom of its own, and clauses
// that tie it to its parts come with it. A universal one says nothing until it is instantiated.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <deque>
#include <optional>
#include <tuple>

#include "prover/definitions/world.h"
#include "prover/ground/ground_solver.h"

namespace margay::definitions {

// A true ∀, a false ∃, or a true equation between functions.
bool is_universal(const Literal& literal);

// All that is added waits for flush(), so the solver's model stays as it is until then.
class GroundFormulas {
 public:
  GroundFormulas(World& world, ground::GroundSolver& solver)
      : context_(world.context), terms_(world.terms), solver_(solver) {}

  void add(const Clause* clause) { waiting_.push_back({clause}); }
  // The unit `fact` at these values of its first quantifiers. If that ends in an equation between
  // functions, those are applied to `further`. Both return false if the instance is known.
  bool use(const Clause* fact, TermSpan values, TermSpan further = {});
  bool instantiate(const Literal& universal, TermSpan values);
  // The same for a formula that is universal where it is true, or existential where it is false.
  bool instantiate(Term quantified, TermSpan values);

  // What stands for the first variables of a false ∀ or a true ∃.
  TermList skolems_of(Term quantified, size_t count);

  bool has_waiting() const { return !waiting_.empty(); }
  // Returns the empty clause, if it is among them.
  const Clause* flush();
  size_t clause_count() const { return clause_count_; }

 private:
  struct Waiting {
    const Clause* clause;
    bool is_guarded = false;  // It explains the denial of its first literal.
    std::vector<Term> further;
  };

  const Clause* tidied(const Waiting& waiting);
  bool take_apart(const Waiting& waiting);
  const Clause* applied(const Clause* clause, TermSpan arguments);
  const Clause* tautology_for(const Literal& literal);
  void explain(const Literal& literal);
  void explain_arguments();

  Context& context_;
  Terms& terms_;
  ground::GroundSolver& solver_;
  std::deque<Waiting> waiting_;
  absl::flat_hash_set<std::tuple<Term, Term, bool>> explained_;
  absl::flat_hash_set<std::tuple<Term, Term, TermList>> instances_;
  size_t known_nodes_ = 0;
  size_t clause_count_ = 0;
};

}  // namespace margay::definitions
