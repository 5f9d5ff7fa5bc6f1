#include "prover/definitions/case_trees.h"

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

constexpr size_t kMostTreeRows = 100'000;  // In all nodes together.

// The variables of the tree are new constants, so free variables are those of the equations.
class TreeBuilder {
 public:
  TreeBuilder(Vocabulary& vocabulary, size_t count, absl::FunctionRef<Term()> otherwise)
      : vocabulary_(vocabulary),
        terms_(vocabulary.terms()),
        otherwise_(otherwise),
        is_outdone_(count) {}

  CaseTree build(Term symbol, std::span<const Equation> equations) {
    const TermList parameters = new_constants(terms_, symbol->type->parameters());
    std::vector<Row> rows;
    for (const Equation& equation : equations) {
      Row& row = rows.emplace_back(Row{rows.size(), {}, equation.right});
      for (size_t i = 0; i < parameters.size(); ++i)
        row.tests.push_back({parameters[i], equation.left->argument(i)});
      row.tests.insert(row.tests.end(), equation.tests.begin(), equation.tests.end());
    }
    Term body = tree(std::move(rows), parameters);
    return {body == nullptr ? nullptr : abstract(terms_, parameters, body), std::move(is_outdone_)};
  }

 private:
  struct Row {
    size_t number;
    std::vector<Test> tests;
    Term right;
  };

  bool is_constructed(Term term) const {
    return term->is_numeral() || term->is_truth_value() ||
           (!term->is_function() && vocabulary_.is(Kind::kConstructor, term));
  }

  void substitute(Row& row, Term leaf, Term value) const {
    const auto replace_in = [&](Term& term) {
      term = replace_leaves(terms_, term, {&leaf, 1}, {&value, 1});
    };
    for (Test& test : row.tests) {
      replace_in(test.subject);
      replace_in(test.pattern);
    }
    replace_in(row.right);
  }

  // Binds the variables and takes the tests whose outcome is known. False if one fails.
  bool settle(Row& row) const {
    for (size_t i = 0; i < row.tests.size();) {
      const auto [subject, pattern] = row.tests[i];
      const bool is_decided = is_constructed(subject) && is_constructed(pattern);
      if (!subject->is_ground() ||
          (!is_decided && !pattern->is_variable() && is_constructed(pattern))) {
        ++i;
        continue;
      }
      if (is_decided && !have_one_head(subject, pattern)) return false;
      std::vector<Test> parts;
      for (uint32_t k = 0; is_decided && k < subject->arity; ++k)
        parts.push_back({subject->argument(k), pattern->argument(k)});
      // A variable that occurs twice has become a term.
      if (!is_decided && !pattern->is_variable())
        parts.push_back({terms_.equation(subject, pattern), terms_.truth(true)});
      const auto place = row.tests.erase(row.tests.begin() + static_cast<ptrdiff_t>(i));
      row.tests.insert(place, parts.begin(), parts.end());
      if (pattern->is_variable()) substitute(row, pattern, subject);
    }
    return true;
  }

  static bool have_one_head(Term first, Term second) {
    return first->is_numeral() ? first->symbol()->value == second->symbol()->value
                               : first->head() == second->head();
  }

  // One of the first row, and if possible on what all rows look at.
  static Test next_test(const std::vector<Row>& rows) {
    for (const Test& test : rows[0].tests) {
      const auto looks_at_it = [&](const Row& row) {
        return std::ranges::count(row.tests, test.subject, &Test::subject) > 0;
      };
      if (test.subject->arity == 0 && test.subject->is_ground() &&
          std::ranges::all_of(rows, looks_at_it))
        return test;
    }
    return rows[0].tests[0];
  }

  // Null if it is too large. `arguments` are the parameters, as far as they have been taken apart.
  Term tree(std::vector<Row> given, const TermList& arguments) {
    row_count_ += given.size() + 1;
    if (row_count_ > kMostTreeRows) return nullptr;
    std::vector<Row> rows;
    for (Row& row : given) {
      if (settle(row)) rows.push_back(std::move(row));
    }
    if (rows.empty()) return terms_.apply(otherwise_(), arguments);
    if (rows[0].tests.empty()) {
      for (const Row& row : std::span(rows).subspan(1)) is_outdone_[row.number] = true;
      return rows[0].right;
    }
    const Test test = next_test(rows);
    if (test.pattern->is_truth_value() || test.pattern->is_numeral())
      return conditional(rows, arguments, test);
    TermList branches;
    for (Term constructor : vocabulary_.constructors_of(test.subject->type)) {
      const TermList fields = new_constants(terms_, constructor->type->parameters());
      Term body = tree_where(rows, arguments, test.subject, terms_.apply(constructor, fields));
      if (body == nullptr) return nullptr;
      branches.push_back(vocabulary_.branch(fields, body));
    }
    return vocabulary_.match(test.subject, branches);
  }

  Term conditional(std::vector<Row>& rows, const TermList& arguments, const Test& test) {
    const bool is_condition = test.pattern->is_truth_value();
    Term then =
        tree_where(rows, arguments, test.subject, is_condition ? terms_.truth(true) : test.pattern);
    if (!is_condition) {
      std::erase_if(rows, [&](const Row& row) {
        return std::ranges::any_of(row.tests, [&](const Test& each) {
          return each.subject == test.subject && each.pattern == test.pattern;
        });
      });
    }
    Term otherwise = is_condition ? tree_where(rows, arguments, test.subject, terms_.truth(false))
                                  : tree(rows, arguments);
    if (then == nullptr || otherwise == nullptr) return nullptr;
    return vocabulary_.conditional(
        is_condition ? test.subject : terms_.equation(test.subject, test.pattern), then, otherwise);
  }

  Term tree_where(std::vector<Row> rows, TermList arguments, Term subject, Term value) {
    // A number keeps its name, which a measure of the recursion may need.
    const bool is_parameter =
        subject->arity == 0 && vocabulary_.is(Kind::kSkolem, subject) && !value->is_numeral();
    for (Row& row : rows) {
      if (is_parameter) substitute(row, subject, value);
      for (Test& test : row.tests) {
        if (test.subject == subject) test.subject = value;
      }
    }
    if (is_parameter) {
      for (Term& argument : arguments) argument = replace(terms_, argument, subject, value);
    }
    return tree(std::move(rows), arguments);
  }

  Vocabulary& vocabulary_;
  Terms& terms_;
  absl::FunctionRef<Term()> otherwise_;
  std::vector<bool> is_outdone_;
  size_t row_count_ = 0;
};

}  // namespace

CaseTree case_tree(Vocabulary& vocabulary, Term symbol, std::span<const Equation> equations,
                   absl::FunctionRef<Term()> otherwise) {
  return TreeBuilder(vocabulary, equations.size(), otherwise).build(symbol, equations);
}

}  // namespace margay::definitions
