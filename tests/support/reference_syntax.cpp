#include "support/reference_syntax.h"

#include <stdexcept>

namespace margay::reference {

Tree operator_tree(Meaning meaning, const Sort& sort) {
  const Sort truth{"$o"};
  const Sort element{"A"};
  const auto at_sort = [&](Sort own) {
    return symbol_tree(std::make_shared<Symbol>(Symbol{"", {"A"}, std::move(own), meaning}),
                       {sort});
  };
  const auto plain = [&](Sort own) {
    return symbol_tree(std::make_shared<Symbol>(Symbol{"", {}, std::move(own), meaning}));
  };
  using enum Meaning;
  // clang-format off
  switch (meaning) {
    case kTrue: case kFalse: return plain(truth);
    case kNot: return plain(arrow(truth, truth));
    case kEqual: case kUnequal: return at_sort(arrow(element, arrow(element, truth)));
    case kAll: case kSome: return at_sort(arrow(arrow(element, truth), truth));
    case kChoice: case kDescription: return at_sort(arrow(arrow(element, truth), element));
    default: return plain(arrow(truth, arrow(truth, truth)));
  }
  // clang-format on
}

const char* spelling_of(Meaning meaning) {
  using enum Meaning;
  // clang-format off
  switch (meaning) {
    case kTrue: return "$true";
    case kFalse: return "$false";
    case kNot: return "~";
    case kAnd: return "&";
    case kOr: return "|";
    case kImplies: return "=>";
    case kImpliedBy: return "<=";
    case kIff: return "<=>";
    case kXor: return "<~>";
    case kNor: return "~|";
    case kNand: return "~&";
    case kEqual: return "=";
    case kUnequal: return "!=";
    case kDistinct: return "$distinct";
    case kIfThenElse: return "$ite";
    case kAll: return "!!";
    case kSome: return "??";
    case kChoice: return "@@+";
    case kDescription: return "@@-";
    case kUninterpreted: case kDistinctObject: break;
  }
  // clang-format on
  throw std::logic_error("not an operator");
}

}  // namespace margay::reference
