#include "support/reference_generator.h"

#include <algorithm>
#include <array>
#include <optional>
#include <random>
#include <string>

namespace margay::reference {
namespace {

// A quantifier over sorts may stand only where it is universal for the whole formula.
enum Polarity : int8_t { kNegative = -1, kNeither = 0, kPositive = 1 };

Polarity flipped(Polarity polarity) { return static_cast<Polarity>(-polarity); }

Sort with_sort_for_parameter(const Sort& sort, const Sort& value) {
  if (sort.name == "A") return value;
  Sort result{sort.name};
  for (const Sort& argument : sort.arguments) {
    result.arguments.push_back(with_sort_for_parameter(argument, value));
  }
  return result;
}

bool mentions_sort(const Sort& sort, const std::string& name) {
  return sort.name == name || std::ranges::any_of(sort.arguments, [&](const Sort& argument) {
           return mentions_sort(argument, name);
         });
}

class TheoryGenerator {
 public:
  TheoryGenerator(Dialect dialect, uint32_t seed) : engine_(seed), dialect_(dialect) {
    theory_.dialect = dialect;
    declare_plain_symbols();
  }

  Theory every_form() {
    declare_confusing_symbols();
    for (int count = 1 + below(3); count > 0; --count) state(premise_role(), closed_formula(3));
    for (int count = below(3); count > 0; --count) {
      state(one_in(4) ? "question" : "conjecture", closed_formula(3));
    }
    return finish();
  }

  Theory puzzle() {
    if (one_in(3)) state("axiom", bound_on_size());
    for (int count = below(3); count > 0; --count) state(premise_role(), closed_formula(2));
    if (one_in(8)) return finish();
    do {
      state("conjecture", closed_formula(1 + below(3)));
    } while (one_in(6));
    return finish();
  }

 private:
  struct Local {
    std::string name;
    Sort sort;
  };

  // Something that gives a wanted sort when it is applied to `parameters`.
  struct Head {
    Tree tree;
    std::vector<Sort> parameters;
  };

  int below(size_t bound) { return static_cast<int>(engine_() % bound); }
  bool one_in(size_t cases) { return below(cases) == 0; }
  template <typename Items>
  auto pick(const Items& items) {
    return items[below(items.size())];
  }

  // The signature.

  void declare(std::string name, Sort sort, Meaning meaning = Meaning::kUninterpreted) {
    std::vector<std::string> parameters;
    if (mentions_sort(sort, "A")) parameters.emplace_back("A");
    theory_.symbols.push_back(
        std::make_shared<Symbol>(Symbol{std::move(name), parameters, std::move(sort), meaning}));
  }

  void declare_plain_symbols() {
    declare("a", individual_);
    declare("b", individual_);
    declare("s", truth_);
    declare("f", arrow(individual_, individual_));
    declare("p", arrow(individual_, truth_));
    declare("r", arrow(individual_, arrow(individual_, truth_)));
    if (one_in(3)) {
      declare("\"a\"", individual_, Meaning::kDistinctObject);
      declare("\"b\"", individual_, Meaning::kDistinctObject);
    }
    if (!is_typed(dialect_)) return;
    theory_.constructors.emplace_back(thing_.name, 0);
    declare("c", thing_);
    declare("g", arrow(thing_, arrow(individual_, thing_)));
    declare("q", arrow(thing_, truth_));
    if (has_boolean_terms(dialect_)) declare("m", arrow(truth_, individual_));
    if (has_boolean_terms(dialect_)) declare("n", arrow(truth_, truth_));
    if (is_higher_order(dialect_)) declare("k", arrow(arrow(individual_, truth_), truth_));
    if (!is_polymorphic(dialect_)) return;
    const Sort element{"A"};
    theory_.constructors.emplace_back("box", 1);
    declare("some", element);
    declare("good", arrow(element, truth_));
    declare("wrap", arrow(element, {"box", {element}}));
  }

