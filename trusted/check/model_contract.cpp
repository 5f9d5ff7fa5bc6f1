#include "trusted/check/model_contract.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "trusted/check/commands.h"
#include "trusted/check/evaluator.h"
#include "trusted/check/parser.h"
#include "trusted/check/reference.h"
#include "trusted/check/typing.h"

namespace margay::check {
namespace {

constexpr std::string_view kFiniteLibrary =
#include "embedded/trusted/axioms/finite.lp.inc"
    ;

// A model's terms are typed as a proof's are, with one more symbol.
constexpr std::string_view kConditional =
    "constant symbol #if : Π a : Set, Prop → τ a → τ a → τ a;";

// Evaluation always ends, but its length owes nothing to that of the text.
constexpr size_t kUnlimitedText = std::numeric_limits<int64_t>::max() / kStepsPerByte / 2;

std::string list_text(std::span<const std::string_view> names) {
  std::string text;
  for (const std::string_view name : names) text.append("(#cons ").append(name).append(" ");
  return text + "#nil" + std::string(names.size(), ')');
}

class ModelReader {
 public:
  ModelReader(Terms& terms, Budget& budget)
      : terms_(terms),
        budget_(budget),
        signature_(signature_of_base(terms, budget)),
        evaluator_(terms, signature_, structure_, budget) {
    signature_.erase(terms.symbol("el"));
    const Term conditional = terms.symbol("#if");
    const std::vector<Token> tokens = Lexer(kConditional, 1).next_command();
    ExpressionPool pool;
    signature_[conditional] = {Module::kBase};
    signature_[conditional].type = typing().type(*parse_command(tokens, pool, budget).type);
  }

  void read(const Source& model, bool needs_import) {
    if (needs_import) expected_.emplace_back("require open Certificate.finite;");
    const int last_line = for_each_command(model, [&](const std::vector<Token>& tokens) {
      if (expected_.empty()) return run(tokens);
      expect_command(tokens, expected_.back());
      expected_.pop_back();
    });
    if (!expected_.empty()) {
      throw Refusal{model.file, last_line, "the model ends without " + quote(expected_.back())};
    }
  }

  // All that the problem mentions must have a value, and all that it states must be there.
  void expect_model_of(const Reference& problem) {
    if (problem.has_unstated_meaning())
      throw Fault{"the given problem has symbols with a meaning of their own"};
    NameSet settled;  // These premises hold, so the model need not spell out their pairs.
    for (const Group& group : problem.groups()) {
      expect_distinct(group.members);
      if (!signature_.contains(terms_.symbol(group.premise))) settled.insert(group.premise);
    }
    for (const std::string_view name : problem.names_to_interpret()) {
      if (settled.contains(name)) continue;
      expect_counterpart(terms_.symbol(name), problem.find(name, terms_).value());
    }
    const Term conjecture = terms_.symbol("conjecture");
    if (signature_.contains(conjecture) && !problem.has_conjecture()) {
      throw Fault{"the given problem has no conjecture", signature_.at(conjecture).line};
    }
    expect_distinct(problem.objects());
  }

  OpenModel opened() { return {terms_, signature_, structure_, budget_}; }

 private:
  Typing typing() { return {terms_, signature_, budget_, Module::kProblem, Eta::kOff}; }

  void run(const std::vector<Token>& tokens) {
    const auto starts = [&](std::string_view keyword, size_t index, std::string_view name) {
      return tokens[0].is(keyword) && index < tokens.size() && tokens[index].text == name;
    };
    if (starts("rule", 1, "#elements")) return close_domain(tokens);
    if (starts("rule", 1, "#preferred")) return read_preference(tokens);
    if (starts("assert", 2, "#distinct")) return read_distinctness(tokens);

    ExpressionPool pool;
    const Command command = parse_command(tokens, pool, budget_);
    if (command.kind != Command::Kind::kSymbol || command.is_opaque || !command.type ||
        command.is_constant == (command.definition != nullptr)) {
      throw Fault{"expected a `constant` sort or element, or a definition with its type"};
    }
    uses_choice_ |= std::ranges::count(tokens, "ε", &Token::text) > 0;
    Declaration declaration{.module = Module::kProblem, .line = tokens[0].line};
    declaration.type = terms_.without_holes(typing().type(*command.type));
    if (command.is_constant) return declare_constant(command.name, declaration);
    declaration.value = terms_.without_holes(typing().check(*command.definition, declaration.type));
    define(command.name, declaration);
  }

