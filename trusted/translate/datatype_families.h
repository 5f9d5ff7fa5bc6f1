// How datatypes are built from each other. The nodes are instances, such as list(tree), so that
// nesting is just mutual recursion.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "trusted/problem/problem.h"

namespace margay {

class DatatypeFamilies {
 public:
  enum class Flaw : uint8_t {
    kNone,
    kIrregular,  // It is built from ever larger instances.
    kNegative,   // It is a part of itself, left of an arrow or within a type that is no datatype.
    kEmpty,
  };

  explicit DatatypeFamilies(Problem& problem) : problem_(problem) {}

  Flaw flaw_of(Type type);
  // `type`, which has no flaw, and then the other parts of it of which it is a part in turn.
  std::vector<Type> family_of(Type type);
  // The type arguments at which `constructor` builds the instance `type`.
  static std::vector<Type> type_arguments_for(const Declaration& constructor, Type type);

 private:
  struct Parts {
    std::vector<std::vector<Type>> positive;  // For each constructor.
    std::vector<Type> negative;
  };

  const Parts& parts_of(Type type);
  void collect_datatypes(Type type, std::vector<Type>& found) const;
  // `type` first. Empty if there are too many.
  const std::vector<Type>& reachable_from(Type type);
  bool reaches(Type from, Type to);

  Problem& problem_;
  std::map<Type, Parts> parts_;
  std::map<Type, std::vector<Type>> reachable_;
  std::set<Type> inhabited_;
};

}  // namespace margay
