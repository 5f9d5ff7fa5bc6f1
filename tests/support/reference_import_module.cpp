// The part of Lambdapi's language that problem.lp uses, with the notations of base.lp.
#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

#include "support/reference_import.h"

namespace margay::reference {
namespace {

struct LambdapiInfix {
  std::string_view sign;
  int priority;
  Meaning meaning;
};

constexpr LambdapiInfix kLambdapiInfixes[] = {
    {"⇒", 5, Meaning::kImplies}, {"⇔", 5, Meaning::kIff},    {"∨", 6, Meaning::kOr},
    {"∧", 7, Meaning::kAnd},     {"=", 10, Meaning::kEqual}, {"≠", 10, Meaning::kUnequal}};

constexpr std::pair<std::string_view, Meaning> kLambdapiOperators[] = {{"@=", Meaning::kEqual},
                                                                       {"@≠", Meaning::kUnequal},
                                                                       {"@∀", Meaning::kAll},
                                                                       {"@∃", Meaning::kSome},
                                                                       {"@ε", Meaning::kChoice}};

std::vector<std::string> lambdapi_words(std::string_view line) {
  std::vector<std::string> words;
  while (!line.empty()) {
    const size_t length = std::max<size_t>(1, std::min(line.size(), line.find_first_of(" (),;")));
    if (line[0] != ' ') words.emplace_back(line.substr(0, length));
    line.remove_prefix(length);
  }
  return words;
}

// The comment after a renamed declaration is the TPTP name, in quotes and with backslashes.
std::string name_in_comment(std::string_view comment) {
  std::string name;
  for (size_t i = comment.find('\'') + 1; i + 1 < comment.size(); ++i) {
    name += comment[comment[i] == '\\' ? ++i : i];
  }
  return name;
}

class ModuleImporter {
 public:
  ModuleImporter(std::string_view text, const Theory& original)
      : text_(text), original_(original) {}

  void add_line(std::string_view line) {
    const size_t comment = line.find("//");
    words_ = lambdapi_words(line.substr(0, comment));
    at_ = 0;
    if (words_.empty() || accept("require") || accept("flag")) return;
    if (accept("constant")) {
      expect({"symbol"});
      const std::string name = next();
      if (name == "is·sort") return;
      expect({":"});
      declaration(name, comment == line.npos ? name : name_in_comment(line.substr(comment)));
    } else {
      expect({"symbol", "conjecture", ":", "Prop", "≔"});
      goal();
    }
    expect({";"});
  }

  Theory finish() { return std::move(theory_); }

 private:
  const std::string& peek() const { return words_.at(at_); }
  std::string next() { return words_.at(at_++); }
  bool accept(std::string_view word) {
    if (peek() != word) return false;
    ++at_;
    return true;
  }
  void expect(std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words) {
      if (!accept(word))
        throw std::runtime_error("expected " + std::string(word) + " at " + peek());
    }
  }

  bool has_note(const std::string& kind, const std::string& name) const {
    return text_.find("\n// " + kind + ": " + name + "\n") != text_.npos;
  }

  Form type_binder(bool is_over_sorts) const {
    return is_over_sorts && !has_note("sort", "o") ? Form::kSortBinder : Form::kTypeBinder;
  }

  void goal() {
    Tree formula = term();
    for (const auto& [type, arity] : theory_.constructors) {
      if (!is_arbitrary_type(type, original_)) continue;
      // Without a note Margay assumes nothing of it, which is right for a sort too.
      const Form binder = is_higher_order(original_.dialect) ? type_binder(has_note("sort", type))
                                                             : Form::kSortBinder;
      formula = for_all(binder, type, std::move(formula));
    }
    theory_.statements.push_back({"goal", "conjecture", std::move(formula)});
  }