  // Keywords and names of Lambdapi's base, names of variables, and names that differ only in what
  // an identifier cannot hold.
  void declare_confusing_symbols() {
    for (const char* name : {"rule", "X", "X_1", "a b", "a_b", "it's", "o"}) {
      if (one_in(2)) declare(name, individual_);
    }
    for (const char* name : {"conjecture", "Y", "f0", "thing"}) {
      if (one_in(2) && (name != thing_.name || !is_higher_order(dialect_))) declare(name, truth_);
    }
    if (is_typed(dialect_)) return;
    declare("f", arrow(individual_, arrow(individual_, individual_)));
    declare("r", arrow(individual_, truth_));
  }

  // Sorts.

  Sort plain_sort() {
    if (!is_typed(dialect_)) return individual_;
    if (is_polymorphic(dialect_) && one_in(8)) return {"box", {plain_sort()}};
    if (!sort_variables_.empty() && !one_in(4)) return {pick(sort_variables_)};
    if (has_boolean_terms(dialect_) && one_in(5)) return truth_;
    return one_in(3) ? thing_ : individual_;
  }

  Sort any_sort() {
    if (!is_higher_order(dialect_) || !one_in(4)) return plain_sort();
    return one_in(4) ? arrow(individual_, individual_) : arrow(plain_sort(), truth_);
  }

  Form sort_binder() const {
    return is_higher_order(dialect_) ? Form::kTypeBinder : Form::kSortBinder;
  }

  bool can_instantiate_with(const Sort& sort) const {
    if (sort.is_arrow()) return is_higher_order(dialect_) && sort == arrow(individual_, truth_);
    return is_higher_order(dialect_) || sort != truth_;
  }

  // Statements.

  const char* premise_role() {
    return pick(std::array{"axiom", "axiom", "hypothesis", "definition", "assumption", "lemma",
                           "theorem", "corollary", "negated_conjecture", "plain"});
  }

  void state(std::string role, Tree formula) {
    const std::string name = "f" + std::to_string(theory_.statements.size());
    theory_.statements.push_back({name, std::move(role), std::move(formula)});
  }

  Theory finish() {
    if (theory_.statements.empty()) state("axiom", closed_formula(2));
    auto& statements = theory_.statements;
    std::rotate(statements.begin(), statements.begin() + below(statements.size()),
                statements.end());
    return std::move(theory_);
  }

  Tree closed_formula(int depth) {
    if (dialect_ == Dialect::kCnf) return clause(depth);
    if (is_polymorphic(dialect_) && one_in(2)) return sort_quantifier(depth + 1, kPositive);
    return formula(depth, kPositive);
  }

  // "There are at most one, or two, elements": of $i, or in TF1 and TH1 of every sort.
  Tree bound_on_size() {
    const Sort sort = is_polymorphic(dialect_) ? Sort{"A"} : individual_;
    const auto equal = [](const char* left, const char* right) {
      return connective_tree(Meaning::kEqual, trees(variable_tree(left), variable_tree(right)));
    };
    Tree bound = one_in(2) ? equal("X", "Y")
                           : connective_tree(Meaning::kOr, trees(equal("X", "Y"), equal("Y", "Z"),
                                                                 equal("X", "Z")));
    for (const char* name : {"Z", "Y", "X"}) {
      bound = binding(Form::kBinder, Meaning::kAll, name, sort, std::move(bound));
    }
    return is_polymorphic(dialect_) ? for_all(sort_binder(), "A", std::move(bound)) : bound;
  }

  Tree clause(int depth) {
    locals_ = {{"X", individual_}, {"Y", individual_}};
    std::vector<Tree> literals;
    for (int count = 1 + below(depth); count > 0; --count) {
      Tree literal = atom(depth / 2);
      if (literal.meaning != Meaning::kUnequal && one_in(2)) {
        literal = connective_tree(Meaning::kNot, trees(std::move(literal)));
      }
      literals.push_back(std::move(literal));
    }
    Tree body = literals.size() == 1 ? literals[0] : connective_tree(Meaning::kOr, literals);
    for (const Local& local : std::exchange(locals_, {})) {
      body = binding(Form::kBinder, Meaning::kAll, local.name, local.sort, std::move(body));
    }
    return body;
  }

