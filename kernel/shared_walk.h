// Recursion over a term as the graph that it is. A term of a hundred nodes may have 2^100 as a
// tree, so what a walk finds for a large subterm is remembered. Small terms, which are nearly all,
// pay one comparison for that.
#pragma once

#include <cstdint>
#include <cstring>

#include "kernel/term.h"

namespace margay {

// Only a term that forks can double the number of paths to what lies below it.
inline bool is_worth_remembering(Term term) {
  constexpr uint32_t kLargeTerm = 256;
  return term->size >= kLargeTerm && term->arity > 1;
}

// A word for each term and context. It allocates nothing while it is empty.
class TermMemo {
 public:
  TermMemo() = default;
  ~TermMemo() { clear(); }
  TermMemo(const TermMemo&) = delete;
  TermMemo& operator=(const TermMemo&) = delete;

  const uint64_t* find(Term term, uint64_t context) const;
  // False if there was an entry already.
  bool insert(Term term, uint64_t context, uint64_t word = 0);
  void clear() {
    if (table_ != nullptr) release();
  }

  // The result of `compute`, which is called once at most for a large term.
  template <typename Compute>
  auto recall(Term term, uint64_t context, const Compute& compute) -> decltype(compute()) {
    if (!is_worth_remembering(term)) [[likely]] {
      return compute();
    }
    return recall_large(term, context, compute);
  }

 private:
  struct Table;
  void release();

  template <typename Compute>
  [[gnu::noinline]] auto recall_large(Term term, uint64_t context, const Compute& compute) {
    decltype(compute()) result{};
    static_assert(sizeof result <= sizeof(uint64_t));
    if (const uint64_t* known = find(term, context)) {
      std::memcpy(&result, known, sizeof result);
      return result;
    }
    result = compute();
    uint64_t word = 0;
    std::memcpy(&word, &result, sizeof result);
    insert(term, context, word);
    return result;
  }

  Table* table_ = nullptr;
};

template <typename Result, typename Body>
struct SharedWalk {
  const Body& body;
  TermMemo memo;

  Result operator()(Term term, uint32_t depth = 0) {
    return memo.recall(term, depth,
                       [this, term, depth]() -> Result { return body(*this, term, depth); });
  }
};

// Returns `body(recur, term, depth)`, which calls `recur(subterm, its depth)` to go on.
template <typename Result, typename Body>
Result walk(Term term, uint32_t depth, const Body& body) {
  return SharedWalk<Result, Body>{body}(term, depth);
}

// The same for a body that has no use for the number of binders above: `body(recur, term)`.
template <typename Result, typename Body>
Result walk(Term term, const Body& body) {
  return walk<Result>(term, 0, [&body](auto& recur, Term part, uint32_t /*depth*/) -> Result {
    return body(recur, part);
  });
}

// Whether `recur` holds for an argument of `term`, or for its body.
template <typename Recur>
bool any_argument(Recur& recur, Term term, uint32_t depth = 0) {
  for (Term argument : term->arguments()) {
    if (recur(argument, depth)) return true;
  }
  return false;
}

// What `recur` makes of each argument of `term`, or of its body.
template <typename Recur>
TermList map_arguments(Recur& recur, Term term, uint32_t depth = 0) {
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(recur(argument, depth));
  return arguments;
}

// The number of binders above the arguments of `term`, which has `depth` above it.
inline uint32_t depth_within(Term term, uint32_t depth) {
  return term->is_lambda() ? depth + 1 : depth;
}

}  // namespace margay
