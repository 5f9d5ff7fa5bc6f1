// What NXF and NHF add to the grammar: the logic specification, and the modal connectives.
#include <array>
#include <string>

#include "trusted/tptp/modal_words.h"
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
  if (!is_modal_logic_name(token_.text)) {
    source_.fail(Status::kInappropriate, token_.offset,
                 "the non-classical logic " + found() + " is out of scope",
                 "Margay reads $modal, $alethic_modal, $deontic_modal, $epistemic_modal and "
                 "$doxastic_modal");
  }
  const Syntax* specification = specification_item();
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
  const Syntax* argument = takes_equation && !is_long ? unit() : operand(false);
  --depth_;
  return store_.make({SyntaxKind::kApplication, kApply, connective->offset},
                     std::array{connective, argument});
}

const Syntax* Parser::modal_connective() {
  using enum TokenKind;
  const Token first = advance();
  const bool is_diamond = first.kind == kDiamond || first.kind == kOpenDiamond;
  Token name{kDollarWord, first.offset, is_diamond ? "$dia" : "$box"};
  const Syntax* index = nullptr;
  if (first.kind == kOpenBrace) {
    if (token_.kind != kDollarWord) fail_expecting("the name of a connective, such as $box");
    if (find_modal_connective(token_.text) == nullptr) {
      refuse("non-classical connectives such as " + found());
    }
    name = advance();
    if (accept(kOpen)) {
      if (token_.kind == kDollarWord) refuse("connectives with parameters other than an index");
      expect(kHash, "'#' and an index");
      index = modal_index();
      if (accept(kComma)) refuse("connectives with parameters other than an index");
      expect(kClose, "')'");
    }
    expect(kCloseBrace, "'}'");
  } else if (first.kind == kOpenBox || first.kind == kOpenDiamond) {
    index = modal_index();
    expect(is_diamond ? kArrow : kCloseList, is_diamond ? "'>'" : "']'");
  }
  return store_.make({SyntaxKind::kModal, kDollarWord, first.offset, store_.intern(name)},
                     {&index, index == nullptr ? 0U : 1U});
}

const Syntax* Parser::modal_index() {
  using enum TokenKind;
  if (token_.kind < kLowerWord || token_.kind > kReal) fail_expecting("an index");
  if (token_.kind == kUpperWord || Lexer(lexer_).next().kind == kOpen) {
    refuse("variables and compound terms as the index of a connective");
  }
  const Token word = advance();
  return store_.make({SyntaxKind::kWord, word.kind, word.offset, store_.intern(word)});
}

}  // namespace margay::tptp
