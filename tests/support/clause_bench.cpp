#include "support/clause_bench.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "support/vocabulary.h"

namespace margay {
namespace {

std::string bench_declarations() { return std::string(kVocabulary) + std::string(kNewSymbols); }

std::string bench_type_text(Type type) {
  if (!type->is_arrow()) return type->boolean ? "o" : "i";
  return "(" + bench_type_text(type->domain()) + bench_type_text(type->codomain()) + ")";
}

// Numbers variables and new symbols as it meets them.
class RenamingPrinter {
 public:
  std::string print(Term term) {
    if (term->is_lambda()) return "(λ " + print(term->body()) + ")";
    std::string text = print_head(term->head());
    for (Term argument : term->arguments()) text += " " + print(argument);
    return term->arity == 0 ? text : "(" + text + ")";
  }

  std::string print(const Literal& literal) {
    const std::string text = (literal.positive ? " +" : " -") + print(literal.left);
    return literal.is_equation() ? text + "≃" + print(literal.right) : text;
  }

 private:
  std::string print_head(Term head) {
    if (head->kind == TermKind::kBound) return "#" + std::to_string(head->index);
    if (head->is_constant_headed()) {
      const Declaration& declaration = *head->symbol()->declaration;
      if (head->symbol()->definition == nullptr && !declaration.name.starts_with("new_")) {
        return declaration.name;
      }
    }
    const auto number = std::ranges::find(met_, head) - met_.begin();
    if (number == std::ssize(met_)) met_.push_back(head);
    return (head->is_flex() ? "X" : "new") + std::to_string(number) + bench_type_text(head->type);
  }

  std::vector<Term> met_;
};

// The least of all the ways to write the clause.
std::string canonical_clause_text(Rule rule, LiteralSpan literals) {
  std::vector<size_t> order(literals.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<std::string> texts;
  do {
    for (uint32_t flips = 0; flips < 1U << literals.size(); ++flips) {
      RenamingPrinter printer;
      std::string& text = texts.emplace_back("\n" + std::string(name_of(rule)) + ":");
      for (const size_t i : order) {
        const bool flip = literals[i].is_equation() && (flips >> i & 1) != 0;
        text += printer.print(flip ? literals[i].flipped() : literals[i]);
      }
    }
  } while (std::ranges::next_permutation(order).found);
  return std::ranges::min(texts);
}

std::string sorted_clause_texts(std::vector<std::string> texts) {
  std::ranges::sort(texts);
  return absl::StrJoin(texts, "");
}

}  // namespace

ClauseBench::ClauseBench() : vocabulary(bench_declarations()) {
  // The ordering ranks symbols by age, so this makes a < b < c < … whatever a test mentions first.
  for (const Declaration* symbol : vocabulary.problem().declarations) {
    vocabulary.constant(symbol->name);
  }
}

Term ClauseBench::term(std::string_view thf) {
  const std::string side = "(" + std::string(thf) + ")";
  ParsedProblem scratch(bench_declarations() + "thf(term,axiom,! [" + std::string(kFreeVariables) +
                        "] : (" + side + " = " + side + ")).");
  Term matrix = adopt(scratch.formula("term"));
  TermList variables;
  for (; matrix->is(Logic::kForall); matrix = terms.body_of(matrix->argument(0))) {
    const auto index = static_cast<uint32_t>(variables.size());
    variables.push_back(terms.variable(index, matrix->argument(0)->type->domain()));
  }
  return terms.open(matrix->argument(0), variables);
}

LiteralList ClauseBench::literals(std::string_view text) {
  LiteralList result;
  const std::vector<std::string> parts = absl::StrSplit(std::string(text), ';', absl::SkipEmpty());
  for (std::string part : parts) {
    absl::StripAsciiWhitespace(&part);
    if (part[0] != '+' && part[0] != '-') throw std::invalid_argument("no polarity: " + part);
    const std::vector<std::string> sides = absl::StrSplit(part.substr(1), "≃");
    result.push_back({term(sides[0]), sides.size() > 1 ? term(sides[1]) : nullptr, part[0] == '+'});
  }
  return result;
}

const Clause* ClauseBench::clause(std::string_view text) {
  return clauses.derive(literals(text), {.rule = Rule::kInput});
}

std::string ClauseBench::exactly(Rule rule, std::initializer_list<std::string_view> conclusions) {
  std::vector<std::string> texts;
  for (const std::string_view text : conclusions) {
    texts.push_back(canonical_clause_text(rule, literals(text)));
  }
  return sorted_clause_texts(std::move(texts));
}

std::string ClauseBench::got(const ClauseList& conclusions) {
  std::vector<std::string> texts;
  for (const Clause* conclusion : conclusions) texts.push_back(got(conclusion));
  return sorted_clause_texts(std::move(texts));
}

std::string ClauseBench::got(const Clause* conclusion) {
  if (conclusion == nullptr) return "";
  return canonical_clause_text(conclusion->step().rule, conclusion->literals());
}

std::string ClauseBench::show(Term term) { return RenamingPrinter().print(term); }

// The reader makes a new signature for each text, so what it reads is rebuilt over ours.
Term ClauseBench::adopt(Term foreign) {
  if (foreign->is_lambda()) {
    return terms.lambda(adopt(foreign->type->domain()), adopt(foreign->body()));
  }
  Term head = nullptr;
  if (foreign->kind == TermKind::kBound) {
    head = terms.bound(foreign->index, adopt(foreign->head()->type));
  } else if (foreign->logic == Logic::kNone) {
    head = vocabulary.constant(foreign->symbol()->declaration->name);
  } else {
    const std::vector<Type>& types = foreign->symbol()->type_arguments;
    Type type = types.empty() ? nullptr : adopt(types[0]);
    head = terms.constant(terms.signature().logical(foreign->logic, type));
  }
  TermList arguments;
  for (Term argument : foreign->arguments()) arguments.push_back(adopt(argument));
  return terms.apply(head, arguments);
}

Type ClauseBench::adopt(Type foreign) {
  if (!foreign->is_arrow()) return vocabulary.type(foreign->boolean ? "$o" : "$i");
  return terms.types().arrow(adopt(foreign->domain()), adopt(foreign->codomain()));
}

}  // namespace margay
