#include "support/reference_tptp.h"

#include <algorithm>
#include <cctype>
#include <random>
#include <span>
#include <vector>

namespace margay::reference {
namespace {

// How much a place in the grammar takes without parentheses.
enum class Reach : uint8_t {
  kAtom,     // A side of an equation.
  kUnit,     // An operand, or the body of a binder: also a negation, a binder or an equation.
  kFormula,  // Anything.
};

bool binds_sort(const Tree& tree) {
  return tree.form == Form::kSortBinder || tree.form == Form::kTypeBinder;
}

class TptpWriter {
 public:
  TptpWriter(Dialect dialect, uint32_t seed) : engine_(seed), dialect_(dialect) {}

  std::string theory(const Theory& theory) {
    std::string declarations;
    for (const auto& [name, arity] : theory.constructors) {
      declarations +=
          annotated(name + "_sort", "type", name + (arity == 0 ? ": $tType" : ": $tType > $tType"));
    }
    int number = 0;
    for (const auto& symbol : theory.symbols) {
      if (!is_typed(dialect_) || symbol->meaning == Meaning::kDistinctObject) continue;
      std::string scheme = sort(symbol->sort);
      if (!symbol->sort_parameters.empty()) {
        scheme = "!> [A: $tType] : " + (symbol->sort.is_arrow() ? "(" + scheme + ")" : scheme);
      }
      declarations +=
          annotated("d" + std::to_string(++number), "type", word(symbol->name) + ": " + scheme);
    }
    std::string statements;
    for (const Statement& statement : theory.statements) {
      const Tree* body = &statement.formula;
      while (dialect_ == Dialect::kCnf && body->form == Form::kBinder) body = &body->parts[0];
      statements += annotated(statement.name, statement.role, text(*body, Reach::kFormula));
    }
    return one_in(4) ? statements + declarations : declarations + statements;
  }

 private:
  bool one_in(uint32_t cases) { return engine_() % cases == 0; }

  std::string annotated(const std::string& name, const std::string& role, const std::string& body) {
    const char* language = is_higher_order(dialect_)   ? "thf("
                           : is_typed(dialect_)        ? "tff("
                           : dialect_ == Dialect::kFof ? "fof("
                                                       : "cnf(";
    const char* end = one_in(8) ? ", file('a).p', b), [note([$false])]). % ).\n" : ").\n";
    return language + name + ", " + role + ", " + body + end;
  }

  std::string word(const std::string& name) {
    if (name[0] == '"') return name;
    const bool is_plain = std::islower(name[0]) != 0 && name.find_first_of(" '") == name.npos;
    if (is_plain && !one_in(10)) return name;
    std::string quoted = "'";
    for (const char letter : name) quoted += letter == '\'' ? "\\'" : std::string(1, letter);
    return quoted + "'";
  }

  std::string sort(const Sort& whole, bool is_operand = false) const {
    if (whole.arguments.empty()) return whole.name;
    if (!is_higher_order(dialect_)) return first_order_sort(whole);
    const std::string text = whole.is_arrow()
                                 ? sort(whole.domain(), true) + " > " +
                                       sort(whole.codomain(), !whole.codomain().is_arrow())
                                 : whole.name + " @ " + sort(whole.arguments[0], true);
    return is_operand ? "(" + text + ")" : text;
  }

  std::string first_order_sort(const Sort& whole) const {
    if (!whole.is_arrow()) return whole.name + "(" + sort(whole.arguments[0]) + ")";
    std::string domains = sort(whole.domain());
    const Sort* rest = &whole.codomain();
    if (!rest->is_arrow()) return domains + " > " + sort(*rest);
    for (; rest->is_arrow(); rest = &rest->codomain()) domains += " * " + sort(rest->domain());
    return "(" + domains + ") > " + sort(*rest);
  }

  struct Phrase {
    std::string text;
    Reach needs = Reach::kAtom;
  };

  std::string text(const Tree& tree, Reach reach) {
    const Phrase made = phrase(tree);
    const bool may_bracket = made.needs != Reach::kAtom && dialect_ != Dialect::kCnf;
    return made.needs > reach || (may_bracket && one_in(6)) ? "(" + made.text + ")" : made.text;
  }

  Phrase phrase(const Tree& tree) {
    switch (tree.form) {
      case Form::kSymbol:
      case Form::kVariable:
        return application(tree, {});
      case Form::kApply:
        return application(tree.parts[0], std::span(tree.parts).subspan(1));
      case Form::kConnective:
        return connective(tree);
      case Form::kLet:
        return let(tree);
      default:
        return binder(tree);
    }
  }

