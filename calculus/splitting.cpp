#include "calculus/splitting.h"

#include <algorithm>
#include <numeric>

#include "kernel/traversal.h"

namespace margay {
namespace {

std::vector<LiteralList> components_of(const Clause& clause) {
  std::vector<uint32_t> leader(clause.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](uint32_t literal) {
    while (leader[literal] != literal) literal = leader[literal] = leader[leader[literal]];
    return literal;
  };
  std::vector<int> first_user(clause.variable_bound(), -1);
  for (uint32_t i = 0; i < clause.size(); ++i) {
    TermList variables;
    clause[i].for_each_side([&](Term side) { collect_variables(side, variables); });
    for (Term variable : variables) {
      int& user = first_user[variable->index];
      if (user < 0) user = static_cast<int>(i);
      leader[find(i)] = find(user);
    }
  }
  std::vector<LiteralList> components(clause.size());
  for (uint32_t i = 0; i < clause.size(); ++i) components[find(i)].push_back(clause[i]);
  std::erase_if(components, [](const LiteralList& literals) { return literals.empty(); });
  return components;
}

// A hash that is the same for variants.
uint64_t skeleton_hash(Term term) {
  return walk<uint64_t>(term, [](auto& recur, Term part) -> uint64_t {
    if (part->is_ground()) return part->id;
    constexpr uint64_t kMultiplier = 1000003;
    uint64_t hash = part->is_flex() ? part->type->id : part->index + kMultiplier;
    for (Term argument : part->arguments()) hash = hash * kMultiplier + recur(argument);
    return hash;
  });
}

// Orders sides and literals so that variants are likely to be written alike.
void sort_canonically(LiteralList& literals) {
  for (Literal& literal : literals) {
    if (literal.is_equation() && skeleton_hash(literal.left) < skeleton_hash(literal.right)) {
      literal = literal.flipped();
    }
  }
  std::ranges::stable_sort(literals, {}, [](const Literal& literal) {
    return std::tuple(literal.positive, skeleton_hash(literal.left),
                      literal.is_equation() ? skeleton_hash(literal.right) : 0);
  });
}

// ∀x̄. ¬l₁ ⇒ … ⇒ ¬lₙ ⇒ ⊥, which is how a certificate states a clause.
Term closed_formula(Terms& terms, LiteralSpan literals, TermSpan variables) {
  Term formula = terms.truth(false);
  for (size_t i = literals.size(); i-- > 0;) {
    Term atom = literals[i].atom(terms);
    formula =
        terms.connect(Logic::kImplies, literals[i].positive ? terms.negation(atom) : atom, formula);
  }
  for (size_t i = variables.size(); i-- > 0;) {
    formula = terms.quantify(Logic::kForall, abstract(terms, variables[i], formula));
  }
  return formula;
}

}  // namespace

Splitter::Splitter(Context& context)
    : context_(context), components_(2 * context.clauses.split_atom_count()) {
  for (Assumption assumption = 0; assumption < components_.size(); assumption += 2) {
    atoms_.emplace(context.clauses.literal_of(assumption).left->id, assumption);
  }
}

std::optional<Splitter::Split> Splitter::split(const Clause* clause) {
  if (clause->size() < 2) return {};
  std::vector<LiteralList> components = components_of(*clause);
  if (components.size() < 2) return {};
  Split split{};
  std::vector<Assumption> refuted(clause->assumptions().begin(), clause->assumptions().end());
  std::vector<payload::NamedPart> named;
  for (LiteralList& literals : components) {
    split.parts.push_back(assume(std::move(literals), clause, named));
    refuted.push_back(split.parts.back() ^ 1);
  }
  const Premise premise{clause, {}};
  split.cases = context_.clauses.derive_under(
      refuted, {},
      {Rule::kSplit, {&premise, 1}, payload::NamedParts{context_.clauses.keep(named)}});
  return split;
}

// A component with variables gets a name, which is added to `named`.
Assumption Splitter::assume(LiteralList literals, const Clause* origin,
                            std::vector<payload::NamedPart>& named) {
  Terms& terms = context_.terms;
  sort_canonically(literals);
  Step step{Rule::kComponent};
  Assumption assumption = 0;
  if (literals[0].is_ground()) {
    assumption = number(literals[0].atom(terms)) + (literals[0].positive ? 0 : 1);
  } else {
    TermList variables;
    for (const Literal& literal : literals) {
      literal.for_each_side([&](Term side) { collect_variables(side, variables); });
    }
    Term name = context_.symbols.abbreviation(closed_formula(terms, literals, variables));
    named.push_back({name, context_.clauses.keep(variables)});
    step.payload = named.back();
    assumption = number(name);
  }
  const Clause*& component = components_[assumption];
  if (component == nullptr) {
    component = context_.clauses.derive_under({&assumption, 1}, literals, step);
    component->inherit_hints(*origin);
  }
  return assumption;
}

Assumption Splitter::number(Term atom) {
  const auto [entry, added] = atoms_.try_emplace(atom->id);
  if (added) {
    entry->second = context_.clauses.add_split_atom(atom);
    components_.resize(entry->second + 2);
  }
  return entry->second;
}

}  // namespace margay
