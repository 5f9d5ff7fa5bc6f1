#include "trusted/tptp/parser.h"

#include <algorithm>
#include <array>
#include <utility>

namespace margay::tptp {
namespace {

using enum TokenKind;

bool is_word_token(TokenKind kind) { return kind >= kLowerWord && kind <= kReal; }
bool is_connective_token(TokenKind kind) { return kind >= kAnd && kind <= kNotEquals; }
bool is_binder_token(TokenKind kind) { return kind >= kForall && kind <= kForallType; }
bool is_operator_term_token(TokenKind kind) { return kind >= kForallTerm && kind <= kEqualsTerm; }

// Whether the [ that has just been read starts [x, y] := …, rather than a list of definitions.
bool opens_symbols(Lexer ahead) {
  if (ahead.next().kind == kOpenList) return false;
  const TokenKind second = ahead.next().kind;
  return second == kComma || second == kCloseList;
}

std::string_view construct_out_of_scope(TokenKind kind) {
  switch (kind) {
    case kExistsType:
      return "existential types (?*)";
    case kPlus:
      return "union types (+)";
    case kSubtype:
      return "subtypes (<<)";
    case kSequent:
      return "sequents (-->)";
    case kIdentical:
      return "identities (==) outside a logic specification";
    case kHash:
      return "epsilon terms (#)";
    case kOtherShortConnective:
      return "the non-classical connectives {.} and (.)";
    default:
      return {};
  }
}

constexpr auto kRoleWords = std::to_array<std::pair<std::string_view, Role>>({
    {"axiom", Role::kAxiom},
    {"definition", Role::kDefinition},
    {"hypothesis", Role::kHypothesis},
    {"assumption", Role::kHypothesis},
    {"conjecture", Role::kConjecture},
    {"question", Role::kConjecture},
    {"negated_conjecture", Role::kNegatedConjecture},
    {"lemma", Role::kAxiom},
    {"theorem", Role::kAxiom},
    {"corollary", Role::kAxiom},
    {"plain", Role::kAxiom},
    {"interpretation", Role::kAxiom},
    {"fi_domain", Role::kAxiom},
    {"fi_functors", Role::kAxiom},
    {"fi_predicates", Role::kAxiom},
});

}  // namespace

Parser::Parser(const Source& source, SyntaxStore& store, const ReadLimits& limits, Logics logics)
    : source_(source),
      store_(store),
      limits_(limits),
      logics_(logics),
      lexer_(source),
      token_(lexer_.next()) {}

std::variant<Statement, Include> Parser::next() {
  if (token_.text == "include") return include();
  return annotated_formula();
}

Include Parser::include() {
  advance();
  expect(kOpen, "'('");
  if (token_.kind != kQuoted && token_.kind != kLowerWord) {
    fail_expecting("a file name in single quotes");
  }
  Include directive{.offset = token_.offset};
  directive.path = store_.unquoted(advance());
  if (accept(kComma) && !accept(kStar)) {
    expect(kOpenList, "a list of formula names");
    directive.selection.emplace();
    do {
      directive.selection->push_back(name());
    } while (accept(kComma));
    expect(kCloseList, "',' or ']'");
  }
  if (accept(kComma)) refuse("includes into a name space");
  expect(kClose, "')'");
  full_stop();
  return directive;
}

Statement Parser::annotated_formula() {
  const std::string_view language = token_.text;
  dialect_ = dialect();
  Statement statement{.source = &source_, .dialect = dialect_, .wording = {language}};
  expect(kOpen, "'('");
  statement.name = name();
  expect(kComma, "','");
  statement.wording.role = token_.text;
  const std::optional<Role> formula_role = role();
  statement.subrole = subrole();
  expect(kComma, "','");
  statement.role = formula_role.value_or(Role::kAxiom);
  statement.is_usually_local =
      statement.role == Role::kConjecture || statement.wording.role == "hypothesis";
  const uint32_t start = token_.offset;
  repairs_.clear();
  is_beyond_repair_ = false;
  if (statement.wording.role == "logic") {
    statement.body = logic_specification();
  } else {
    statement.body = formula_role ? formula() : typing();
  }
  statement.wording.text = std::string_view(source_.text).substr(start, previous_end_ - start);
  if (!repairs_.empty()) statement.wording.text = store_.copy(repaired(start, previous_end_, 0));
  if (is_beyond_repair_) statement.wording.text = {};
  statement.regrouped = std::exchange(regrouped_, {});
  if (token_.kind == kColon && formula_role) {
    fail_expecting("')'", "a declaration has the role 'type'");
  }
  if (accept(kComma)) skip_annotations();
  expect(kClose, "')'");
  full_stop();
  return statement;
}

Dialect Parser::dialect() {
  const std::string_view word = token_.text;
  if (word == "tpi") refuse("process instructions (tpi)");
  if (word != "thf" && word != "tff" && word != "tcf" && word != "fof" && word != "cnf") {
    fail_expecting("thf, tff, tcf, fof, cnf or include",
                   token_.kind == kHash ? "a comment starts with '%'" : "");
  }
  advance();
  if (word == "thf") return Dialect::kThf;
  if (word == "fof") return Dialect::kFof;
  return word == "cnf" ? Dialect::kCnf : Dialect::kTff;
}

std::optional<Role> Parser::role() {
  if (token_.text == "unknown") {
    source_.fail(Status::kInputError, token_.offset,
                 "the role 'unknown' does not say whether to assume the formula or to prove it",
                 "write axiom or conjecture");
  }
  std::optional<Role> meaning;
  if (token_.text != "type" && token_.text != "logic") {
    const auto* entry = std::ranges::find(kRoleWords, token_.text, [](auto& r) { return r.first; });
    if (entry == kRoleWords.end()) fail_expecting("a role such as axiom, conjecture or type");
    meaning = entry->second;
  }
  advance();
  return meaning;
}

std::string_view Parser::subrole() {
  if (!accept(kMinus) && !token_.text.starts_with('-')) return {};
  const uint32_t start = token_.offset;
  for (size_t open = 0; (open > 0 || token_.kind != kComma) && !at_end(); advance()) {
    if (token_.kind == kOpen || token_.kind == kOpenList || token_.kind == kOpenBox) ++open;
    if (token_.kind == kClose || token_.kind == kCloseList) {
      if (open-- == 0) break;
    }
  }
  return std::string_view(source_.text).substr(start, std::max(previous_end_, start) - start);
}

FormulaName Parser::name() {
  if (token_.kind != kLowerWord && token_.kind != kQuoted && token_.kind != kInteger) {
    fail_expecting("a name", token_.kind == kUpperWord
                                 ? "a name starts with a lower-case letter, or is in single quotes"
                                 : "");
  }
  const Token word = advance();
  return {store_.unquoted(word), word.kind == kInteger};
}

// Only brackets are matched, up to the one that closes the annotated formula.
void Parser::skip_annotations() {
  if (token_.kind == kClose) fail_expecting("a source");
  std::vector<TokenKind> closers = {kClose};
  for (; closers.size() > 1 || token_.kind != kClose; advance()) {
    const TokenKind kind = token_.kind;
    if (kind == kOpen || kind == kOpenList || kind == kOpenBox) {
      closers.push_back(kind == kOpen ? kClose : kCloseList);
    } else if (kind == closers.back()) {
      closers.pop_back();
    } else if (kind == kClose || kind == kCloseList || kind == kStop || kind == kEnd) {
      fail_expecting(closers.back() == kClose ? "')'" : "']'");
    }
  }
}

void Parser::full_stop() {
  if (accept(kStop)) return;
  const bool closed_early = token_.kind == kClose || is_infix(token_.kind);
  source_.fail(Status::kSyntaxError, previous_end_, "expected '.', found " + found(),
               closed_early ? "there is a ')' too many before this point"
                            : "a full stop is missing at the end of the formula");
}

const Syntax* Parser::typing() {
  size_t open = 0;
  while (accept(kOpen)) ++open;
  if (token_.kind == kUpperWord || !is_word_token(token_.kind)) {
    fail_expecting("a symbol to declare",
                   token_.kind == kUpperWord ? "a capital letter starts a variable" : "");
  }
  const Token symbol = advance();
  expect(kColon, "':' and a type");
  const Syntax* declared = type();
  for (; open > 0; --open) expect(kClose, "')'");
  return store_.make({SyntaxKind::kTyping, symbol.kind, symbol.offset, store_.intern(symbol)},
                     {&declared, 1});
}

const Syntax* Parser::type() {
  const bool was_in_type = std::exchange(is_in_type_, true);
  const Syntax* read = formula();
  is_in_type_ = was_in_type;
  return read;
}

const Syntax* Parser::formula() {
  const uint32_t start = token_.offset;
  const Syntax* first = unit();
  return is_infix(token_.kind) ? chain(first, start) : first;
}

const Syntax* Parser::unit(bool follows_apply) {
  const Syntax* left = operand(true);
  reject_infix_operator();
  if (token_.kind != kEquals && token_.kind != kNotEquals) return left;
  const TokenKind relation = advance().kind;
  const std::array sides = {left, operand(false)};
  reject_infix_operator();
  const bool is_bare = follows_apply || token_.kind == kApply;
  return store_.make(
      {is_bare ? SyntaxKind::kBareEquation : SyntaxKind::kEquation, relation, left->offset}, sides);
}

// In thf and tff, * and > may join types that are passed as arguments.
void Parser::reject_infix_operator() const {
  if (is_in_type_ || token_.text.empty()) return;
  const bool is_sign = token_.kind != kSequent && (token_.text[0] == '+' || token_.text[0] == '-');
  const bool joins_types = token_.kind == kStar || token_.kind == kArrow;
  if (is_sign || (joins_types && dialect_ >= Dialect::kFof)) fail_on_infix(source_, token_.offset);
}

const Syntax* Parser::operand(bool takes_equation) {
  const TokenKind kind = token_.kind;
  if (is_word_token(kind)) return word_or_call();
  if (kind == kOpen) return parenthesised();
  // The grammar wants (~) @ p, but exporters leave out the parentheses.
  const bool is_applied = kind == kNot && Lexer(lexer_).next().kind == kApply;
  if (kind == kNot && !is_applied) return negation(takes_equation);
  if (is_binder_token(kind)) return binder();
  if (kind >= kBox && kind <= kOpenBrace) return modal_formula(takes_equation);
  if (kind == kOpenList) return tuple();
  if (!is_applied && !is_operator_term_token(kind)) fail_expecting("a formula, term or type");
  require_thf();
  return store_.make({SyntaxKind::kOperator, kind, advance().offset});
}

// ~ a = b is ~ (a = b), as in FOF. Where (~ a) = b is well typed too, it means the same.
const Syntax* Parser::negation(bool takes_equation) {
  descend();
  const uint32_t offset = advance().offset;
  const Syntax* negated = takes_equation ? unit() : operand(false);
  --depth_;
  return store_.make({SyntaxKind::kConnective, kNot, offset}, {&negated, 1});
}

const Syntax* Parser::binder() {
  if (token_.kind >= kLambda && token_.kind <= kDescription) require_thf();
  const Token sign = advance();
  const size_t start = pending_.size();
  const size_t outer_depth = depth_;
  expect(kOpenList, "'[' and the variables");
  do {
    descend();
    if (token_.kind != kUpperWord) {
      fail_expecting("a variable",
                     token_.kind == kLowerWord ? "a variable starts with a capital letter" : "");
    }
    const Token variable = advance();
    const size_t type_start = pending_.size();
    if (accept(kColon)) {
      const Syntax* range = type();
      pending_.push_back(range);
    } else if (dialect_ == Dialect::kThf) {
      fail_expecting("':' and a type", "in thf every variable is given its type, as in [X: $i]");
    }
    const Syntax* typed = finish(
        {SyntaxKind::kTyping, kUpperWord, variable.offset, store_.intern(variable)}, type_start);
    pending_.push_back(typed);
  } while (accept(kComma));
  expect(kCloseList, "',' or ']'");
  expect(kColon, "':'");
  const Syntax* body = unit();
  pending_.push_back(body);
  depth_ = outer_depth;
  return finish({SyntaxKind::kBinder, sign.kind, sign.offset}, start);
}

const Syntax* Parser::parenthesised() {
  const uint32_t offset = advance().offset;
  const TokenKind kind = token_.kind;
  if ((kind == kNot || is_connective_token(kind)) && Lexer(lexer_).next().kind == kClose) {
    require_thf();
    advance();
    advance();
    return store_.make({SyntaxKind::kOperator, kind, offset});
  }
  descend();
  const Syntax* inner = formula();
  --depth_;
  expect(kClose, "')'");
  return inner;
}

const Syntax* Parser::tuple() {
  if (dialect_ >= Dialect::kFof) refuse("tuples outside tff and thf");
  const uint32_t offset = advance().offset;
  const size_t start = pending_.size();
  if (!accept(kCloseList)) push_items(kCloseList);
  return finish({SyntaxKind::kList, kOpenList, offset}, start);
}

void Parser::push_items(TokenKind closer) {
  const size_t outer_depth = depth_;
  do {
    descend();
    const Syntax* item = formula();
    pending_.push_back(item);
  } while (accept(kComma));
  expect(closer, closer == kClose ? "',' or ')'" : "',' or ']'");
  depth_ = outer_depth;
}

const Syntax* Parser::word_or_call() {
  const Token word = advance();
  const WordId id = store_.intern(word);
  if (id == SyntaxStore::kLet) return let(word.offset);
  const TokenKind kind = word.kind == kQuoted ? kLowerWord : word.kind;
  const Syntax* head = store_.make({SyntaxKind::kWord, kind, word.offset, id});
  if (!accept(kOpen)) return head;
  const size_t start = pending_.size();
  pending_.push_back(head);
  push_items(kClose);
  return finish({SyntaxKind::kApplication, kOpen, word.offset}, start);
}

const Syntax* Parser::let(uint32_t offset) {
  const size_t start = pending_.size();
  const size_t outer_depth = depth_;
  expect(kOpen, "'('");
  one_or_list(&Parser::typing, token_.kind == kOpenList);
  const size_t symbols = pending_.size() - start;
  expect(kComma, "','");
  one_or_list(&Parser::definition, token_.kind == kOpenList && !opens_symbols(lexer_));
  size_t defined = 0;
  for (size_t i = start + symbols; i < pending_.size(); ++i) {
    const Syntax& left = pending_[i]->child(0);
    defined += left.kind == SyntaxKind::kList ? left.count : 1;
  }
  if (defined != symbols) {
    source_.fail(Status::kSyntaxError, offset, "$let needs one definition for each symbol");
  }
  expect(kComma, "','");
  const Syntax* body = formula();
  pending_.push_back(body);
  expect(kClose, "')'");
  depth_ = outer_depth;
  return finish({SyntaxKind::kLet, kDollarWord, offset}, start);
}

const Syntax* Parser::definition() {
  const Syntax* left = formula();
  expect(kAssign, "':='");
  return store_.make({SyntaxKind::kDefinition, kAssign, left->offset}, std::array{left, formula()});
}

void Parser::one_or_list(const Syntax* (Parser::*item)(), bool is_list) {
  if (is_list) advance();
  do {
    descend();
    const Syntax* node = (this->*item)();
    pending_.push_back(node);
  } while (is_list && accept(kComma));
  if (is_list) expect(kCloseList, "',' or ']'");
}

Token Parser::advance() {
  previous_end_ = token_.end();
  if (token_.kind <= kUpperWord && token_.text.find('$') != std::string_view::npos) {
    is_beyond_repair_ |= token_.kind == kUpperWord;
    repairs_.insert(repairs_.end(), {{token_.offset, Repair::kOpeningQuote},
                                     {token_.end(), Repair::kClosingQuote}});
  }
  return std::exchange(token_, lexer_.next());
}

bool Parser::accept(TokenKind kind) {
  if (token_.kind != kind) return false;
  advance();
  return true;
}

void Parser::expect(TokenKind kind, std::string_view expected) {
  if (accept(kind)) return;
  if (kind != kClose) fail_expecting(expected);
  if (token_.kind == kStop || at_end()) fail_expecting(expected, "a '(' is still open");
  const bool is_operand =
      is_word_token(token_.kind) || token_.kind == kOpen || is_binder_token(token_.kind);
  if (!is_operand) fail_expecting(expected);
  const std::string_view word = token_.text;
  if (word == "thf" || word == "tff" || word == "fof" || word == "cnf") {
    fail_expecting(expected, "the formula before this one does not end in ').'");
  }
  fail_expecting(expected, dialect_ == Dialect::kThf
                               ? "is an '@' missing? An application is written f @ x"
                               : "is a connective or a comma missing?");
}

void Parser::descend() {
  if (++depth_ <= limits_.nesting) return;
  source_.fail(Status::kInputError, token_.offset,
               "nesting passes the limit of " + std::to_string(limits_.nesting) + " levels");
}

const Syntax* Parser::finish(Syntax node, size_t start) {
  const Syntax* made = store_.make(node, SyntaxSpan(pending_).subspan(start));
  pending_.resize(start);
  return made;
}

std::string Parser::found() const { return at_end() ? "the end of the file" : quoted(token_.text); }

void Parser::fail_expecting(std::string_view expected, std::string_view hint) const {
  const std::string_view construct = construct_out_of_scope(token_.kind);
  if (!construct.empty() && hint.empty()) refuse(construct);
  source_.fail(Status::kSyntaxError, at_end() ? previous_end_ : token_.offset,
               "expected " + std::string(expected) + ", found " + found(), hint);
}

void Parser::refuse(std::string_view construct) const {
  source_.fail(Status::kInappropriate, token_.offset, std::string(construct) + " are out of scope");
}

void Parser::require_thf() const {
  if (dialect_ == Dialect::kThf) return;
  source_.fail(Status::kSyntaxError, token_.offset,
               "a first-order formula cannot contain " + found() + " in this place",
               "higher-order formulas are written in thf(...)");
}

}  // namespace margay::tptp