  // Formulas.

  Tree formula(int depth, Polarity polarity) {
    if (depth <= 0) return atom(1);
    switch (below(10)) {
      case 0:
        return connective_tree(Meaning::kNot, trees(formula(depth - 1, flipped(polarity))));
      case 1:
        return chain(depth, polarity);
      case 2:
      case 3:
      case 4:
        return binary(depth, polarity);
      case 5:
        if (is_polymorphic(dialect_) && polarity != kNeither)
          return sort_quantifier(depth, polarity);
        [[fallthrough]];
      case 6:
      case 7:
        return quantifier(depth, polarity);
      default:
        return atom(depth);
    }
  }

  Tree chain(int depth, Polarity polarity) {
    const Meaning meaning = one_in(2) ? Meaning::kAnd : Meaning::kOr;
    std::vector<Tree> operands;
    for (int count = 2 + below(2); count > 0; --count)
      operands.push_back(formula(depth - 1, polarity));
    // Margay regroups a long chain. The padding leaves it to the other operands to decide.
    for (int count = one_in(8) ? 33 : 0; count > 0; --count) {
      operands.insert(operands.begin() + below(operands.size() + 1),
                      operator_tree(meaning == Meaning::kAnd ? Meaning::kTrue : Meaning::kFalse));
    }
    return connective_tree(meaning, std::move(operands));
  }

  Meaning binary_connective() {
    using enum Meaning;
    return pick(std::array{kAnd, kOr, kImplies, kImpliedBy, kIff, kXor, kNor, kNand});
  }

  Tree binary(int depth, Polarity polarity) {
    using enum Meaning;
    const Meaning meaning = binary_connective();
    if (meaning == kIff || meaning == kXor) polarity = kNeither;
    if (meaning == kNor || meaning == kNand) polarity = flipped(polarity);
    Tree left = formula(depth - 1, meaning == kImplies ? flipped(polarity) : polarity);
    Tree right = formula(depth - 1, meaning == kImpliedBy ? flipped(polarity) : polarity);
    return connective_tree(meaning, trees(std::move(left), std::move(right)));
  }

  // Few names, so that one often hides another.
  std::string variable_name() { return pick(std::array{"X", "X", "Y", "Y", "X_1", "Set"}); }

  template <typename MakeBody>
  Tree bind(Form form, Meaning meaning, const Sort& sort, const MakeBody& make_body) {
    const std::string name = variable_name();
    locals_.push_back({name, sort});
    Tree body = make_body();
    locals_.pop_back();
    return binding(form, meaning, name, sort, std::move(body));
  }

  Tree quantifier(int depth, Polarity polarity) {
    const Meaning meaning = one_in(2) ? Meaning::kAll : Meaning::kSome;
    if (polarity != (meaning == Meaning::kAll ? kPositive : kNegative)) polarity = kNeither;
    return bind(Form::kBinder, meaning, any_sort(), [&] { return formula(depth - 1, polarity); });
  }

  Tree sort_quantifier(int depth, Polarity polarity) {
    const std::string name = one_in(3) ? "B" : "A";
    const std::vector<Local> outer = locals_;
    for (Local& local : locals_) {
      if (mentions_sort(local.sort, name)) local.sort = hidden_;
    }
    sort_variables_.push_back(name);
    Tree body = quantifier(depth - 1, polarity);
    sort_variables_.pop_back();
    locals_ = outer;
    return binding(sort_binder(), polarity == kPositive ? Meaning::kAll : Meaning::kSome, name, {},
                   std::move(body));
  }

