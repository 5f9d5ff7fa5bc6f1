// TPTP has no precedence: one operator joins the operands, and is repeated only if it is
// associative. Exporters leave out brackets all the same, so Margay adds those on which all agree.
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <array>

#include "trusted/tptp/parser.h"

namespace margay::tptp {
namespace {

// 0 for =>, <=> and the others that are not associative.
int tightness(TokenKind joint) {
  constexpr std::array kLoosestFirst = {TokenKind::kOr, TokenKind::kAnd, TokenKind::kArrow,
                                        TokenKind::kStar, TokenKind::kApply};
  const auto* found = std::ranges::find(kLoosestFirst, joint);
  return found == kLoosestFirst.end() ? 0 : static_cast<int>(found - kLoosestFirst.begin()) + 1;
}

// For two joints of one chain, neither of which is @.
bool have_agreed_order(TokenKind first, TokenKind second) {
  const auto is_negated = [](TokenKind kind) {
    return kind == TokenKind::kNor || kind == TokenKind::kNand;
  };
  return (first > TokenKind::kApply) == (second > TokenKind::kApply) && !is_negated(first) &&
         !is_negated(second) && tightness(first) + tightness(second) > 0;
}

std::string in_one_line(const std::string& text) {
  return absl::StrJoin(absl::StrSplit(text, absl::ByAnyChar(" \t\r\n"), absl::SkipEmpty()), " ");
}

}  // namespace

const Syntax* Parser::chain(const Syntax* first, uint32_t start) {
  const size_t outer_depth = depth_;
  std::vector<Link> links = {{{}, first, start, previous_end_}};
  while (is_infix(token_.kind)) {
    if (token_.kind == TokenKind::kEquals || token_.kind == TokenKind::kNotEquals) {
      fail_expecting("')'", "equations cannot be chained without parentheses");
    }
    if (token_.kind == TokenKind::kApply) require_thf();
    if (token_.kind >= TokenKind::kApply) descend();
    Link& link = links.emplace_back(Link{advance()});
    if (link.joint.kind == TokenKind::kArrow && token_.kind == TokenKind::kEquals)
      fail_on_infix(source_, link.joint.offset);
    link.start = token_.offset;
    link.operand = unit(link.joint.kind == TokenKind::kApply);
    link.end = previous_end_;
  }
  depth_ = outer_depth;
  expect_one_reading(links);
  const size_t earlier_repairs = repairs_.size();
  const Syntax* whole = grouped(links, false);
  if (repairs_.size() > earlier_repairs && regrouped_.empty()) {
    regrouped_ = store_.copy(in_one_line(repaired(start, previous_end_, earlier_repairs)));
  }
  return whole;
}

void Parser::expect_one_reading(std::span<const Link> links) const {
  const auto text = [&](uint32_t from, uint32_t to) {
    return source_.text.substr(from, to - from);
  };
  std::vector<const Link*> kinds;  // The first with each joint.
  for (const Link& link : links.subspan(1)) {
    if (link.joint.kind == TokenKind::kApply) continue;
    bool is_new = true;
    for (const Link* earlier : kinds) {
      is_new &= earlier->joint.kind != link.joint.kind;
      if (have_agreed_order(earlier->joint.kind, link.joint.kind)) continue;
      const uint32_t start = links.front().start;
      const uint32_t middle = (&link - 1)->end;
      const uint32_t end = links.back().end;
      source_.fail(
          Status::kSyntaxError, link.joint.offset,
          quoted(link.joint.text) + " cannot follow " + quoted(earlier->joint.text) +
              " without parentheses",
          absl::StrCat("provers differ on this: write ",
                       quoted(in_one_line("(" + text(start, middle) + ")" + text(middle, end))),
                       " or ",
                       quoted(in_one_line(text(start, earlier->start) + "(" +
                                          text(earlier->start, end) + ")"))));
    }
    if (is_new) kinds.push_back(&link);
  }
}

const Syntax* Parser::grouped(std::span<const Link> links, bool is_operand) {
  if (links.size() == 1) return links[0].operand;
  if (is_operand) {
    repairs_.insert(repairs_.end(), {{links.front().start, Repair::kOpeningBracket},
                                     {links.back().end, Repair::kClosingBracket}});
  }
  TokenKind loosest = links[1].joint.kind;
  for (const Link& link : links.subspan(2)) {
    if (link.joint.kind != loosest && tightness(link.joint.kind) < tightness(loosest))
      loosest = link.joint.kind;
  }
  const size_t start = pending_.size();
  for (size_t first = 0, next = 1; first < links.size(); ++next) {
    if (next < links.size() && links[next].joint.kind != loosest) continue;
    const Syntax* operand = grouped(links.subspan(first, next - first), true);
    pending_.push_back(operand);
    first = next;
  }
  const SyntaxKind kind =
      loosest == TokenKind::kApply ? SyntaxKind::kApplication : SyntaxKind::kConnective;
  return finish({kind, loosest, links[0].operand->offset}, start);
}

// The text between two offsets, with the repairs from number `first_repair` on.
std::string Parser::repaired(uint32_t start, uint32_t end, size_t first_repair) {
  std::sort(repairs_.begin() + static_cast<ptrdiff_t>(first_repair), repairs_.end());
  std::string text;
  for (const auto& [offset, repair] : std::span(repairs_).subspan(first_repair)) {
    text.append(source_.text, start, offset - start) += "')('"[static_cast<size_t>(repair)];
    start = offset;
  }
  return text.append(source_.text, start, end - start);
}

}  // namespace margay::tptp