  // The library's own names start with #, and are not all in the signature.
  void declare(std::string_view name, const Declaration& declaration) {
    if (name[0] == '#' || !signature_.emplace(terms_.symbol(name), declaration).second) {
      throw Fault{quote(name) + " is declared already"};
    }
  }

  void declare_constant(std::string_view name, const Declaration& declaration) {
    declare(name, declaration);
    if (declaration.type->form == Form::kSet) return;
    const Term sort = declaration.type->form == Form::kTermsOf ? declaration.type->left : nullptr;
    if (!sort || sort->form != Form::kSymbol || terms_.name(sort) == "o" ||
        structure_.sizes.contains(sort) || (!elements_.empty() && sort != sort_)) {
      throw Fault{quote(name) + " is no element of a sort that is still being listed"};
    }
    sort_ = sort;
    elements_.push_back(name);
  }

  void close_domain(const std::vector<Token>& tokens) {
    if (elements_.empty()) throw Fault{"a sort needs an element"};
    std::string text = "rule #elements " + std::string(terms_.name(sort_)) + " ↪ ";
    text += list_text(elements_);
    for (size_t i = 0; i < elements_.size(); ++i) {
      text.append(" with #number ").append(elements_[i]).append(" ↪ ");
      text += i == 0 ? "#zero" : "#next (#number " + std::string(elements_[i - 1]) + ")";
      structure_.numbers[terms_.symbol(elements_[i])] = i;
    }
    expect_command(tokens, text + ";");
    structure_.sizes[sort_] = elements_.size();
    elements_.clear();
  }

  // `rule #preferred T ↪ name;`, where the type of the name tells T. Choice is not used before, so
  // it cannot be defined by itself.
  void read_preference(const std::vector<Token>& tokens) {
    const auto found = signature_.find(terms_.symbol(tokens[tokens.size() - 2].text));
    const Term type = found == signature_.end() ? nullptr : found->second.type;
    if (!type || type->form != Form::kTermsOf || type->left->form != Form::kApplication) {
      throw Fault{"expected `rule #preferred T ↪ name;`, where the name is a function"};
    }
    const Term chosen = type->left->right;
    const Term arrow = terms_.symbol("⤳");
    const Term sets = terms_.apply(arrow, {chosen, terms_.symbol("o")});
    if (type->left != terms_.apply(arrow, {sets, chosen})) {
      throw Fault{terms_.show(found->first) + " does not take a set to a value of the same type"};
    }
    expect_command(tokens, "rule #preferred " + type_text(chosen) + " ↪ " +
                               std::string(terms_.name(found->first)) + ";");
    if (uses_choice_ || !structure_.preferences.emplace(chosen, found->first).second) {
      throw Fault{"choice has one rule for each type, before its first use"};
    }
  }

  std::string type_text(Term type, bool is_operand = true) {
    const Budget::Level level(budget_);
    if (type->form == Form::kSymbol) return std::string(terms_.name(type));
    const auto [head, parts] = terms_.spine(type);
    if (terms_.name(head) != "⤳") throw Fault{terms_.show(type) + " is no simple type"};
    const std::string text = type_text(parts[0]) + " ⤳ " + type_text(parts[1], false);
    return is_operand ? "(" + text + ")" : text;
  }

