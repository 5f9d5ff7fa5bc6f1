// Problems from set theory and proof assistants guard each law with soft types, as in
// x ∈ ℂ ⇒ x + 0 = x. Superposition would establish those guards one given clause at a time. Here
// the facts about a ground term are computed bottom-up from Horn clauses, as a type checker would.
// They cut guards off at once, and turn guarded equations into rewrite rules. Each step is PSR.
//
// A fact is *about* the first argument of its atom.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/node_hash_map.h>

#include <functional>
#include <vector>

#include "calculus/context.h"
#include "kernel/discrimination_tree.h"

namespace margay {

class Guards {
 public:
  // Tells whether the assumptions of a clause are in force.
  using Holds = std::function<bool(const Clause&)>;

  Guards(Context& context, Holds holds)
      : context_(context), matcher_(context.terms), holds_(std::move(holds)) {}

  // Takes a ground atom as a fact, and a Horn clause as a rule. Ignores any other clause.
  void add(const Clause* clause);

  // `clause` without a ground guard that is known to hold; null if it has none.
  const Clause* discharge(const Clause* clause);
  // A unit that equates `term` with a smaller one, by a rule whose guards hold; or null.
  const Clause* equation_for(Term term);

 private:
  struct Fact {
    Term atom;
    const Clause* unit;
    std::vector<Term> instance;
  };
  struct Subject {
    std::vector<Fact> facts;
    uint32_t version = 0;  // Of what was known when the rules were last tried on it.
  };
  struct HornRule {
    const Clause* clause;
    uint32_t head;
    Term pattern;  // What the head is about, or the side of its equation that is rewritten.

    static bool alive() { return true; }
  };
  // A rule on its way to a conclusion.
  struct Attempt {
    const HornRule& rule;
    Term subject;
    std::vector<Fact> premises;  // For each literal; with a null atom until it is met.
    int fuel;
  };
  // Returns true to end the attempt.
  using Conclude = absl::FunctionRef<bool(const Attempt&, const TermList& values)>;

  void add_rule(const Clause* clause, uint32_t head);
  const std::vector<Fact>& facts_about(Term subject);
  const Fact* find_fact(const std::vector<Fact>& facts, Term atom) const;
  void derive_facts(const HornRule& rule, Term subject, std::vector<Fact>& facts);
  bool try_rule(const HornRule& rule, Term subject, Conclude conclude);
  bool meet_guards(Attempt& attempt, const TermList& values, Conclude conclude);
  bool extend(TermList& values, Term pattern, Term target);
  const Clause* cut_guards(const Attempt& attempt, const TermList& values);

  Context& context_;
  Matcher matcher_;
  Holds holds_;
  absl::flat_hash_set<const Clause*> rules_;
  DiscriminationTree<HornRule> fact_rules_;
  // Those that are about any term, by the predicate of a guard on that same term.
  absl::flat_hash_map<Term, std::vector<HornRule>> inclusions_;
  DiscriminationTree<HornRule> equation_rules_;
  absl::node_hash_map<Term, Subject> subjects_;
  absl::flat_hash_map<Term, const Clause*> equations_;
  uint32_t version_ = 1;
};

}  // namespace margay
