#include "prover/finite/asked_objects.h"

#include <algorithm>
#include <array>
#include <bit>

#include "calculus/clausification.h"
#include "calculus/heuristic_instantiation.h"
#include "kernel/traversal.h"
#include "prover/finite/table_search.h"
#include "prover/instantiation/clause_supply.h"

namespace margay::finite {
namespace {

constexpr int64_t kFirstEffort = 2'000'000;
constexpr int64_t kEffortGrowth = 4;
constexpr size_t kLargestTable = 5000;

bool has_small_table(FiniteTypes& types, Type function) {
  if (!has_table(types, function)) return false;
  size_t entries = 1;
  for (Type parameter : function->parameters())
    entries = std::min(entries * types.domain_of(parameter)->elements.size(), kLargestTable + 1);
  return entries <= kLargestTable;
}

// A symmetric object has few entries to choose, and the extremal ones often are symmetric.
std::vector<Rotation> rotations_for(FiniteTypes& types, TermSpan unknowns) {
  std::vector<Rotation> rotations;
  for (Term unknown : unknowns) {
    Type type = unknown->type;
    if (type->arity < 2 || !type->is_predicate() || types.domain_of(type) != nullptr) continue;
    const auto size = static_cast<uint32_t>(types.domain_of(type->domain())->elements.size());
    for (uint32_t length = size; length > 2; --length) {
      if (size % length == 0) rotations.push_back({unknown, type->domain(), length});
    }
    break;
  }
  rotations.emplace_back();
  return rotations;
}

class TableSpeller {
 public:
  TableSpeller(Context& context, FiniteTypes& types, TableSearch& search, Term unknown)
      : context_(context),
        terms_(context.terms),
        types_(types),
        search_(search),
        unknown_(unknown),
        variables_(variables_for(terms_, unknown->type->parameters())),
        result_(terms_.variable(variables_.size(), unknown->type->result)) {}

  // A function is the choice of what its graph allows.
  Term spell(ClauseList& definitions) {
    if (const Domain* domain = types_.domain_of(unknown_->type))
      return domain->elements[search_.entry(unknown_, {})];
    Term table = rows({});
    if (result_->is_boolean()) {
      const auto [name, definition] = abbreviate(context_, abstract(terms_, variables_, table));
      definitions.push_back(definition);
      return name;
    }
    Term graph = abstract(terms_, result_, table);
    Term chosen = terms_.quantify(Logic::kChoice, graph);
    Term name = context_.symbols.abbreviation(abstract(terms_, variables_, chosen));
    std::array literals = {atom_literal(table, false),
                           atom_literal(terms_.apply(graph, chosen), true)};
    const Clause* choice = context_.clauses.derive(
        literals, {Rule::kACI, {}, payload::ChoiceInstance{graph, result_}});
    literals[1].left = terms_.apply(graph, terms_.apply(name, variables_));
    definitions.push_back(context_.clauses.derive(literals, Rule::kName, choice));
    return name;
  }

 private:
  // What the table says of the arguments that follow these.
  Term rows(Places arguments) {
    if (arguments.size() == variables_.size()) {
      Term value = types_.domain_of(result_->type)->elements[search_.entry(unknown_, arguments)];
      return value->is_boolean() ? value : terms_.equation(result_, value);
    }
    Term variable = variables_[arguments.size()];
    arguments.push_back(0);
    return by_cases(terms_, variable, *types_.domain_of(variable->type), [&](uint32_t place) {
      arguments.back() = place;
      return rows(arguments);
    });
  }

  Context& context_;
  Terms& terms_;
  FiniteTypes& types_;
  TableSearch& search_;
  Term unknown_;
  TermList variables_;
  Term result_;
};

}  // namespace

bool asks_for_tables(FiniteTypes& types, const Clause& formula) {
  if (!formula.from_goal() || formula.size() != 1 || formula.variable_bound() > 0) return false;
  bool has_many_values = false;
  for (Literal rest = formula[0]; shape_of(rest) == Shape::kUniversal;) {
    Term predicate = rest.left->argument(0);
    Type type = predicate->type->domain();
    if (!predicate->is_lambda() || !has_small_table(types, type)) return false;
    has_many_values |= types.domain_of(type) == nullptr;
    rest.left = predicate->body();
  }
  return has_many_values;
}

Offer find_asked_objects(Context& context, const Strategy& strategy, FiniteTypes& types,
                         const Clause* goal, const ClauseList& premises) {
  TermList unknowns;
  Literal wish = (*goal)[0];
  for (Term written = wish.left; shape_of({written, nullptr, wish.positive}) == Shape::kUniversal;
       written = written->argument(0)->body()) {
    unknowns.push_back(context.symbols.skolem_term(wish.left));
    wish.left = context.terms.apply(wish.left->argument(0), unknowns.back());
  }
  // This is a supposition, of which nothing gets into a proof.
  wish = wish.negated();
  ClauseList clauses = premises;
  instantiation::ClauseSupply supply(context, strategy);
  for (const auto& part : supply.clausify({context.clauses.derive({&wish, 1}, Step())}))
    clauses.push_back(part.clause);

  std::vector<Rotation> rotations = rotations_for(types, unknowns);
  for (int64_t allowed = kFirstEffort; !rotations.empty(); allowed *= kEffortGrowth) {
    for (const Rotation& rotation : std::exchange(rotations, {})) {
      finder::Effort effort(allowed);
      try {
        TableSearch search(types, clauses, rotation, effort);
        if (!search.run()) continue;
        effort = finder::Effort::unlimited();
        Offer offer{goal};
        for (Term unknown : unknowns) {
          Term object = TableSpeller(context, types, search, unknown).spell(offer.tables);
          offer.instance = instantiate_quantifier(context, offer.instance, 0, 0, object);
        }
        return offer;
      } catch (const finder::OutOfEffort&) {
        rotations.push_back(rotation);
      } catch (const finder::TooLarge&) {
        continue;
      }
    }
  }
  return {};
}

}  // namespace margay::finite
