#include "prover/definitions/unfolder.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "prover/definitions/products.h"

namespace margay::definitions {
namespace {

// The parameter that a definition starts by matching on.
std::optional<uint32_t> matched_parameter(const Vocabulary& vocabulary, Term value) {
  uint32_t binders = 0;
  for (; value->is_lambda(); value = value->body()) ++binders;
  if (!vocabulary.is(Kind::kMatch, value) || value->arity == 0) return std::nullopt;
  Term subject = value->argument(0);
  if (subject->kind != TermKind::kBound || subject->arity > 0) return std::nullopt;
  return binders - 1 - subject->index;
}

}  // namespace

bool drop_last_denied(std::vector<Literal>& assumed, const Clause& denial) {
  const auto is_denied = [&](const Literal& literal) {
    return std::ranges::any_of(denial.literals(),
                               [&](const Literal& each) { return each.same_atom(literal); });
  };
  const auto culprit = std::find_if(assumed.rbegin(), assumed.rend(), is_denied);
  if (culprit == assumed.rend()) return false;
  assumed.erase(culprit.base() - 1);
  return true;
}

Unfolder::Unfolder(Facts& facts, Settings settings)
    : facts_(facts),
      vocabulary_(facts.vocabulary()),
      terms_(vocabulary_.terms()),
      settings_(std::move(settings)),
      solver_(vocabulary_.world().clauses, vocabulary_.world().algebra, {.most_product_rounds = 0}),
      formulas_(vocabulary_.world(), solver_) {}

Unfolder::Outcome Unfolder::run(LiteralSpan assumed) {
  splits_left_ = settings_.most_splits;
  for (int round = 0; round < settings_.most_rounds; ++round) {
    do {
      if ((refutation_ = formulas_.flush()) != nullptr) return Outcome::kRefuted;
      unfold_conditionals();
    } while (formulas_.has_waiting());
    if (!solve(assumed)) return Outcome::kRefuted;
    if (formulas_.clause_count() > settings_.most_clauses) break;
    refine();
    if (splits_left_ < 0) break;
    if (!formulas_.has_waiting())
      return !has_wrong_products_ && has_whole_integers(solver_, relevant_) ? Outcome::kModel
                                                                            : Outcome::kUnknown;
  }
  return Outcome::kUnknown;
}

bool Unfolder::solve(LiteralSpan assumed) {
  while (true) {
    std::vector<Literal> all(assumed.begin(), assumed.end());
    all.insert(all.end(), held_factors_.begin(), held_factors_.end());
    if ((refutation_ = solver_.solve(all)) == nullptr) return true;
    if (!drop_last_denied(held_factors_, *refutation_)) return false;
  }
}

void Unfolder::correct_products() {
  for (const Clause* congruence :
       product_congruences(vocabulary_.world().clauses, solver_, relevant_)) {
    const Literal& products = congruence->literals().back();
    if (corrected_.emplace(products.left, products.right).second) formulas_.add(congruence);
  }
  const ClauseList corrections =
      product_corrections(vocabulary_.world().clauses, solver_, relevant_);
  has_wrong_products_ = !corrections.empty();
  // Unless the factors are fixed, each model may have others.
  if (has_wrong_products_ && !formulas_.has_waiting()) --splits_left_;
  for (const Clause* correction : corrections) {
    if (!corrected_.emplace((*correction)[1].left, (*correction)[1].right).second) continue;
    formulas_.add(correction);
    if (settings_.holds_factors) held_factors_.push_back((*correction)[0].negated());
  }
}

void Unfolder::divide_by_zero() {
  for (const Node node : relevant_.nodes) {
    Term term = closure().term(node);
    if (term->is_function() || !is_division(term->op())) continue;
    if (solver_.linear().value_of(solver_.algebra().polynomial_of(term->argument(1))).is_zero())
      formulas_.use(facts_.division_by_zero(term->head()), term->arguments());
  }
}

Term Unfolder::constructed(Node node) const {
  const auto found = constructed_.find(closure().root(node));
  return found == constructed_.end() ? nullptr : found->second;
}

void Unfolder::refine() {
  relevant_ = solver_.relevant();
  std::ranges::sort(relevant_.nodes);
  compare_constructors();
  instantiate_universals();
  for (const Node node : relevant_.nodes) {
    if (settings_.on_term && shown_.insert(node).second) settings_.on_term(closure().term(node));
  }
  unfold_calls();
  divide_by_zero();
  correct_products();
  if (!formulas_.has_waiting()) split();
}

void Unfolder::compare_constructors() {
  constructed_.clear();
  for (const Node node : relevant_.nodes) {
    Term term = closure().term(node);
    if (term->is_function() || !vocabulary_.is(Kind::kConstructor, term)) continue;
    compare(constructed_.try_emplace(closure().root(node), term).first->second, term);
  }
  // Terms with one constructor differ only if some of their fields do.
  for (const Literal& literal : relevant_.literals) {
    if (literal.positive || !literal.is_equation()) continue;
    Term left = constructed(*closure().find(literal.left));
    Term right = constructed(*closure().find(literal.right));
    if (left != nullptr && right != nullptr) compare(left, right);
  }
}

void Unfolder::compare(Term first, Term second) {
  if (first == second) return;
  if (first->head() == second->head()) {
    const auto root = [&](Term field) { return closure().root(*closure().find(field)); };
    if (std::ranges::equal(first->arguments(), second->arguments(), {}, root, root)) return;
  } else {
    const TermList all = vocabulary_.constructors_of(first->type);
    if (std::ranges::find(all, first->head()) > std::ranges::find(all, second->head()))
      std::swap(first, second);
  }
  TermList fields(first->arguments().begin(), first->arguments().end());
  fields.insert(fields.end(), second->arguments().begin(), second->arguments().end());
  formulas_.use(facts_.comparison(first->head(), second->head()), fields);
}

void Unfolder::instantiate_universals() {
  universals_.clear();
  for (const Literal& literal : relevant_.literals) {
    if (!is_universal(literal)) continue;
    Term witness = settings_.witnesses == nullptr || literal.is_equation()
                       ? nullptr
                       : listed_for(*settings_.witnesses, literal.left);
    Type type = literal.is_equation() ? literal.left->type->domain() : bound_type(literal.left);
    TermList values = vocabulary_.constructors_of(type);
    if (type->boolean) values = {terms_.truth(false), terms_.truth(true)};
    if (values.empty() || std::ranges::any_of(values, &TermNode::is_function)) {
      universals_.push_back(literal);
      values.clear();
    }
    if (witness != nullptr && formulas_.instantiate(literal, {&witness, 1})) continue;
    // A witness should be enough, so the other values wait until nothing else is to be done.
    if (witness != nullptr && formulas_.has_waiting()) continue;
    for (Term value : values) formulas_.instantiate(literal, {&value, 1});
  }
}

void Unfolder::unfold_conditionals() {
  for (; known_nodes_ < closure().size(); ++known_nodes_) {
    Term term = closure().term(known_nodes_);
    if (term->is_function() || !vocabulary_.is(Kind::kConditional, term) ||
        !may_unfold(term->head()))
      continue;
    formulas_.use(facts_.equation(term->head()), term->arguments().first(3),
                  term->arguments().subspan(3));
  }
}

// Of calls with equal arguments, one is enough.
void Unfolder::unfold_calls() {
  stuck_matches_.clear();
  stuck_calls_.clear();
  const auto call_of = [&](Node node) {
    std::vector<Node> roots = closure().arguments(node);
    for (Node& root : roots) root = closure().root(root);
    return std::pair(closure().term(node)->head(), roots);
  };
  absl::flat_hash_set<std::pair<Term, std::vector<Node>>> done;
  std::vector<Node> calls;
  for (const Node node : relevant_.nodes) {
    Term term = closure().term(node);
    const Kind kind = term->is_function() ? Kind::kBuiltIn : vocabulary_.kind_of(term);
    const bool has_meaning = kind == Kind::kMatch || kind == Kind::kDefined ||
                             (kind == Kind::kOpen && vocabulary_.is_supposing());
    if (!has_meaning || !may_unfold(term->head())) continue;
    unfolded_.contains(node) ? void(done.insert(call_of(node))) : calls.push_back(node);
  }
  for (const Node call : calls) {
    if (done.insert(call_of(call)).second) unfold(call);
  }
}

void Unfolder::unfold(Node call) {
  Term term = closure().term(call);
  const TermSpan arguments = term->arguments();
  const uint32_t arity = declaration_of(term)->type->arity;
  if (vocabulary_.is(Kind::kMatch, term)) {
    // The subject may be built in another way in the next model, so this is never done with.
    Term subject = constructed(closure().arguments(call)[0]);
    if (subject == nullptr) return stuck_matches_.push_back(closure().arguments(call)[0]);
    const TermList all = vocabulary_.constructors_of(subject->type);
    TermList values(subject->arguments().begin(), subject->arguments().end());
    values.insert(values.end(), arguments.begin() + 1, arguments.begin() + arity);
    formulas_.use(
        facts_.equation(term->head(), std::ranges::find(all, subject->head()) - all.begin()),
        values, arguments.subspan(arity));
    return;
  }
  const auto matched = matched_parameter(vocabulary_, vocabulary_.value_of(term->head()));
  if (matched && constructed(closure().arguments(call)[*matched]) == nullptr)
    return stuck_calls_.push_back(closure().arguments(call)[*matched]);
  unfolded_.insert(call);
  formulas_.use(facts_.equation(term->head()), arguments.first(arity), arguments.subspan(arity));
}

// First what stops a match, then what stops a call, and last whatever has no constructor.
void Unfolder::split() {
  for (const std::vector<Node>* nodes : {&stuck_matches_, &stuck_calls_, &relevant_.nodes}) {
    absl::flat_hash_set<Node> classes;
    for (const Node node : *nodes) {
      Term term = closure().term(node);
      if (constructed(node) != nullptr || vocabulary_.constructors_of(term->type).empty() ||
          !classes.insert(closure().root(node)).second || !split_.insert(node).second)
        continue;
      formulas_.add(derive_instance(vocabulary_.world().context, Rule::kHeuInst,
                                    facts_.exhaustion(term->type), {&term, 1}));
    }
    if (!formulas_.has_waiting()) continue;
    --splits_left_;
    return;
  }
}

}  // namespace margay::definitions
