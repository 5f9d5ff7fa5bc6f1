#include "prover/guidance/guide.h"

#include <algorithm>

namespace margay {

const Forest& clause_forest(ClauseModel model) {
  constexpr std::string_view kPlainTrees =
#include "embedded/prover/guidance/forest.txt.inc"
      ;
  constexpr std::string_view kRankedTrees =
#include "embedded/prover/guidance/ranked_forest.txt.inc"
      ;
  if (model == ClauseModel::kPlain) {
    static const Forest plain(kPlainTrees, kFeatureCount);
    return plain;
  }
  static const Forest ranked(kRankedTrees, kFeatureCount);
  return ranked;
}

void Guide::note_taken(const Clause& clause) {
  if (log_ != nullptr) log_->taken.push_back(&clause);
}

void Guide::note_given(const Clause& clause) {
  vocabulary_.note_given(clause);
  relevance_.note_given(clause);
  lineage_.note_given(clause);
}

uint32_t Guide::cost(const Clause& clause) {
  constexpr int32_t kAboveAnyScore = 100'000;
  Features features;
  vocabulary_.describe(clause, features);
  relevance_.describe(clause, features);
  lineage_.describe(clause, features);
  if (log_ != nullptr) log_->rated.push_back({&clause, features});
  return std::max(kAboveAnyScore - forest_.score(features.values), 0);
}

}  // namespace margay
