// What NXF and NHF add to the grammar: the logic specification, and the modal connectives.
#include <array>
#include <string>

#include "trusted/tptp/parser.h"

namespace margay::tptp {
namespace {

// Whether the parentheses that have just opened hold `word == …`, rather than a type.
bool opens_identity(Lexer ahead) {
  Token token = ahead.next();
  while (token.kind == TokenKind::kOpen) token = ahead.next();
  if (token.kind == TokenKind::kOpenBrace) {
    while (token.kind != TokenKind::kCloseBrace && token.kind != TokenKind::kEnd) {
      token = ahead.next();
    }
  }
  return ahead.next().kind == TokenKind::kIdentical;
}

}  // namespace

const Syntax* Parser::logic_specification() {
  using enum TokenKind;
  size_t open = 0;
  while (accept(kOpen)) ++open;
  // Another logic may have a syntax of its own, so it is refused before that is met.
  if (token_.kind != kDollarWord) fail_expecting("the name of a logic, such as $modal");
  if (find_logic(logics_, token_.text) == nullptr) {
    std::string names;
    for (const LogicDefinition* logic : logics_) {
      for (const std::string_view name : logic->names)
        names.append(names.empty() ? "" : ", ").append(name);
    }
    source_.fail(Status::kInappropriate, token_.offset,
                 "the non-classical logic " + found() + " is out of scope",
                 "Margay reads " + names);
  }
  const Syntax* specification = specification_item();
  if (specification->kind == SyntaxKind::kWord &&
      find_logic(logics_, store_.text(specification->word))->needs_no_keys()) {
    const Syntax* none = store_.make({SyntaxKind::kList, kOpenList, specification->offset});
    specification = store_.make({SyntaxKind::kDefinition, kIdentical, specification->offset},
                                std::array{specification, none});
  }
  if (specification->kind != SyntaxKind::kDefinition) {
    fail_expecting("'=='", "write $modal == [$modalities == $modal_system_K]");
  }
  for (; open > 0; --open) expect(kClose, "')'");
  return specification;
}

// A value, `subject == item`, or a list of items.
const Syntax* Parser::specification_item() {
  using enum TokenKind;
  const uint32_t offset = token_.offset;
  const Syntax* item = nullptr;
  descend();
  if (accept(kOpenList)) {
    const size_t start = pending_.size();
    while (token_.kind != kCloseList && (pending_.size() == start || accept(kComma))) {
      const Syntax* member = specification_item();
      pending_.push_back(member);
    }
    expect(kCloseList, "',' or ']'");
    item = finish({SyntaxKind::kList, kOpenList, offset}, start);
  } else if (token_.kind == kOpen && opens_identity(lexer_)) {
    advance();
    item = specification_item();
    expect(kClose, "')'");
  } else if (const Token sign = Lexer(lexer_).next(); token_.kind == kDollarWord &&
                                                      (sign.kind == kPlus || sign.kind == kMinus) &&
                                                      sign.offset == token_.end()) {
    // As in $modal_axiom_D+, where the sign is a direction of time.
    const Token word{kDollarWord, offset, {token_.text.data(), token_.text.size() + 1}};
    item = store_.make({SyntaxKind::kWord, kDollarWord, offset, store_.intern(word)});
    advance();
    advance();
  } else {
    item = formula();
    if (accept(kIdentical)) {
      item = store_.make({SyntaxKind::kDefinition, kIdentical, offset},
                         std::array{item, specification_item()});
    }
  }
  --depth_;
  return item;
}

// A short connective binds as ~ does. A long one takes its formula by @, which outside THF is part
// of the atom. A connective that takes no formula here is returned alone.
const Syntax* Parser::modal_formula(bool takes_equation) {
  using enum TokenKind;
  const bool is_long = token_.kind == kOpenBrace;
  const Syntax* connective = modal_connective();
  if (token_.kind == kIdentical || token_.kind == kClose) return connective;
  if (dialect_ == Dialect::kThf && token_.kind == kApply) return connective;
  if (is_long && !accept(kApply)) fail_expecting("'@'", "write {$box} @ (p), or [.] p");
  descend();
  const size_t start = pending_.size();
  pending_.push_back(connective);
  if (is_long && accept(kOpen)) {
    push_items(kClose);
  } else {
    const Syntax* argument = takes_equation && !is_long ? unit() : operand(false);
    pending_.push_back(argument);
  }
  --depth_;
  return finish({SyntaxKind::kApplication, kApply, connective->offset}, start);
}

const Syntax* Parser::modal_connective() {
  using enum TokenKind;
  const Token first = advance();
  const bool is_diamond = first.kind == kDiamond || first.kind == kOpenDiamond;
  Token name{kDollarWord, first.offset, is_diamond ? "$dia" : "$box"};
  const size_t start = pending_.size();
  if (first.kind == kOpenBrace) {
    if (token_.kind != kDollarWord) fail_expecting("the name of a connective, such as $box");
    name = advance();
    if (accept(kOpen)) {
      descend();
      do {
        const bool is_index = pending_.size() == start && accept(kHash);
        if (!is_index && token_.kind != kDollarWord) fail_expecting("'#' and an index");
        const Syntax* parameter = is_index ? modal_index() : definition();
        pending_.push_back(parameter);
      } while (accept(kComma));
      --depth_;
      expect(kClose, "')'");
    }
    expect(kCloseBrace, "'}'");
  } else if (first.kind == kOpenBox || first.kind == kOpenDiamond) {
    pending_.push_back(modal_index());
    expect(is_diamond ? kArrow : kCloseList, is_diamond ? "'>'" : "']'");
  }
  return finish({SyntaxKind::kModal, kDollarWord, first.offset, store_.intern(name)}, start);
}

const Syntax* Parser::modal_index() {
  using enum TokenKind;
  if (token_.kind < kLowerWord || token_.kind > kReal) fail_expecting("an index");
  if (Lexer(lexer_).next().kind == kOpen) refuse("compound terms as the index of a connective");
  const Token word = advance();
  return store_.make({SyntaxKind::kWord, word.kind, word.offset, store_.intern(word)});
}

}  // namespace margay::tptp
