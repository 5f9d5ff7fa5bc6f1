// What the translation of a given problem cannot say in Lambdapi's language. It says so in comment
// lines of the form `// kind: name`. Those of a certificate are never read.
#pragma once

#include <string_view>

#include "absl/container/flat_hash_set.h"

namespace margay::check {

using NameSet = absl::flat_hash_set<std::string_view>;

struct Notes {
  NameSet distinct_objects;     // distinct object: it differs from all the others
  NameSet sorts;                // sort: a sort, or a type constructor that makes sorts of sorts
  NameSet premises_over_sorts;  // premise over sorts: it holds at no other types
  bool has_theory =
      false;  // theory: some symbols, such as those of arithmetic, have a fixed meaning
};

// `translation` must outlive the result.
Notes read_notes(std::string_view translation);

}  // namespace margay::check
