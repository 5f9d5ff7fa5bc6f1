// What every rule works with. A rule takes clauses and returns, or appends, its conclusions; when
// and to what it is applied is the business of prover/search.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "calculus/distinct_groups.h"
#include "calculus/new_symbols.h"
#include "calculus/theory.h"
#include "kernel/clause.h"
#include "kernel/matcher.h"
#include "kernel/ordering.h"
#include "kernel/unifier.h"

namespace margay {

struct Context {
  explicit Context(Clauses& store, UnificationLimits limits = {})
      : clauses(store),
        terms(store.terms()),
        symbols(terms),
        unifier(terms, limits),
        renumbering(terms, unifier.bindings()),
        matcher(terms) {}

  Clauses& clauses;
  Terms& terms;
  NewSymbols symbols;
  Ordering ordering;
  Unifier unifier;
  Renumbering renumbering;
  Matcher matcher;
  std::vector<Theory*> theories;  // Empty if there is nothing to compute.
  DistinctGroups groups;
  // Para builds no conclusion above this size: one not from the goal, and one from it.
  std::array<uint32_t, 2> size_limits = {UINT32_MAX, UINT32_MAX};
  uint32_t redexes_per_step = 2000;  // Beyond two for each symbol of the clause.
  int matches_per_subsumption = 600;
  uint32_t longest_guard_rule = 10;
  uint64_t conclusions_skipped = 0;
};

// The literals of an instance of `clause`, without the literal `dropped` if given.
LiteralList instantiate_literals(Terms& terms, const Clause& clause, TermSpan instance,
                                 int dropped = -1);

// The instance of `clause` that has `value` for `variable`, without the literal `dropped` if given.
const Clause* derive_instance(Context& context, Rule rule, const Clause* clause, Term variable,
                              Term value, int dropped = -1);
// The same for any instance, as instantiate() takes it.
const Clause* derive_instance(Context& context, Rule rule, const Clause* clause, TermSpan instance,
                              int dropped = -1, const Payload& payload = {});

// `clause` with its literal `index` replaced by `replacements`, which come last.
const Clause* derive_replacing(Context& context, Rule rule, const Clause* clause, uint32_t index,
                               LiteralSpan replacements, const Payload& payload = {});

}  // namespace margay