  void define(std::string_view name, const Declaration& declaration) {
    const bool is_formula = declaration.type->form == Form::kProp;
    if (!is_formula && (declaration.type->form != Form::kTermsOf || name == "conjecture")) {
      throw Fault{quote(name) + " is neither a symbol of type `τ …` nor a formula of type `Prop`"};
    }
    declare(name, declaration);
    if (!is_formula) return;
    const bool is_premise = name != "conjecture";
    if (evaluator_.element(declaration.value) != (is_premise ? 1 : 0)) {
      throw Fault{is_premise ? "the premise " + quote(name) + " is false in the model"
                             : "the conjecture is true in the model"};
    }
    expected_ = {"assert ⊢ " + std::string(name) + (is_premise ? " ≡ ⊤;" : " ≡ ⊥;")};
  }

  void read_distinctness(const std::vector<Token>& tokens) {
    std::vector<std::string_view> names;
    for (size_t i = 1; i < tokens.size(); ++i) {
      if (tokens[i - 1].text == "#cons") names.push_back(tokens[i].text);
    }
    expect_command(tokens, "assert ⊢ #distinct " + list_text(names) + " ≡ ⊤;");
    expect_distinct(names);
  }

  void expect_distinct(const std::vector<std::string_view>& names) {
    std::set<std::pair<Term, uint64_t>> taken;
    for (const std::string_view name : names) {
      const auto found = signature_.find(terms_.symbol(name));
      const Term type = found == signature_.end() ? nullptr : found->second.type;
      if (!type || type->form != Form::kTermsOf || !structure_.sizes.contains(type->left)) {
        throw Fault{quote(name) + " is no member of a sort"};
      }
      if (!taken.emplace(type, evaluator_.element(found->first)).second) {
        throw Fault{"two distinct objects or constants have the same value", found->second.line};
      }
    }
  }

  void expect_counterpart(Term symbol, const Reference::Item& original) {
    const std::string name = terms_.show(symbol);
    if (original.type->form == Form::kProduct) throw Fault{name + " is polymorphic"};
    if (original.value && original.type->form != Form::kProp)
      throw Fault{name + " belongs to arithmetic, which has no finite model"};
    const auto found = signature_.find(symbol);
    if (found == signature_.end()) throw Fault{name + " of the given problem is missing"};
    const Declaration& ours = found->second;
    const bool is_premise = original.type->form == Form::kProofsOf;
    const Term formula = is_premise ? original.type->left : original.value;
    const bool is_same = formula ? ours.type->form == Form::kProp && ours.value == formula
                                 : ours.type == original.type;
    if (!is_same) throw Fault{name + " differs from the given problem", ours.line};
    if (ours.type->form == Form::kSet && !structure_.sizes.contains(symbol)) {
      throw Fault{name + " has no elements", ours.line};
    }
  }

  Terms& terms_;
  Budget& budget_;
  Signature signature_;
  Structure structure_;
  Evaluator evaluator_;
  // The commands that must come next, the first at the back.
  std::vector<std::string> expected_ = {"flag \"eta_equality\" on;"};
  Term sort_ = nullptr;                     // the one that is being listed,
  std::vector<std::string_view> elements_;  // and its elements so far
  bool uses_choice_ = false;
};

}  // namespace

void check_model_contract(const ModelSources& sources, ReferenceProblem reference,
                          const ModelUser& use) {
  const auto& [library, model, are_separate_files] = sources;
  expect_same_commands(library, kFiniteLibrary, "the library");
  Budget budget;
  budget.grant_for_text(kUnlimitedText);
  Terms terms(budget);
  ModelReader reader(terms, budget);
  reader.read(model, are_separate_files);
  try {
    if (reference) reader.expect_model_of(*reference);
    if (use) use(reader.opened());
  } catch (const Fault& fault) {
    throw Refusal{model.file, fault.line, fault.reason};
  }
}

}  // namespace margay::check
