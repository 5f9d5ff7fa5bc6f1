// Recursive descent over TPTP's grammar. The dialects share one parser; types are checked later.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "trusted/tptp/lexer.h"
#include "trusted/tptp/limits.h"
#include "trusted/tptp/logic_definition.h"
#include "trusted/tptp/syntax.h"

namespace margay::tptp {

struct Include {
  uint32_t offset = 0;
  std::string_view path;
  std::optional<std::vector<FormulaName>> selection;
};

// Every function throws InputFailure at what it cannot read.
class Parser {
 public:
  Parser(const Source& source, SyntaxStore& store, const ReadLimits& limits, Logics logics = {});

  bool at_end() const { return token_.kind == TokenKind::kEnd; }
  std::variant<Statement, Include> next();

 private:
  Include include();
  Statement annotated_formula();
  Dialect dialect();
  std::optional<Role> role();  // Nothing for `type` and `logic`.
  std::string_view subrole();
  FormulaName name();
  void skip_annotations();
  void full_stop();

  const Syntax* typing();
  const Syntax* formula();
  const Syntax* type();
  const Syntax* unit(bool follows_apply = false);
  const Syntax* operand(bool takes_equation);
  const Syntax* negation(bool takes_equation);
  const Syntax* binder();
  const Syntax* parenthesised();
  const Syntax* tuple();
  const Syntax* word_or_call();
  const Syntax* let(uint32_t offset);
  const Syntax* definition();
  void one_or_list(const Syntax* (Parser::*item)(), bool is_list);
  void push_items(TokenKind closer);

  // Operands with operators between them: parser_chains.cpp.
  struct Link {
    Token joint;  // Before the operand. Not for the first.
    const Syntax* operand;
    uint32_t start;
    uint32_t end;
  };
  const Syntax* chain(const Syntax* first, uint32_t start);
  void expect_one_reading(std::span<const Link> links) const;
  const Syntax* grouped(std::span<const Link> links, bool is_operand);
  std::string repaired(uint32_t start, uint32_t end, size_t first_repair);

  // NXF and NHF: parser_non_classical.cpp.
  const Syntax* logic_specification();
  const Syntax* specification_item();
  const Syntax* modal_formula(bool takes_equation);
  const Syntax* modal_connective();
  const Syntax* modal_index();

  Token advance();
  bool accept(TokenKind kind);
  void expect(TokenKind kind, std::string_view expected);
  void descend();
  // A node whose children are those on `pending_` from `start` on.
  const Syntax* finish(Syntax node, size_t start);

  std::string found() const;
  [[noreturn]] void fail_expecting(std::string_view expected, std::string_view hint = {}) const;
  [[noreturn]] void refuse(std::string_view construct) const;
  void require_thf() const;
  void reject_infix_operator() const;

  const Source& source_;
  SyntaxStore& store_;
  const ReadLimits& limits_;
  Logics logics_;
  Lexer lexer_;
  Token token_;
  uint32_t previous_end_ = 0;
  Dialect dialect_ = Dialect::kThf;
  size_t depth_ = 0;
  bool is_in_type_ = false;
  // What the statement's text lacks to be TPTP. At one offset, they go in this order.
  enum class Repair : uint8_t { kClosingQuote, kClosingBracket, kOpeningBracket, kOpeningQuote };
  std::vector<std::pair<uint32_t, Repair>> repairs_;
  bool is_beyond_repair_ = false;
  std::string_view regrouped_;
  std::vector<const Syntax*> pending_;  // Children of the nodes being read.
};

}  // namespace margay::tptp
