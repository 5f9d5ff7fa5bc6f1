#include "kernel/shared_walk.h"

#include <absl/container/flat_hash_map.h>

#include <utility>

namespace margay {

struct TermMemo::Table : absl::flat_hash_map<std::pair<Term, uint64_t>, uint64_t> {};

const uint64_t* TermMemo::find(Term term, uint64_t context) const {
  if (table_ == nullptr) return nullptr;
  const auto found = table_->find({term, context});
  return found == table_->end() ? nullptr : &found->second;
}

bool TermMemo::insert(Term term, uint64_t context, uint64_t word) {
  if (table_ == nullptr) table_ = new Table;
  return table_->try_emplace({term, context}, word).second;
}

void TermMemo::release() { delete std::exchange(table_, nullptr); }

}  // namespace margay
