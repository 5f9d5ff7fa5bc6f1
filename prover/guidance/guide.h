// Learned clause selection: boosted trees, trained on earlier proofs, say how likely a clause is to
// be of use.
//
// In the manner of Jakubův and Urban, "ENIGMA: Efficient Learning-Based Inference Guiding Machine"
// (2017).
#pragma once

#include <cstdint>
#include <vector>

#include "prover/forest/forest.h"
#include "prover/guidance/features.h"
#include "prover/guidance/lineage.h"
#include "prover/guidance/relevance.h"
#include "prover/guidance/vocabulary.h"
#include "prover/strategy/strategy.h"

namespace margay {

// What a search leaves to learn from.
struct SearchLog {
  struct Entry {
    const Clause* clause;
    Features features;
  };

  std::vector<Entry> rated;
  ClauseList taken;
};

// What `benchmarks/tune learn` wrote: the higher the score, the likelier the clause is in a proof.
const Forest& clause_forest(ClauseModel model);

class Guide {
 public:
  // `log` may be null.
  Guide(Terms& terms, const ClauseList& input, ClauseModel model, SearchLog* log)
      : forest_(clause_forest(model)), vocabulary_(input), relevance_(terms, input), log_(log) {}

  void note_taken(const Clause& clause);
  void note_given(const Clause& clause);
  // In thousandths of a unit of log-odds; the lower, the more promising.
  uint32_t cost(const Clause& clause);

 private:
  const Forest& forest_;
  Vocabulary vocabulary_;
  Relevance relevance_;
  Lineage lineage_;
  SearchLog* log_;
};

}  // namespace margay
