// Terms as plain data, for the way from a worker to the process that forked it.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>
#include <vector>

#include "kernel/term.h"

namespace margay {

// It points to types and declarations of the problem, which a fork leaves at their addresses.
struct PackedTerms {
  struct Node {
    TermKind kind = TermKind::kConstant;
    Operator op = Operator::kNone;
    uint32_t arity = 0;
    uint32_t index = 0;
    const Declaration* declaration = nullptr;
  };

  // Each is in prefix order.
  std::vector<Node> nodes;
  std::vector<const TypeConstructor*> types;  // Null for an arrow.
  std::vector<std::string> numerals;

  static auto fields(auto& self) { return std::tie(self.nodes, self.types, self.numerals); }
};

// The signature had `shared_declarations` named ones at the fork. Throws std::logic_error if a term
// has a later one, other than of arithmetic.
PackedTerms pack(Terms& terms, TermSpan list, size_t shared_declarations);
TermList unpack(Terms& terms, const PackedTerms& packed);

}  // namespace margay
