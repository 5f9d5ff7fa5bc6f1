#include "certify/tstp/symbols.h"

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"

namespace margay {
namespace {

// The Skolem term whose meaning `step` relies on, or null.
Term witness_of(const Step& step) {
  if (step.rule == Rule::kINJ) return step.as<payload::LeftInverse>().preimage;
  if (step.rule != Rule::kCNFEx && step.rule != Rule::kNFE) return nullptr;
  return step.as<payload::AtArgument>().argument;
}

bool relies_on_abbreviations(Rule rule) {
  return rule == Rule::kDefine || rule == Rule::kName || rule == Rule::kSplit ||
         rule == Rule::kComponent;
}

// What the Skolem term `witness` is chosen for.
struct WitnessPurpose {
  Term claim;      // ∃y. φ or ¬∀y. φ
  Term predicate;  // λy. φ or λy. ¬φ
};

WitnessPurpose purpose_of(Terms& terms, Term witness) {
  Term quantified = terms.apply(witness->symbol()->definition, witness->arguments());
  Term predicate = quantified->argument(0);
  if (quantified->is(Logic::kExists)) return {quantified, predicate};
  return {terms.negation(quantified),
          terms.lambda(witness->type, terms.negation(terms.body_of(predicate)))};
}

Term formula_of(Terms& terms, const Literal& literal) {
  return literal.positive ? literal.atom(terms) : terms.negation(literal.atom(terms));
}

}  // namespace

TstpSymbols::TstpSymbols(const Clauses& clauses, const ClauseList& derivation, TstpPrinter& printer,
                         TstpLines& lines)
    : clauses_(clauses),
      terms_(clauses.terms()),
      printer_(printer),
      lines_(lines),
      sharing_(terms_) {
  for (const Clause* clause : derivation) {
    if (Term witness = witness_of(clause->step())) chosen_.insert(witness->symbol()->declaration);
  }
}

void TstpSymbols::mention(const Formula& formula) {
  mentions_.add(formula.body);
  for (const ArbitraryType& type : formula.arbitrary_types) mentions_.add(type.constructor);
}

const TstpLine* TstpSymbols::derive(const Clause& clause, TstpReason reason) {
  const Step& step = clause.step();
  if (Term witness = witness_of(step)) {
    if (step.rule == Rule::kCNFEx) {
      const LiteralList premise = clauses_.statement(*step.premises[0].clause);
      Known known{reason.parents[0], formula_of(terms_, premise[0])};
      if (premise.size() == 1 && skolemize_outright(witness, known)) return known.line;
    }
    const Declaration* skolem = witness->symbol()->declaration;
    if (!meanings_.contains(skolem)) skolemize_conditionally(skolem, reason.parents);
    reason.parents.push_back(meanings_.at(skolem));
  }

  LiteralList statement = clauses_.statement(clause);
  for (Literal& literal : statement) {
    literal = literal.map([&](Term side) { return sharing_.shorten(side); });
    literal.for_each_side([&](Term side) { introduce(side, reason.arbitrary); });
  }
  if (relies_on_abbreviations(step.rule)) {
    cite_definitions(clause, reason.parents);
    for (const Premise& premise : step.premises) cite_definitions(*premise.clause, reason.parents);
  }
  if (step.rule == Rule::kName) cite_inner_definitions(clause, reason.parents);
  return conclude(printer_.clause(statement), std::move(reason));
}

void TstpSymbols::cite_definitions(const Clause& clause, TstpParents& parents) const {
  absl::flat_hash_set<Term> seen;
  const auto cite = [&](Term term) {
    if (!seen.insert(term).second) return false;
    if (term->is_constant_headed() && term->symbol()->origin == Origin::kAbbreviation) {
      parents.push_back(meanings_.at(term->symbol()->declaration));
    }
    return true;
  };
  for_each_subterm(clauses_.statement(clause), cite);
}

// One step may name a formula in layers. It then rests on the names within the definitions too,
// down to those that its premise has already.
void TstpSymbols::cite_inner_definitions(const Clause& clause, TstpParents& parents) const {
  absl::flat_hash_set<Symbol> seen;
  std::vector<Symbol> fresh;
  const auto note = [&](Term term) {
    if (term->is_constant_headed() && term->symbol()->origin == Origin::kAbbreviation &&
        seen.insert(term->symbol()).second) {
      fresh.push_back(term->symbol());
    }
    return true;
  };
  for_each_subterm(clauses_.statement(*clause.step().premises[0].clause), note);
  fresh.clear();
  for_each_subterm(clauses_.statement(clause), note);
  while (!fresh.empty()) {
    Symbol name = fresh.back();
    fresh.pop_back();
    parents.push_back(meanings_.at(name->declaration));
    for_each_subterm(name->definition, note);
  }
}

// A definition is a parent of the first step after it, so that the derivation has one root.
const TstpLine* TstpSymbols::conclude(std::string formula, TstpReason reason) {
  reason.parents.insert(reason.parents.end(), uncited_definitions_.begin(),
                        uncited_definitions_.end());
  uncited_definitions_.clear();
  return lines_.conclude(std::move(formula), reason);
}

// An instance may mention a Skolem symbol whose own step is no part of the proof. The names of such
// symbols are added to `arbitrary`.
void TstpSymbols::introduce(Term term, std::vector<std::string>& arbitrary) {
  for_each_subterm(term, [&](Term part) {
    mentions_.add(part->type);
    if (part->is_lambda()) return true;
    mentions_.add(part->head()->type);
    if (!part->is_constant_headed()) return true;
    const Declaration* declaration = part->symbol()->declaration;
    for (Type type : part->symbol()->type_arguments) mentions_.add(type);
    mentions_.add(declaration);
    if (part->symbol()->origin <= Origin::kInput || meanings_.contains(declaration)) return true;
    if (part->symbol()->origin == Origin::kAbbreviation) {
      define(declaration);
    } else if (chosen_.contains(declaration)) {
      skolemize_conditionally(declaration, {});
    } else {
      introduced_.push_back(declaration);
      meanings_[declaration] = nullptr;
      arbitrary.push_back(printer_.name(declaration));
    }
    return true;
  });
}

void TstpSymbols::define(const Declaration* abbreviation) {
  Symbol symbol = terms_.signature().symbol(abbreviation);
  const Literal equation{terms_.constant(symbol), sharing_.shorten(symbol->definition)};
  std::vector<std::string> arbitrary;
  introduce(equation.right, arbitrary);
  const TstpLine* line =
      lines_.define(printer_.name(abbreviation), printer_.clause({&equation, 1}), arbitrary);
  introduced_.push_back(abbreviation);
  meanings_[abbreviation] = line;
  uncited_definitions_.push_back(line);
}

// Where it is known that there is a witness, and its symbol is new, that formula is Skolemised.
bool TstpSymbols::skolemize_outright(Term witness, Known& known) {
  if (meanings_.contains(witness->symbol()->declaration) ||
      !std::ranges::all_of(witness->arguments(), &TermNode::is_variable)) {
    return false;
  }
  const WitnessPurpose purpose = purpose_of(terms_, witness);
  if (purpose.claim != known.formula) return false;
  known = {skolemize(witness, purpose.predicate, {known.line}),
           terms_.apply(purpose.predicate, witness)};
  return true;
}

// Elsewhere it is the valid ∀x̄. ∃y. (∃z. φ z) ⇒ φ y. The result serves each step that uses the
// symbol, and the symbol depends on just the variables before its quantifier, as TSTP expects.
void TstpSymbols::skolemize_conditionally(const Declaration* skolem, const TstpParents& occasion) {
  Symbol symbol = terms_.signature().symbol(skolem);
  const TermList variables = variables_for(terms_, symbol->definition->type->parameters());
  Term witness = terms_.apply(terms_.constant(symbol), variables);
  const WitnessPurpose purpose = purpose_of(terms_, witness);
  Term conditional =
      terms_.connect(Logic::kImplies, purpose.claim, terms_.body_of(purpose.predicate));
  skolemize(witness, terms_.lambda(witness->type, conditional), occasion);
}

// From ∀x̄. ∃y. predicate y, which follows from `parents`, to ∀x̄. predicate witness.
const TstpLine* TstpSymbols::skolemize(Term witness, Term predicate, const TstpParents& parents) {
  const Declaration* skolem = witness->symbol()->declaration;
  predicate = sharing_.shorten(predicate);
  TstpReason reason{"expose_witness", parents};
  introduce(predicate, reason.arbitrary);
  std::string existence =
      printer_.closure(witness->arguments(), terms_.quantify(Logic::kExists, predicate));
  const bool is_stated = parents.size() == 1 && parents[0]->formula == existence;
  const TstpLine* parent =
      is_stated ? parents[0] : conclude(std::move(existence), std::move(reason));
  const TstpLine* line = lines_.skolemize(
      printer_.closure(witness->arguments(), terms_.apply(predicate, witness)), parent,
      {{std::string(TstpPrinter::kOutermostBound), printer_.name(skolem),
        printer_.annotation(witness)}});
  mentions_.add(skolem);
  introduced_.push_back(skolem);
  meanings_[skolem] = line;
  return line;
}

void TstpSymbols::declare_mentioned(const Problem& problem) {
  if (printer_.language() == TstpLanguage::kFof) return;
  for (const TypeConstructor* constructor : problem.type_constructors) {
    if (!mentions_.contains(constructor) || printer_.is_built_in(constructor)) continue;
    lines_.declare(constructor->name, printer_.typing(constructor));
  }
  for (const Declaration* declaration : problem.declarations) {
    if (!mentions_.contains(declaration) || declaration->notation >= Notation::kBuiltIn) continue;
    lines_.declare(declaration->name, printer_.typing(declaration));
  }
  for (const Declaration* declaration : introduced_) {
    lines_.declare(printer_.name(declaration), printer_.typing(declaration));
  }
}

}  // namespace margay
