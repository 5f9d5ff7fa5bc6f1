// TPTP text is a tree, while a term is a graph that may be exponentially smaller. So the large
// parts that a very large term repeats get names.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>

#include "calculus/new_symbols.h"
#include "kernel/term.h"

namespace margay {

class TstpSharing {
 public:
  explicit TstpSharing(Terms& terms) : terms_(terms), symbols_(terms) {}

  // `term` with abbreviations in it, if it needs any.
  Term shorten(Term term);

 private:
  struct Part {
    uint32_t uses = 0;
    Term shortened = nullptr;
  };

  void count_uses(Term term);
  Term rebuild(Term term);
  Term abbreviate(Term term);

  Terms& terms_;
  NewSymbols symbols_;
  absl::flat_hash_map<Term, Part> parts_;  // Of the term being shortened.
};

}  // namespace margay
