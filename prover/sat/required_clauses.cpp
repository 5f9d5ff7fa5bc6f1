#include "prover/sat/required_clauses.h"

#include <algorithm>
#include <utility>

namespace margay {

void RequiredClauses::require(std::vector<Bit> bits, std::optional<Bit> occasion) {
  const size_t list = occasion ? *occasion + 2 : 1;
  if (list >= lists_.size()) lists_.resize(list + 1);
  lists_[list].push_back(std::move(bits));
  cursor_ = {};
  before_decisions_.clear();
}

const std::vector<std::vector<Bit>>& RequiredClauses::called_for(
    std::optional<Bit> occasion) const {
  const size_t list = occasion ? *occasion + 2 : 1;
  return lists_[list < lists_.size() ? list : 0];
}

const std::vector<Bit>* RequiredClauses::next_unsatisfied() {
  const std::vector<Bit>& trail = solver_.trail();
  for (; cursor_.list <= trail.size(); cursor_ = {cursor_.list + 1, 0}) {
    const auto& clauses =
        called_for(cursor_.list == 0 ? std::nullopt : std::optional(trail[cursor_.list - 1]));
    for (; cursor_.clause < clauses.size(); ++cursor_.clause) {
      const std::vector<Bit>& bits = clauses[cursor_.clause];
      if (std::ranges::any_of(bits, [&](Bit bit) { return solver_.is_true(bit); })) continue;
      before_decisions_.resize(solver_.level() + 1,
                               before_decisions_.empty() ? Cursor{} : before_decisions_.back());
      before_decisions_.back() = cursor_;
      return &bits;
    }
  }
  return nullptr;
}

void RequiredClauses::on_backtracked() {
  before_decisions_.resize(std::min<size_t>(before_decisions_.size(), solver_.level() + 1));
  cursor_ = before_decisions_.empty() ? Cursor{} : before_decisions_.back();
}

}  // namespace margay
