// What the translation of a given problem cannot say in Lambdapi's language. It says so in comment
// lines of the form `// kind: name`. Those of a certificate are never read.
#pragma once

#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"

namespace margay::check {

using NameSet = absl::flat_hash_set<std::string_view>;

struct Notes {
  NameSet distinct_objects;     // distinct object: it differs from all the others
  NameSet sorts;                // sort: a sort, or a type constructor that makes sorts of sorts
  NameSet premises_over_sorts;  // premise over sorts: it holds at no other types
  bool has_theory = false;      // theory: some symbols have a fixed meaning
  // arithmetic: a name and its meaning, as arithmetic.h has it
  absl::flat_hash_map<std::string_view, std::string_view> meanings;
  absl::flat_hash_map<std::string_view, std::string_view> number_types;  // by their meaning
};

// `translation` must outlive the result.
Notes read_notes(std::string_view translation);

}  // namespace margay::check
