#include "certify/dot/proof_graph.h"

#include <absl/strings/str_cat.h>

#include <algorithm>
#include <string_view>

#include "certify/dot/label.h"
#include "certify/names/symbol_names.h"

namespace margay {
namespace {

constexpr size_t kLongestDotFormula = 900;  // In bytes. A picture is no place for more.

// Formulas as a person writes them: no types, and few parentheses.
class ReadablePrinter {
 public:
  explicit ReadablePrinter(Terms& terms) : terms_(terms), names_(terms.signature()) {}

  std::string clause(LiteralSpan literals) {
    text_ = literals.empty() ? "⊥" : "";
    for (const Literal& literal : literals) {
      if (is_full()) break;
      if (!text_.empty()) text_ += " ∨ ";
      if (literal.is_equation()) {
        infix(literal.left, literal.positive ? " = " : " ≠ ", literal.right);
      } else {
        print(literal.positive ? literal.left : terms_.negation(literal.left),
              literals.size() == 1 ? Place::kAlone : Place::kOperand);
      }
    }
    return is_full() ? text_ + " …" : text_;
  }

 private:
  enum class Place : uint8_t { kAlone, kOperand, kArgument };

  static const char* sign_of(Logic logic) {
    constexpr const char* kSigns[] = {"", "⊤", "⊥", "¬", "∧", "∨", "⇒", "⇔", "=", "∀", "∃", "ε"};
    return kSigns[static_cast<size_t>(logic)];
  }

  bool is_full() const { return text_.size() > kLongestDotFormula; }

  void print(Term term, Place place) {
    if (is_full()) return;
    const bool is_loose =
        term->is_lambda() || (term->is_formula() && term->arity > 0 && !term->is(Logic::kNot));
    const bool bracketed =
        place == Place::kArgument ? term->arity > 0 : place == Place::kOperand && is_loose;
    if (bracketed) text_ += '(';
    if (term->is_lambda()) {
      binder("λ", term);
    } else if (term->is(Logic::kForall) || term->is(Logic::kExists)) {
      binder(sign_of(term->logic), term->argument(0));
    } else if (term->is(Logic::kNot)) {
      text_ += "¬";
      print(term->argument(0), Place::kOperand);
    } else if (is_loose) {
      infix(term->argument(0), absl::StrCat(" ", sign_of(term->logic), " "), term->argument(1));
    } else {
      application(term);
    }
    if (bracketed && !is_full()) text_ += ')';
  }

  void infix(Term left, std::string_view sign, Term right) {
    print(left, Place::kOperand);
    if (!is_full()) text_ += sign;
    print(right, Place::kOperand);
  }

  void binder(const char* sign, Term function) {
    absl::StrAppend(&text_, sign, "Y", depth_++, ". ");
    print(terms_.body_of(function), Place::kAlone);
    --depth_;
  }

  void application(Term term) {
    if (term->is_flex()) {
      absl::StrAppend(&text_, "X", term->index);
    } else if (term->kind == TermKind::kBound) {
      absl::StrAppend(&text_, "Y", depth_ - 1 - term->index);
    } else if (term->is_truth_value()) {
      text_ += sign_of(term->logic);
    } else if (term->logic != Logic::kNone) {
      absl::StrAppend(&text_, "(", sign_of(term->logic), ")");
    } else {
      text_ += names_.of(term->symbol()->declaration).substr(0, kLongestDotFormula);
    }
    for (Term argument : term->arguments()) {
      if (!is_full()) text_ += ' ';
      print(argument, Place::kArgument);
    }
  }

  Terms& terms_;
  SymbolNames names_;
  std::string text_;
  uint32_t depth_ = 0;
};

std::string dot_heading(const Step& step) {
  if (step.input() == nullptr) return std::string(name_of(step.rule));
  if (step.input()->source == nullptr) return "negated conjecture";
  return printable_ascii(step.input()->source->name.substr(0, kLongestDotFormula));
}

const char* dot_colour(const Clause& clause, const Clause* refutation) {
  if (&clause == refutation) return "#f8d7d4";
  if (clause.step().input() == nullptr) return "white";
  return clause.from_goal() ? "#fdf0c8" : "#dcebf8";
}

}  // namespace

std::string write_dot(const Clauses& clauses, const Clause* refutation) {
  ReadablePrinter printer(clauses.terms());
  std::string graph =
      "digraph refutation {\n"
      "  node [shape=box, style=\"rounded,filled\", fontname=\"sans-serif\", fontsize=11];\n";
  for (const Clause* clause : ancestors(refutation)) {
    absl::StrAppend(&graph, "  c", clause->id(), " [label=\"",
                    dot_label(dot_heading(clause->step())), "\\n",
                    dot_label(printer.clause(clauses.statement(*clause))), "\", fillcolor=\"",
                    dot_colour(*clause, refutation), "\"];\n");
    for (const Premise& premise : clause->step().premises) {
      absl::StrAppend(&graph, "  c", premise.clause->id(), " -> c", clause->id(), ";\n");
    }
  }
  return graph + "}\n";
}

}  // namespace margay
