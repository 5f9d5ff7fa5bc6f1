#include "prover/tableau/modal_clauses.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/tableau/layers.h"

namespace margay::tableau {
namespace {

class ModalClausifier {
 public:
  ModalClausifier(Context& context, const KripkeVocabulary& kripke, WorldSolver& solver)
      : context_(context),
        terms_(context.terms),
        solver_(solver),
        actual_(terms_.constant(terms_.signature().symbol(kripke.actual_world))),
        here_(terms_.variable(0, kripke.world)),
        there_(terms_.variable(1, kripke.world)),
        layers_(terms_, here_, [this](Term formula) { return name_of(formula); }) {
    for (const auto& accessibility : kripke.accessibilities) {
      relations_.insert(terms_.constant(terms_.signature().symbol(accessibility.relation)));
    }
  }

  ModalClauses run(const ClauseList& formulas) {
    for (const Clause* formula : formulas) {
      if (!note_frame_condition(formula)) add_formula(formula);
    }
    while (!undefined_.empty()) {
      const Literal name = undefined_.back();
      undefined_.pop_back();
      define(name);
    }
    return std::move(result_);
  }

 private:
  // Both directions of the definition of a box B, of which a diamond is the negation.
  struct Box {
    Literal literal;
    const Clause* everywhere = nullptr;  // ¬B(X0) ∨ ¬R X0 X1 ∨ body(X1)
    Diamond counterexample;              // Triggered by ¬B.
  };

  Term at(Term formula, Term world) { return instantiate(terms_, formula, {&world, 1}); }
  Literal at(const Literal& literal, Term world) {
    return atom_literal(at(literal.left, world), literal.positive);
  }

  // For a formula about X0. An atom is its own name.
  Term name_of(Term formula) {
    if (formula->is(Logic::kNot)) return terms_.negation(name_of(formula->argument(0)));
    if (!formula->is_formula()) return formula;
    Term name = context_.symbols.abbreviation(formula);
    meanings_.try_emplace(name, formula);
    return name;
  }

  Bit use(const Literal& literal) {
    const Bit bit = solver_.bit_of(literal);
    if (meanings_.contains(literal.left) && used_.insert(bit).second) undefined_.push_back(literal);
    return bit;
  }

  const Clause* without_negations(const Clause* clause) {
    const auto is_negation = [](const Literal& l) { return shape_of(l) == Shape::kNegation; };
    while (std::ranges::any_of(clause->literals(), is_negation)) {
      clause = cnf_negation(context_, clause);
    }
    return clause;
  }

  // False if `formula` is none. Each ends in an atom of its relation.
  bool note_frame_condition(const Clause* formula) {
    if (shape_of((*formula)[0]) != Shape::kUniversal) return false;
    const Clause* clause = cnf_disjunction(context_, cnf_all(context_, formula, 0));
    Term relation = clause->empty() ? nullptr : relation_of(clause->literals().back().left);
    return relation != nullptr && frames_[relation].recognise(context_, relation, clause);
  }

  // Null unless the head of `atom` is an accessibility relation.
  Term relation_of(Term atom) const {
    return !atom->is_lambda() && relations_.contains(atom->head()) ? atom->head() : nullptr;
  }

  void add_formula(const Clause* formula) {
    formula = without_negations(formula);
    const Literal literal = (*formula)[0];
    Term general = replace_leaves(terms_, literal.left, {&actual_, 1}, {&here_, 1});
    if (general == literal.left && shape_of(literal) == Shape::kUniversal &&
        general->argument(0)->type->domain() == here_->type) {
      if (Term layer = layers_.top(general); layer != general) {
        general = layer;
        formula = context_.clauses.derive(std::array{atom_literal(layer, literal.positive)},
                                          Rule::kName, formula);
      }
      // cnf_all() would go on into a box.
      const Literal opened =
          atom_literal(terms_.apply(general->argument(0), here_), literal.positive);
      const payload::Opening opening{0, context_.clauses.keep(std::array{here_})};
      return add_clause(
          derive_replacing(context_, Rule::kCNFAll, formula, 0, {&opened, 1}, opening),
          std::nullopt);
    }
    const Literal name = atom_literal(name_of(layers_.top(general)), literal.positive);
    const Literal fact = at(name, actual_);
    result_.actual.emplace_back(use(name),
                                context_.clauses.derive({&fact, 1}, Rule::kName, formula));
  }