  Tree atom(int depth) {
    if (one_in(20)) return operator_tree(one_in(2) ? Meaning::kTrue : Meaning::kFalse);
    if (!one_in(3)) return term_of_any_form(truth_, depth);
    const bool is_distinct = is_typed(dialect_) && one_in(5);
    const Sort sort = locals_.empty() || one_in(3) ? any_sort() : sort_of_some_local();
    std::vector<Tree> sides;
    for (int count = 2 + (is_distinct ? below(2) : 0); count > 0; --count) {
      sides.push_back(term(sort, depth - 1));
    }
    const Meaning relation = one_in(3) ? Meaning::kUnequal : Meaning::kEqual;
    return connective_tree(is_distinct ? Meaning::kDistinct : relation, std::move(sides));
  }

  Sort sort_of_some_local() {
    const Sort sort = pick(locals_).sort;
    const bool is_usable = sort != hidden_ && (!sort.is_arrow() || is_higher_order(dialect_));
    return is_usable ? sort : individual_;
  }

  // Terms.

  Tree term(const Sort& sort, int depth) {
    if (sort == truth_ && depth > 0) return formula(depth - 1, kNeither);
    return term_of_any_form(sort, depth);
  }

  Tree term_of_any_form(const Sort& sort, int depth) {
    if (depth > 0 && has_boolean_terms(dialect_)) {
      if (one_in(10)) return conditional(sort, depth);
      if (one_in(8)) return let(sort, depth);
    }
    if (depth > 0 && is_higher_order(dialect_)) {
      if (one_in(10)) return redex(sort, depth);
      if (!sort.is_arrow() && one_in(10)) {
        return bind(Form::kBinder, one_in(2) ? Meaning::kChoice : Meaning::kDescription, sort,
                    [&] { return formula(depth - 1, kNeither); });
      }
    }
    if (sort.is_arrow() && one_in(2)) return abstraction(sort, depth);
    std::optional<Head> head = head_for(sort, depth);
    if (!head) return abstraction(sort, depth);
    std::vector<Tree> arguments;
    for (const Sort& parameter : head->parameters) arguments.push_back(term(parameter, depth - 1));
    return applied(std::move(head->tree), std::move(arguments));
  }

  Tree abstraction(const Sort& sort, int depth) {
    return bind(Form::kLambda, {}, sort.domain(), [&] { return term(sort.codomain(), depth); });
  }

  Tree conditional(const Sort& sort, int depth) {
    std::vector<Tree> parts = trees(formula(depth - 2, kNeither));
    for (int branch = 0; branch < 2; ++branch) parts.push_back(term(sort, depth - 1));
    return connective_tree(Meaning::kIfThenElse, std::move(parts));
  }

  Tree redex(const Sort& sort, int depth) {
    const Sort parameter = any_sort();
    Tree function = abstraction(arrow(parameter, sort), depth - 1);
    return applied(std::move(function), trees(term(parameter, depth - 1)));
  }

  // A local name hides a symbol of the problem, but only in the body.
  Tree let(const Sort& sort, int depth) {
    std::vector<Local> defined = {{"a", individual_},
                                  {"f", arrow(individual_, individual_)},
                                  {"s", truth_},
                                  {"r", arrow(individual_, arrow(thing_, truth_))},
                                  {"l", plain_sort()}};
    while (defined.size() > 3 || (defined.size() > 1 && !one_in(3))) {
      defined.erase(defined.begin() + below(defined.size()));
    }
    // Below many binders, problem.lp is written in another way.
    for (int count = one_in(8) ? 17 : 0; count > 0; --count) {
      defined.push_back({"l" + std::to_string(count), thing_});
    }
    Tree tree{Form::kLet};
    for (const Local& local : defined) {
      Tree value = definition(local.sort, defined.size() > 3 ? 0 : depth - 1, 0);
      tree.parts.push_back(
          binding(Form::kDefinition, {}, local.name, local.sort, std::move(value)));
    }
    locals_.insert(locals_.end(), defined.begin(), defined.end());
    tree.parts.push_back(term(sort, depth));
    locals_.resize(locals_.size() - defined.size());
    return tree;
  }

  Tree definition(const Sort& sort, int depth, int parameter) {
    if (!sort.is_arrow()) return term(sort, depth);
    const std::string name = parameter == 0 ? "Y" : "X";
    locals_.push_back({name, sort.domain()});
    Tree body = definition(sort.codomain(), depth, parameter + 1);
    locals_.pop_back();
    return lambda_tree(name, sort.domain(), std::move(body));
  }

