// Instantiation as SMT solvers do it: a clause is instantiated where one of its terms, a trigger,
// matches a ground term of the active clauses. Unlike resolution, that never enumerates terms that
// nothing has asked for. Variables beyond the trigger stay, for the instance's own triggers.
//
// This is E-matching without the congruence closure. After Detlefs, Nelson and Saxe, "Simplify: A
// Theorem Prover for Program Checking" (2005).
#pragma once

#include <absl/container/flat_hash_map.h>

#include "calculus/parent.h"
#include "kernel/discrimination_tree.h"
#include "kernel/fingerprint_index.h"
#include "prover/strategy/strategy.h"
#include "prover/technique/technique.h"

namespace margay {

class Triggers final : public GeneratingTechnique {
 public:
  Triggers(Context& context, const Strategy& strategy) : context_(context), strategy_(strategy) {}

  void generate(Given& given, ClauseList& out) override;

 private:
  struct Occurrence {
    const Parent* parent;
    Term term;

    bool alive() const { return parent->in_use; }
  };
  // A ground term counts for one clause at a time, so that it gives each instance once.
  struct Owners {
    // False if a clause that is still in use has the term.
    bool claim(const Occurrence& ground);

    absl::flat_hash_map<Term, const Parent*> by_term;
  };
  // Patterns, and the ground terms that they are to meet.
  struct Meeting {
    DiscriminationTree<Occurrence> patterns;
    FingerprintIndex<Occurrence> ground_terms;
    Owners owners;
  };

  // Appends the instances of and for `given`. False if it has no trigger, or is a unit.
  bool add(const Parent& given, ClauseList& out);
  void add_pattern(Meeting& meeting, const Occurrence& pattern, ClauseList& out);
  void add_ground_term(Meeting& meeting, const Occurrence& ground, ClauseList& out);
  void add_sets(const Parent& given, ClauseList& out);
  bool add_set_variable(const Parent& given, ClauseList& out);
  void instantiate(const Occurrence& pattern, const Occurrence& ground, ClauseList& out);

  Context& context_;
  const Strategy& strategy_;
  Meeting whole_;
  // A ground equation may have rewritten a part of what a trigger would have matched. So the parts
  // of triggers meet the sides of those equations.
  Meeting parts_;
  // By type: the variables that stand for sets, and the ground sets.
  absl::flat_hash_map<Type, std::vector<Occurrence>> set_variables_;
  absl::flat_hash_map<Type, std::vector<Occurrence>> sets_;
  Owners set_owners_;
};

// The terms of `clause` that bind most of its variables, and do not feed on their own instances.
TermList triggers_of(Context& context, const Clause& clause, const Strategy& strategy);

}  // namespace margay