  void add_clause(const Clause* clause, std::optional<Bit> occasion) {
    clause = without_negations(clause);
    const auto is_disjunctive = [](const Literal& l) { return shape_of(l) == Shape::kDisjunctive; };
    if (std::ranges::any_of(clause->literals(), is_disjunctive)) {
      return add_clause(cnf_disjunction(context_, clause), occasion);
    }
    if (clause->size() == (occasion ? 2U : 1U) &&
        shape_of(clause->literals().back()) >= Shape::kConjunctive) {
      ClauseList parts;
      clausify_literal(context_, clause, clause->size() - 1, parts);
      for (const Clause* part : parts) add_clause(part, occasion);
      return;
    }
    LiteralList names;
    for (const Literal& literal : clause->literals()) {
      names.push_back(atom_literal(
          literal.left->is_truth_value() ? literal.left : name_of(literal.left), literal.positive));
    }
    if (!std::ranges::equal(names, clause->literals())) {
      clause = context_.clauses.derive(names, Rule::kName, clause);
    }
    add_clause_of_atoms(clause, occasion);
  }

  void add_clause_of_atoms(const Clause* clause, std::optional<Bit> occasion) {
    LiteralList kept;
    absl::flat_hash_set<Bit> seen;
    for (const Literal& literal : clause->literals()) {
      if (literal.left == terms_.truth(!literal.positive)) continue;
      const Bit bit = solver_.bit_of(literal);
      if (literal.left->is_truth_value() || seen.contains(bit ^ 1)) return;
      if (seen.insert(bit).second) kept.push_back(literal);
    }
    for (const Literal& literal : kept) {
      if (!occasion || solver_.bit_of(literal.negated()) != *occasion) use(literal);
    }
    if (kept.size() < clause->size()) clause = context_.clauses.derive(kept, Rule::kDD, clause);
    solver_.require(clause, occasion);
  }

  const Clause* definition(const Literal& name, Term meaning) {
    return context_.clauses.derive(std::array{name.negated(), atom_literal(meaning, name.positive)},
                                   {.rule = Rule::kDefine});
  }

  void define(const Literal& name) {
    Term meaning = meanings_.at(name.left);
    if (meaning->is(Logic::kForall) || meaning->is(Logic::kExists)) {
      const std::optional<Box> box = box_of(name.left, meaning);
      if (box) name == box->literal ? add_box(*box) : add_diamond(*box);
    } else if (!meaning->is(Logic::kEquals)) {
      add_clause(definition(name, meaning), solver_.bit_of(name));
    }
  }

  // Nothing unless `meaning` is ∀v. R X0 v ⇒ φ(v), ∃v. R X0 v ∧ φ(v), or ∃v. R X0 v.
  std::optional<Box> box_of(Term name, Term meaning) {
    if (meaning->argument(0)->type->domain() != here_->type) return std::nullopt;
    const bool is_universal = meaning->is(Logic::kForall);
    Term matrix = terms_.apply(meaning->argument(0), there_);
    const bool has_body = matrix->is(is_universal ? Logic::kImplies : Logic::kAnd);
    Term guard = has_body ? matrix->argument(0) : matrix;
    Term relation = relation_of(guard);
    if (relation == nullptr || guard != sees(relation) || (is_universal && !has_body)) {
      return std::nullopt;
    }
    if (has_body) {
      Term body = instantiate(terms_, matrix->argument(1), std::array{here_, here_});
      if (at(body, there_) != matrix->argument(1)) return std::nullopt;
      matrix = terms_.connect(matrix->logic, guard, at(name_of(body), there_));
    }
    meaning = terms_.quantify(meaning->logic, abstract(terms_, there_, matrix));

    Box box{.literal = atom_literal(name, is_universal)};
    Diamond& diamond = box.counterexample;
    diamond.relation = relation;
    diamond.step = cnf_exists(context_, definition(box.literal.negated(), meaning), 1);
    diamond.successor = diamond.step->step().as<payload::AtArgument>().argument;
    if (!has_body) return box;
    ClauseList parts;
    cnf_conjunction(context_, diamond.step, 1, parts);
    diamond.step = parts[0];
    diamond.clause = without_negations(parts[1]);
    box.everywhere = without_negations(
        cnf_disjunction(context_, cnf_all(context_, definition(box.literal, meaning), 1)));
    return box;
  }

