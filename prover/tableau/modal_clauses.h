// Takes the formulas of an embedded modal problem apart into clauses about one world X0, and rules
// that lead from a world to its successors. A subformula gets a name, and a definition for each
// polarity at which it is used. What is neither a connective nor a box nor a diamond is an atom.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <utility>
#include <vector>

#include "calculus/context.h"
#include "prover/tableau/frame.h"
#include "prover/tableau/world_solver.h"
#include "trusted/problem/kripke.h"

namespace margay::tableau {

// Where its trigger is true, `target` is true in a successor along `relation`, or in all of them.
struct Transfer {
  Term relation = nullptr;
  std::optional<Bit> target;  // A serial relation has a diamond without one.
  // ¬trigger(X0) ∨ ¬R X0 X1 ∨ target(X1) for a box, and ¬trigger(X0) ∨ target(successor) otherwise.
  const Clause* clause = nullptr;
};

struct Diamond : Transfer {
  Term successor = nullptr;      // A Skolem function of X0.
  const Clause* step = nullptr;  // ¬trigger(X0) ∨ R X0 successor
};

struct ModalClauses {
  // By trigger.
  absl::flat_hash_map<Bit, std::vector<Transfer>> boxes;
  absl::flat_hash_map<Bit, Diamond> diamonds;
  // What is so in the actual world, each with the unit that says it.
  std::vector<std::pair<Bit, const Clause*>> actual;
};

// `formulas` are units, with the modal operators unfolded. `solver` gets the clauses about X0.
ModalClauses take_apart(Context& context, const KripkeVocabulary& kripke,
                        const ClauseList& formulas, WorldSolver& solver);

}  // namespace margay::tableau
