#include "calculus/quantifier_blocks.h"

#include <vector>

#include "calculus/clausification.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Quantifiers times the size of the formula.
constexpr uint64_t kCostlyBlock = 1500;
constexpr uint32_t kShortestBlock = 3;
constexpr uint32_t kLongestUnhalved = 5;

uint32_t block_length(Term formula) {
  uint32_t length = 1;
  for (Term predicate = formula->argument(0);
       predicate->is_lambda() && predicate->body()->is(formula->logic);
       predicate = predicate->body()->argument(0)) {
    ++length;
  }
  return length;
}

// Each function takes the literal `index`, and leaves what becomes of it last in the clause.
class BlockOpener {
 public:
  explicit BlockOpener(Context& context) : context_(context), terms_(context.terms) {}

  // Opens `count` quantifiers with a name in place of all below them.
  const Clause* open_named(const Clause* clause, uint32_t index, uint32_t count) {
    Term formula = (*clause)[index].left;
    const Logic quantifier = formula->logic;
    std::vector<Type> binders;
    for (; binders.size() < count; formula = terms_.body_of(formula->argument(0))) {
      binders.push_back(formula->argument(0)->type->domain());
    }
    Term name = context_.symbols.abbreviation(terms_.lambda(binders, formula));
    Term folded = terms_.apply(name, bound_variables(terms_, binders));
    for (size_t i = count; i-- > 0;) {
      folded = terms_.quantify(quantifier, terms_.lambda(binders[i], folded));
    }
    clause = open_halves(restate(clause, index, folded), index, count);
    Term atom = (*clause)[last(clause)].left;
    return restate(clause, last(clause),
                   terms_.apply(atom->symbol()->definition, atom->arguments()));
  }

 private:
  static uint32_t last(const Clause* clause) { return clause->size() - 1; }

  const Clause* open_halves(const Clause* clause, uint32_t index, uint32_t count) {
    if (count > kLongestUnhalved) {
      clause = open_named(clause, index, count / 2);
      return open_named(clause, last(clause), count - count / 2);
    }
    for (; count > 0; --count, index = last(clause)) clause = cnf_exists(context_, clause, index);
    return clause;
  }

  const Clause* restate(const Clause* clause, uint32_t index, Term formula) {
    LiteralList literals(clause->literals().begin(), clause->literals().end());
    literals[index].left = formula;
    return context_.clauses.derive(literals, Rule::kName, clause);
  }

  Context& context_;
  Terms& terms_;
};

}  // namespace

const Clause* skolemise(Context& context, const Clause* clause, uint32_t index) {
  Term formula = (*clause)[index].left;
  const uint32_t length = block_length(formula);
  if (length < kShortestBlock || uint64_t{length} * formula->size < kCostlyBlock) {
    return cnf_exists(context, clause, index);
  }
  return BlockOpener(context).open_named(clause, index, length);
}

}  // namespace margay