  Term sees(Term relation) { return terms_.apply(relation, std::array{here_, there_}); }

  Literal body_of(const Box& box) {
    return (*box.everywhere)[2].map([&](Term side) {
      return instantiate(terms_, side, std::array{here_, here_});
    });
  }

  void add_diamond(const Box& box) {
    Diamond diamond = box.counterexample;
    if (box.everywhere != nullptr) diamond.target = use(body_of(box).negated());
    result_.diamonds[solver_.bit_of(box.literal.negated())] = diamond;
    if (box.everywhere != nullptr) add_euclidean_transfer(box);
  }

  void add_box(const Box& box) {
    if (box.everywhere == nullptr) return;
    const Diamond& other = box.counterexample;
    const Frame& frame = frames_[other.relation];
    const Literal body = body_of(box);
    const Bit trigger = solver_.bit_of(box.literal);
    result_.boxes[trigger].push_back({other.relation, use(body), box.everywhere});
    if (frame.reflexive != nullptr) {
      const std::array same = {here_, here_};
      const std::array<Premise, 2> chain = {{{frame.reflexive}, {box.everywhere, same}}};
      add_clause_of_atoms(context_.clauses.derive(std::array{box.literal.negated(), body},
                                                  {.rule = Rule::kResolve, .premises = chain}),
                          trigger);
    }
    if (frame.symmetric != nullptr) {
      const std::array back = {there_, here_};
      add_transfer(other.relation, body.negated(), box.literal.negated(),
                   {{frame.symmetric}, {box.everywhere, back}});
    }
    if (frame.transitive != nullptr) {
      Term beyond = at(other.successor, there_);
      const std::array next = {there_};
      const std::array path = {here_, there_, beyond};
      const std::array leap = {here_, beyond};
      add_transfer(other.relation, box.literal, box.literal,
                   {{other.step, next},
                    {other.clause, next},
                    {frame.transitive, path},
                    {box.everywhere, leap}});
    }
    add_euclidean_transfer(box);
  }

  // What is possible is necessarily possible.
  void add_euclidean_transfer(const Box& box) {
    const Diamond& other = box.counterexample;
    const Clause* euclidean = frames_[other.relation].euclidean;
    if (euclidean == nullptr || !persistent_.insert(box.literal.left).second) return;
    const std::array fork = {here_, there_, other.successor};
    const std::array across = {there_, other.successor};
    add_transfer(other.relation, box.literal.negated(), box.literal.negated(),
                 {{other.step}, {other.clause}, {euclidean, fork}, {box.everywhere, across}});
  }

  void add_transfer(Term relation, const Literal& trigger, const Literal& target,
                    const std::vector<Premise>& chain) {
    const std::array literals = {trigger.negated(), atom_literal(sees(relation), false),
                                 at(target, there_)};
    result_.boxes[solver_.bit_of(trigger)].push_back(
        {relation, solver_.bit_of(target),
         context_.clauses.derive(literals, {.rule = Rule::kResolve, .premises = chain})});
  }

  Context& context_;
  Terms& terms_;
  WorldSolver& solver_;
  Term actual_;
  Term here_;
  Term there_;
  Layers layers_;
  absl::flat_hash_set<Term> relations_;
  absl::flat_hash_map<Term, Frame> frames_;   // By relation.
  absl::flat_hash_map<Term, Term> meanings_;  // By name.
  absl::flat_hash_set<Bit> used_;
  absl::flat_hash_set<Term> persistent_;
  std::vector<Literal> undefined_;
  ModalClauses result_;
};

}  // namespace

ModalClauses take_apart(Context& context, const KripkeVocabulary& kripke,
                        const ClauseList& formulas, WorldSolver& solver) {
  return ModalClausifier(context, kripke, solver).run(formulas);
}

}  // namespace margay::tableau
