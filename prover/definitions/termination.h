// Why a recursion ends: each call is on a field of an argument, or lowers a tuple of integers.
//
// The tuple is found as in Bulwahn, Krauss and Nipkow, "Finding Lexicographic Orders for
// Termination Proofs in Isabelle/HOL" (2007).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <utility>
#include <vector>

#include "prover/definitions/calls.h"
#include "prover/definitions/facts.h"

namespace margay::definitions {

// Just one of the two is given. Each has an entry for each function of the group.
struct Termination {
  std::vector<size_t> positions;
  // The most significant first, as functions of the parameters. A call leaves some alone, and then
  // lowers one that is not negative.
  std::vector<TermList> measures;
};

class TerminationFinder {
 public:
  explicit TerminationFinder(Facts& facts)
      : facts_(facts), vocabulary_(facts.vocabulary()), terms_(vocabulary_.terms()) {}

  std::optional<Termination> find(TermSpan group);
  // Whether an argument for the end of a recursion may look into this symbol.
  bool may_unfold(Term symbol);

 private:
  // What the size of a value counts.
  enum class Weighing : uint8_t {
    kSpine,      // The constructors of its own family of types.
    kAll,        // Those of its contents too.
    kLeftHeavy,  // Its spine, with each first branch twice. Turning a tree to the right lowers it.
  };
  enum class Change : uint8_t { kUnknown, kNotHigher, kLower };

  std::optional<std::vector<TermList>> measures_for(const Calls& calls);
  TermList candidates_for(const Calls& calls, size_t function);
  Change change_at(const Call& call, Term caller_measure, Term callee_measure);
  bool follows(const Call& call, Term formula);
  Term size_of(Term value, Weighing weighing);
  Term size_function(Type type, Weighing weighing);
  bool is_part_of(Type part, Type whole);

  Facts& facts_;
  Vocabulary& vocabulary_;
  Terms& terms_;
  absl::flat_hash_map<std::pair<Type, Weighing>, Term> sizes_;
  absl::flat_hash_map<const Declaration*, bool> may_unfold_;
};

}  // namespace margay::definitions