  void declaration(const std::string& name, const std::string& tptp_name) {
    std::vector<std::string> parameters;
    for (; accept("Π"); expect({":", "Set", ","})) parameters.push_back(next());
    if (accept("τ")) {
      symbols_[name] = std::make_shared<Symbol>(
          Symbol{tptp_name, parameters, sort_operand(),
                 meaning_of_name(tptp_name, has_note("distinct object", name))});
    } else if (accept("π")) {
      std::set<std::string> guarded;
      for (; peek() == "(" && words_.at(at_ + 1) == "is·sort"; expect({")", "→", "π"})) {
        expect({"(", "is·sort"});
        guarded.insert(next());
      }
      Tree premise = operand();
      for (const std::string& parameter : parameters)
        premise = for_all(type_binder(guarded.contains(parameter)), parameter, std::move(premise));
      theory_.statements.push_back({tptp_name, "axiom", std::move(premise)});
    } else {
      int arity = 0;
      for (expect({"Set"}); accept("→"); expect({"Set"})) ++arity;
      theory_.constructors.emplace_back(name, arity);
    }
  }

  Sort sort() {
    Sort left = sort_operand();
    while (peek() != ")" && peek() != "⤳") left.arguments.push_back(sort_operand());
    return accept("⤳") ? arrow(std::move(left), sort()) : left;
  }

  Sort sort_operand() {
    if (accept("ι")) return {"$i"};
    if (accept("o")) return {"$o"};
    if (!accept("(")) return {next()};
    Sort inner = sort();
    expect({")"});
    return inner;
  }

  const LambdapiInfix* infix_ahead() const {
    const auto* found = std::ranges::find(kLambdapiInfixes, peek(), &LambdapiInfix::sign);
    return found == std::end(kLambdapiInfixes) ? nullptr : found;
  }

  Tree term(int least_priority = 0) {
    Tree left = application();
    for (auto* infix = infix_ahead(); infix != nullptr && infix->priority >= least_priority;
         infix = infix_ahead()) {
      next();
      left = connective_tree(infix->meaning, trees(std::move(left), term(infix->priority)));
    }
    return left;
  }

  Tree application() {
    if (accept("¬")) return connective_tree(Meaning::kNot, trees(application()));
    Tree head = operand();
    std::vector<Tree> arguments;
    while (peek() != ")" && peek() != ";" && infix_ahead() == nullptr)
      arguments.push_back(operand());
    return applied(std::move(head), std::move(arguments));
  }

  Tree operand() {
    if (accept("(")) {
      Tree inner = term();
      expect({")"});
      return inner;
    }
    if (accept("λ")) return binder(Form::kLambda, {});
    if (accept("`∀")) return binder(Form::kBinder, Meaning::kAll);
    if (accept("`∃")) return binder(Form::kBinder, Meaning::kSome);
    if (accept("⊤")) return operator_tree(Meaning::kTrue);
    if (accept("⊥")) return operator_tree(Meaning::kFalse);
    for (const auto& [sign, meaning] : kLambdapiOperators) {
      if (accept(sign)) return operator_tree(meaning, sort_operand());
    }
    const std::string name = next();
    if (std::ranges::count(bound_, name) > 0) return variable_tree(name);
    if (!symbols_.contains(name)) throw std::runtime_error(name + " is not declared");
    Tree symbol = symbol_tree(symbols_[name]);
    while (symbol.sorts.size() < symbol.symbol->sort_parameters.size())
      symbol.sorts.push_back(sort_operand());
    return symbol;
  }

  Tree binder(Form form, Meaning meaning) {
    const std::string name = next();
    expect({":", "τ"});
    Sort own = sort_operand();
    expect({","});
    bound_.push_back(name);
    Tree body = term();
    bound_.pop_back();
    return binding(form, meaning, name, std::move(own), std::move(body));
  }

  std::string_view text_;
  const Theory& original_;
  Theory theory_;
  std::map<std::string, std::shared_ptr<const Symbol>> symbols_;
  std::vector<std::string> bound_;
  std::vector<std::string> words_;
  size_t at_ = 0;
};

}  // namespace

Theory imported_module(std::string_view text, const Theory& original) {
  ModuleImporter importer(text, original);
  while (!text.empty()) {
    const size_t end = text.find('\n');
    importer.add_line(text.substr(0, end));
    text.remove_prefix(std::min(end, text.size() - 1) + 1);
  }
  return importer.finish();
}

}  // namespace margay::reference
