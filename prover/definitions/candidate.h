// A guess at what the problem leaves open. Nothing is proved of it yet.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "kernel/term.h"

namespace margay::definitions {

// All values are closed, and made of constructors, elements, numerals, $ite and operators.
struct Candidate {
  template <typename Key, typename Value>
  using Listing = std::vector<std::pair<Key, Value>>;

  Listing<const TypeConstructor*, size_t> sizes;  // Of open sorts. Any other has one element.
  Listing<Term, Term> values;                     // Of open symbols. Any other has a default.
  // By quantified formula, a value that makes it true if it is existential, and else false.
  Listing<Term, Term> witnesses;
};

template <typename Key, typename Value>
Value listed_for(const Candidate::Listing<Key, Value>& listing, Key key, Value otherwise = {}) {
  const auto found = std::ranges::find(listing, key, &std::pair<Key, Value>::first);
  return found == listing.end() ? otherwise : found->second;
}

}  // namespace margay::definitions