  // Only a function sort can be without one.
  std::optional<Head> head_for(const Sort& wanted, int depth) {
    std::vector<Head> heads;
    const auto offer = [&](const Sort& sort, const auto& make_tree) {
      const Sort* rest = &sort;
      for (; *rest != wanted; rest = &rest->codomain()) {
        if (!rest->is_arrow() || depth <= 0) return;
      }
      Head& head = heads.emplace_back(Head{make_tree()});
      for (const Sort* step = &sort; step != rest; step = &step->codomain()) {
        head.parameters.push_back(step->domain());
      }
    };
    const auto is_hidden = [&](const std::string& name, size_t from) {
      return std::any_of(locals_.begin() + from, locals_.end(),
                         [&](const Local& local) { return local.name == name; });
    };
    for (size_t i = 0; i < locals_.size(); ++i) {
      if (is_hidden(locals_[i].name, i + 1)) continue;
      offer(locals_[i].sort, [&] { return variable_tree(locals_[i].name); });
    }
    if (!heads.empty() && !one_in(3)) return pick(heads);

    const Sort instance = instance_for(wanted);
    for (const auto& symbol : theory_.symbols) {
      // A quoted 'X' is not the variable X.
      if (symbol->name[0] >= 'a' && is_hidden(symbol->name, 0)) continue;
      if (symbol->sort_parameters.empty()) {
        offer(symbol->sort, [&] { return symbol_tree(symbol); });
      } else if (can_instantiate_with(instance)) {
        offer(with_sort_for_parameter(symbol->sort, instance),
              [&] { return symbol_tree(symbol, {instance}); });
      }
    }
    if (is_higher_order(dialect_) && depth > 0) {
      Tree tree = some_operator(wanted);
      const Sort& sort = tree.symbol->sort;
      offer(tree.sorts.empty() ? sort : with_sort_for_parameter(sort, tree.sorts[0]),
            [&] { return tree; });
    }
    if (!heads.empty()) return pick(heads);
    if (wanted.is_arrow()) return std::nullopt;
    if (wanted == truth_) return Head{operator_tree(Meaning::kTrue)};
    return Head{symbol_tree(*std::ranges::find(theory_.symbols, "some",
                                               [](const auto& symbol) { return symbol->name; }),
                            {wanted})};
  }

  Sort instance_for(const Sort& wanted) {
    if (wanted == truth_) return locals_.empty() || one_in(3) ? any_sort() : sort_of_some_local();
    return wanted.arguments.empty() || one_in(3) ? wanted : wanted.arguments[0];
  }

  Tree some_operator(const Sort& wanted) {
    using enum Meaning;
    if (wanted != truth_ && !wanted.is_arrow()) {
      return operator_tree(one_in(2) ? kChoice : kDescription, wanted);
    }
    if (one_in(2)) return operator_tree(one_in(4) ? kNot : binary_connective());
    const Meaning meaning = pick(std::array{kEqual, kUnequal, kAll, kSome});
    const bool takes_element = wanted.is_arrow() && !wanted.domain().is_arrow();
    return operator_tree(meaning, takes_element ? wanted.domain() : plain_sort());
  }

  const Sort truth_{"$o"};
  const Sort individual_{"$i"};
  const Sort thing_{"thing"};
  const Sort hidden_{"hidden"};  // Of a variable whose own can no longer be named.

  std::mt19937 engine_;
  Dialect dialect_;
  Theory theory_;
  std::vector<Local> locals_;
  std::vector<std::string> sort_variables_;
};

}  // namespace

Theory random_theory(Dialect dialect, uint32_t seed) {
  return TheoryGenerator(dialect, seed).every_form();
}

Theory random_puzzle(Dialect dialect, uint32_t seed) {
  return TheoryGenerator(dialect, seed).puzzle();
}

}  // namespace margay::reference
