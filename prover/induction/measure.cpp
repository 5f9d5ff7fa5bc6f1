#include "prover/induction/measure.h"

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "kernel/traversal.h"

namespace margay::induction {
namespace {

class MeasureDerivation {
 public:
  MeasureDerivation(Steps& steps, Term empty, Term extend, Refuter refute)
      : steps_(steps),
        context_(steps.context()),
        terms_(steps.terms()),
        refute_(refute),
        empty_(empty),
        type_(empty->type) {
    Types& types = terms_.types();
    relation_type_ = types.arrow(type_, types.arrow(type_, types.boolean()));
    const auto extended = [&](Term rest, TermList& bound) {
      TermList fields;
      for (Type field : extend->type->parameters()) {
        fields.push_back(field == type_ ? rest : fresh(field));
        bound.push_back(fields.back());
      }
      return terms_.apply(extend, fields);
    };
    x_ = fresh(type_);
    y_ = fresh(type_);
    longer_x_ = extended(x_, x_fields_);
    longer_y_ = extended(y_, y_fields_);
    all_fields_ = x_fields_;
    all_fields_.insert(all_fields_.end(), y_fields_.begin(), y_fields_.end());
  }

  std::optional<Measure> run() {
    define();
    const Clause* base = lemma({y_}, at(relation_, empty_, y_), &MeasureDerivation::introduce);
    const Clause* step =
        lemma(all_fields_, implies(at(relation_, x_, y_), at(relation_, longer_x_, longer_y_)),
              &MeasureDerivation::introduce);
    if (base == nullptr || step == nullptr) return {};
    known_ = {base, step};
    const Clause* clash = lemma(x_fields_, terms_.negation(at(relation_, longer_x_, empty_)),
                                &MeasureDerivation::invert);
    const Clause* both = lemma(
        all_fields_, terms_.equation(at(relation_, longer_x_, longer_y_), at(relation_, x_, y_)),
        &MeasureDerivation::invert);
    if (clash == nullptr || both == nullptr) return {};
    return Measure{relation_,
                   {steps_.clausify(base)[0], steps_.clausify(clash)[0], steps_.clausify(both)[0]}};
  }

 private:
  Term fresh(Type type) { return terms_.variable(variables_++, type); }
  Term at(Term relation, Term x, Term y) { return terms_.apply(relation, std::array{x, y}); }
  Term implies(Term left, Term right) { return terms_.connect(Logic::kImplies, left, right); }
  Term both_of(Term left, Term right) { return terms_.connect(Logic::kAnd, left, right); }
  Term for_all(const TermList& bound, Term body) {
    return quantify_over(terms_, Logic::kForall, bound, body);
  }

  // ∀R. (∀y. R nil y) ∧ (∀… R x y ⇒ R (a :: x) (b :: y)) ⇒ R u v
  void define() {
    Term u = fresh(type_);
    Term v = fresh(type_);
    Term r = fresh(relation_type_);
    Term closed =
        both_of(for_all({y_}, at(r, empty_, y_)),
                for_all(all_fields_, implies(at(r, x_, y_), at(r, longer_x_, longer_y_))));
    relation_ = context_.symbols.abbreviation(for_all({r}, implies(closed, at(r, u, v))))->head();
  }

  // The atom and its definition, with opposite signs.
  const Clause* unfolding(Term atom, bool is_assumed) {
    Term meaning = terms_.apply(relation_->symbol()->definition, atom->arguments());
    return context_.clauses.derive(
        std::array{atom_literal(atom, !is_assumed), atom_literal(meaning, is_assumed)},
        {Rule::kDefine});
  }

  // That `atom` is false, or `relation` is not closed, or it holds of the atom's arguments.
  const Clause* elimination(Term atom, Term relation) {
    const Clause* unfolded = unfolding(atom, true);
    const Literal instance =
        atom_literal(terms_.apply((*unfolded)[1].left->argument(0), relation), true);
    return derive_replacing(context_, Rule::kHeuInst, unfolded, 1, {&instance, 1},
                            payload::Opening{1, context_.clauses.keep(std::array{relation})});
  }

  // What helps to refute the denial of `claim`, which is ground.
  ClauseList introduce(Term claim) {
    const bool has_premise = claim->is(Logic::kImplies);
    const Clause* opened =
        cnf_exists(context_, unfolding(has_premise ? claim->argument(1) : claim, false), 1);
    if (!has_premise) return {opened};
    return {opened,
            elimination(claim->argument(0), opened->step().as<payload::AtArgument>().argument)};
  }

  ClauseList invert(Term claim) {
    Term u = fresh(type_);
    Term v = fresh(type_);
    Term is_longer_x = terms_.equation(u, longer_x_);
    Term origin =
        claim->is(Logic::kNot)
            ? for_all(x_fields_, terms_.negation(both_of(is_longer_x, terms_.equation(v, empty_))))
            : both_of(
                  at(relation_, u, v),
                  for_all(all_fields_, implies(both_of(is_longer_x, terms_.equation(v, longer_y_)),
                                               at(relation_, x_, y_))));
    ClauseList clauses = known_;
    clauses.push_back(elimination(claim->argument(0), abstract(terms_, std::array{u, v}, origin)));
    if (claim->is(Logic::kEquals)) {
      const Clause* equation = context_.clauses.derive(
          std::array{Literal{claim->argument(0), claim->argument(1), false}}, Rule::kLiftEq,
          denial_);
      boolean_extensionality(context_, equation, 0, clauses);
    }
    return clauses;
  }

  const Clause* lemma(const TermList& bound, Term body,
                      ClauseList (MeasureDerivation::*helpers)(Term)) {
    const Literal claim = atom_literal(for_all(bound, body), true);
    denial_ = steps_.suppose(claim.negated());
    for (size_t i = 0; i < bound.size(); ++i) denial_ = cnf_exists(context_, denial_, 0);
    ClauseList clauses = (this->*helpers)((*denial_)[0].left);
    if (!body->is(Logic::kEquals)) clauses.insert(clauses.begin(), denial_);
    const RefutedCase refuted{claim.negated(), refute_(clauses)};
    return refuted.refutation == nullptr ? nullptr
                                         : steps_.rule_out({&refuted, 1}, {}, {&claim, 1});
  }

  Steps& steps_;
  Context& context_;
  Terms& terms_;
  Refuter refute_;
  Term empty_;
  Type type_;
  Type relation_type_ = nullptr;
  uint32_t variables_ = 0;
  Term x_ = nullptr;
  Term y_ = nullptr;
  Term longer_x_ = nullptr;  // One constructor around x_.
  Term longer_y_ = nullptr;
  TermList x_fields_;
  TermList y_fields_;
  TermList all_fields_;
  Term relation_ = nullptr;
  ClauseList known_;
  const Clause* denial_ = nullptr;  // Of the lemma that is being proved, at its witnesses.
};

}  // namespace

std::optional<Measure> derive_measure(Steps& steps, TermSpan constructors, Refuter refute) {
  if (constructors.size() != 2) return {};
  const auto [empty, extend] =
      std::ranges::minmax(constructors, {}, [](Term each) { return each->type->arity; });
  if (empty->is_function() || std::ranges::count(extend->type->parameters(), empty->type) != 1)
    return {};
  return MeasureDerivation(steps, empty, extend, refute).run();
}

}  // namespace margay::induction
