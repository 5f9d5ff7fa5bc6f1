#include "prover/question/packed_term.h"

#include <absl/container/flat_hash_set.h>

#include <stdexcept>

namespace margay {
namespace {

class TermPacker {
 public:
  explicit TermPacker(std::span<const Declaration* const> unshared)
      : unshared_(unshared.begin(), unshared.end()) {}

  PackedTerms finish() { return std::move(packed_); }

  void add(Term term) {
    packed_.nodes.push_back({.kind = term->kind, .arity = term->arity, .index = term->index});
    if (term->is_constant_headed()) {
      add(*term->symbol());
    } else {
      add(term->is_lambda() ? term->type->domain() : term->head()->type);
    }
    for (Term argument : term->arguments()) add(argument);
  }

 private:
  void add(const SymbolNode& symbol) {
    PackedTerms::Node& node = packed_.nodes.back();
    if (!unshared_.contains(symbol.declaration)) {
      node.declaration = symbol.declaration;
      for (Type type : symbol.type_arguments) add(type);
      return;
    }
    if (symbol.op == Operator::kNone) throw std::logic_error("a witness has an unknown symbol");
    node.op = symbol.op;
    if (symbol.op == Operator::kNumeral) packed_.numerals.push_back(symbol.value.text());
    add(symbol.op == Operator::kNumeral ? symbol.type : symbol.type->domain());
  }

  void add(Type type) {
    packed_.types.push_back(type->constructor);
    for (Type argument : type->arguments) add(argument);
  }

  absl::flat_hash_set<const Declaration*> unshared_;
  PackedTerms packed_;
};

class TermUnpacker {
 public:
  TermUnpacker(Terms& terms, const PackedTerms& packed) : terms_(terms), packed_(packed) {}

  bool is_done() const { return nodes_read_ == packed_.nodes.size(); }

  Term term() {
    const PackedTerms::Node& node = packed_.nodes.at(nodes_read_++);
    if (node.kind == TermKind::kLambda) {
      Type parameter = type();
      return terms_.lambda(parameter, term());
    }
    Term function = head(node);
    TermList arguments;
    while (arguments.size() < node.arity) arguments.push_back(term());
    return terms_.apply(function, arguments);
  }

 private:
  Term head(const PackedTerms::Node& node) {
    if (node.kind == TermKind::kVariable) return terms_.variable(node.index, type());
    if (node.kind == TermKind::kBound) return terms_.bound(node.index, type());
    Signature& signature = terms_.signature();
    if (node.declaration != nullptr) {
      return terms_.constant(
          signature.symbol(node.declaration, types(node.declaration->type_parameters.size())));
    }
    if (node.op != Operator::kNumeral) return terms_.constant(signature.operation(node.op, type()));
    return terms_.numeral(type(), Rational(mpq_class(packed_.numerals.at(numerals_read_++))));
  }

  Type type() {
    const TypeConstructor* constructor = packed_.types.at(types_read_++);
    if (constructor != nullptr) return terms_.types().base(constructor, types(constructor->arity));
    const std::vector<Type> sides = types(2);
    return terms_.types().arrow(sides[0], sides[1]);
  }

  std::vector<Type> types(size_t count) {
    std::vector<Type> list;
    while (list.size() < count) list.push_back(type());
    return list;
  }

  Terms& terms_;
  const PackedTerms& packed_;
  size_t nodes_read_ = 0;
  size_t types_read_ = 0;
  size_t numerals_read_ = 0;
};

}  // namespace

PackedTerms pack(Terms& terms, TermSpan list, size_t shared_declarations) {
  TermPacker packer(std::span(terms.signature().named_declarations()).subspan(shared_declarations));
  for (Term term : list) packer.add(term);
  return packer.finish();
}

TermList unpack(Terms& terms, const PackedTerms& packed) {
  TermList list;
  for (TermUnpacker unpacker(terms, packed); !unpacker.is_done();) list.push_back(unpacker.term());
  return list;
}

}  // namespace margay
