// Builds a Kripke model depth first: the solver proposes what is true in a world, and each diamond
// there asks for a successor. One that cannot exist yields a lemma against the boxes and the
// diamond that asked for it, and the world is proposed anew. After CEGARBox (Goré and Kikkert).
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "prover/tableau/bit_set.h"
#include "prover/tableau/modal_clauses.h"

namespace margay::tableau {

class WorldSearch {
 public:
  WorldSearch(Clauses& clauses, WorldSolver& solver, const ModalClauses& rules);

  // The empty clause, or null if every diamond has found a successor.
  const Clause* refute(Term actual_world);

 private:
  static constexpr size_t kNoDepth = SIZE_MAX;

  // A world that can serve as any successor whose demands it meets.
  struct World {
    BitSet truths;
    size_t leans_on;  // The least depth of an unfinished world that it needs, or is.
    bool is_withdrawn = false;
  };
  // A literal that a successor must make true, and why.
  struct Demand {
    Bit target;
    Bit trigger;
    const Clause* clause;
  };

  // What the boxes of a world demand along one relation.
  struct Demands {
    std::vector<Demand> list;
    BitSet targets;
    std::optional<Bit> clash;  // A target whose complement is one too.
  };

  // These three return a clause that denies some of what was to be true. If they return null,
  // `leans_on` is lowered to the depths that they relied on.
  const Clause* refute_world(const std::vector<Bit>& demanded, size_t depth, size_t& leans_on);
  const Clause* refute_successors(const std::vector<Bit>& truths, size_t depth, size_t& leans_on);
  const Clause* refute_successor(Bit trigger, const Demands& of_boxes, size_t depth,
                                 size_t& leans_on);
  const Clause* lemma_against(Bit trigger, const Demands& of_boxes,
                              const std::vector<Bit>& culprits, const Clause* denial);
  const World* world_that_meets(std::optional<Bit> target, const BitSet& others);

  Clauses& clauses_;
  WorldSolver& solver_;
  const ModalClauses& rules_;
  std::deque<World> worlds_;
  std::vector<World*> provisional_;  // Those that lean on some world, oldest first.
  // For each target of a diamond, the worlds that make it true.
  absl::flat_hash_map<std::optional<Bit>, std::vector<const World*>> worlds_with_;
};

}  // namespace margay::tableau