  Phrase application(const Tree& head, std::span<const Tree> arguments) {
    std::vector<std::string> parts;
    if (head.form == Form::kSymbol) {
      parts.push_back(symbol(*head.symbol));
      const bool may_infer = head.symbol->name.empty() && !arguments.empty();
      if (!head.sorts.empty() && !(may_infer && (dialect_ == Dialect::kTh0 || one_in(3)))) {
        if (head.symbol->meaning == Meaning::kEqual) parts[0] = "(@=)";
        parts.push_back(sort(head.sorts[0], true));
      }
    } else {
      parts.push_back(head.form == Form::kVariable ? head.name : text(head, Reach::kUnit));
    }
    const Reach reach = is_higher_order(dialect_) ? Reach::kUnit : Reach::kFormula;
    for (const Tree& argument : arguments) parts.push_back(text(argument, reach));
    if (parts.size() == 1) return {parts[0]};
    if (is_higher_order(dialect_)) return {joined(parts, " @ "), Reach::kFormula};
    return {parts[0] + "(" + joined(std::span(parts).subspan(1), ", ") + ")"};
  }

  std::string symbol(const Symbol& declared) {
    if (!declared.name.empty()) return word(declared.name);
    const std::string spelling = spelling_of(declared.meaning);
    return spelling[0] == '$' ? spelling : "(" + spelling + ")";
  }

  Phrase connective(const Tree& tree) {
    const std::string sign = spelling_of(tree.meaning);
    switch (tree.meaning) {
      case Meaning::kNot:
        return {"~ " + text(tree.parts[0], Reach::kUnit), Reach::kUnit};
      case Meaning::kEqual:
      case Meaning::kUnequal:
        return {list(tree.parts, " " + sign + " ", Reach::kAtom), Reach::kUnit};
      case Meaning::kIfThenElse:
      case Meaning::kDistinct:
        if (is_higher_order(dialect_) && one_in(2)) {
          return {sign + " @ " + list(tree.parts, " @ ", Reach::kUnit), Reach::kFormula};
        }
        return {sign + "(" + list(tree.parts, ", ", Reach::kFormula) + ")"};
      default:
        return {list(tree.parts, " " + sign + " ", Reach::kUnit), Reach::kFormula};
    }
  }

  static std::string binder_sign(const Tree& tree) {
    if (tree.form == Form::kLambda) return "^";
    if (tree.form != Form::kBinder && !binds_sort(tree)) return "";
    return spelling_of(tree.meaning) + 1;  // !! is to ! as @@+ is to @+.
  }

  Phrase binder(const Tree& tree) {
    const std::string sign = binder_sign(tree);
    std::vector<std::string> variables;
    const Tree* body = &tree;
    do {
      std::string& variable = variables.emplace_back(body->name);
      if (binds_sort(*body)) {
        variable += ": $tType";
      } else if (is_higher_order(dialect_) ||
                 (is_typed(dialect_) && (body->sorts[0].name != "$i" || one_in(2)))) {
        variable += ": " + sort(body->sorts[0]);
      }
      body = &body->parts[0];
    } while (sign[0] != '@' && binder_sign(*body) == sign && !one_in(4));
    return {sign + " [" + joined(variables, ", ") + "] : " + text(*body, Reach::kUnit),
            Reach::kUnit};
  }

  Phrase let(const Tree& tree) {
    std::vector<std::string> typings;
    std::vector<std::string> definitions;
    for (const Tree& local : std::span(tree.parts).first(tree.parts.size() - 1)) {
      typings.push_back(local.name + ": " + sort(local.sorts[0]));
      std::vector<Tree> parameters;
      const Tree* value = &local.parts[0];
      while (value->form == Form::kLambda && (!is_higher_order(dialect_) || one_in(2))) {
        parameters.push_back(variable_tree(value->name));
        value = &value->parts[0];
      }
      const std::string left = application(variable_tree(local.name), parameters).text;
      definitions.push_back(left + " := " + text(*value, Reach::kFormula));
    }
    if (one_in(2)) std::ranges::reverse(definitions);
    const bool as_lists = typings.size() > 1 || one_in(4);
    const auto group = [&](const std::vector<std::string>& items) {
      return as_lists ? "[" + joined(items, ", ") + "]" : items[0];
    };
    return {"$let(" + group(typings) + ", " + group(definitions) + ", " +
            text(tree.parts.back(), Reach::kFormula) + ")"};
  }

  std::string list(std::span<const Tree> items, const std::string& separator, Reach reach) {
    std::vector<std::string> texts;
    for (const Tree& item : items) texts.push_back(text(item, reach));
    return joined(texts, separator);
  }

  static std::string joined(std::span<const std::string> items, const std::string& separator) {
    std::string all = items[0];
    for (const std::string& item : items.subspan(1)) all += separator + item;
    return all;
  }

  std::mt19937 engine_;
  Dialect dialect_;
};

}  // namespace

std::string as_tptp(const Theory& theory, uint32_t seed) {
  return TptpWriter(theory.dialect, seed).theory(theory);
}

}  // namespace margay::reference
