#include "certify/elaborate/rewrite_trace.h"

#include <algorithm>

namespace margay {

RewriteTrace::RewriteTrace(Terms& terms, const Step& step)
    : terms_(terms), step_(step), normaliser_(terms, *this) {
  const auto& redexes = step.as<payload::Rewrites>().redexes;
  for (uint32_t i = 0; i < redexes.size(); ++i) listed_[redexes[i].from] = i;
}

Term RewriteTrace::reduce(Term term) const {
  const auto found = listed_.find(term);
  return found == listed_.end() ? nullptr : step_.as<payload::Rewrites>().redexes[found->second].to;
}

const Premise* RewriteTrace::unit_for(Term redex) const {
  if (find_identity(terms_, redex).result != nullptr) return nullptr;
  return &step_.premises[listed_.at(redex) + 1];
}

void RewriteTrace::moved(Term from, Term to, bool at_root) {
  if (!moves_.try_emplace(from, Move{from, to, at_root}).second || at_root) return;
  for (Term argument : from->arguments()) ++occurrences_[argument];
}

std::vector<RewriteTrace::Move> RewriteTrace::moves(Term term) const {
  std::vector<Move> moves;
  for (auto move = moves_.find(term); move != moves_.end(); move = moves_.find(move->second.to)) {
    moves.push_back(move->second);
  }
  return moves;
}

Term RewriteTrace::normal_form(Term term) const {
  return moves_.contains(term) ? moves(term).back().to : term;
}

uint32_t RewriteTrace::rewrite_count(Term term) {
  if (!moves_.contains(term)) return 0;
  if (const auto known = rewrite_counts_.find(term); known != rewrite_counts_.end()) {
    return known->second;
  }
  uint64_t count = 0;
  for (const Move& move : moves(term)) {
    if (move.at_root) {
      ++count;
    } else {
      for (Term argument : move.from->arguments()) count += rewrite_count(argument);
    }
  }
  return rewrite_counts_[term] = std::min<uint64_t>(count, kMaxTermSize);
}

bool RewriteTrace::is_shared(Term term) {
  constexpr uint32_t kMostCopied = 2;
  return occurrences_[term] > 1 && rewrite_count(term) > kMostCopied;
}

}  // namespace margay
