#include "prover/model/enumeration.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"
#include "prover/model/defined_symbols.h"
#include "prover/model/evaluation.h"
#include "prover/model/refinement.h"

namespace margay::finder {
namespace {

// So many exchanges of neighbours are constrained from the start, in each sort.
constexpr uint32_t kMostExchanges = 16;

// Choice and description leave some values open, although they are not the problem's own.
bool has_selection(Term term) {
  bool found = false;
  for_each_subterm(term, [&](Term part) {
    found |= part->logic == Logic::kChoice ||
             (part->has_proper_head() &&
              part->symbol()->declaration->notation == Notation::kDescription);
    return !found;
  });
  return found;
}

}  // namespace

// The placed constants come first, so that a least model has them in their places.
std::vector<Term> telling_terms(const Specification& specification, const Placement& placement) {
  Terms& terms = specification.terms();
  const Vocabulary& vocabulary = specification.vocabulary();
  absl::flat_hash_set<Symbol> defined;
  for (const Interpretation& definition : specification.definitions())
    defined.insert(definition.symbol);
  Unfolder unfolder(terms, specification.definitions());
  std::vector<Term> telling;
  for (Symbol symbol : vocabulary.declared) {
    if (!vocabulary.mentions.contains(symbol->declaration) ||
        symbol->declaration->notation > Notation::kBuiltIn)
      continue;
    Term meaning = unfolder.unfold(terms.constant(symbol));
    if (!defined.contains(symbol) || has_selection(meaning)) telling.push_back(meaning);
  }
  std::ranges::stable_sort(telling, {}, [&](Term term) {
    const bool is_placed = term->has_proper_head() && placement.elements.contains(term->symbol());
    return is_placed ? placement.elements.at(term->symbol()) : UINT32_MAX;
  });
  return telling;
}

Enumeration::Enumeration(Specification& specification, const Placement& placement, Domains domains,
                         std::span<const Term> telling)
    : specification_(specification),
      domains_(std::move(domains)),
      telling_(telling),
      grounder_(specification.setting(domains_, effort_), nullptr),
      values_(ground(placement)),
      renamings_(domains_, telling) {
  for (size_t i = 0; i < domains_.sorts().size(); ++i) {
    Type sort = domains_.sorts()[i];
    const Element first = placement.least_sizes[i];
    for (Element next = first; next < std::min(domains_.size(sort), first + kMostExchanges); ++next)
      forbid({renamings_.exchange(sort, next - 1, next), renamings_.entries().size()});
  }
}

// The usual breaking of symmetry would lose the least models, so only the placement is kept.
std::vector<Symbolic> Enumeration::ground(const Placement& placement) {
  for (Term term : telling_) grounder_.values().expect_to_fit(term->type);
  for (Symbol symbol : specification_.vocabulary().declared) {
    const auto placed = placement.elements.find(symbol);
    if (placed == placement.elements.end()) continue;
    grounder_.tables().preset(symbol, {}, grounder_.values().nth(symbol->type, placed->second));
  }
  specification_.impose(placement, grounder_);
  std::vector<Symbolic> values;
  for (Term term : telling_) values.push_back(grounder_.value(term));
  return values;
}

void Enumeration::exclude(const Model& model) {
  std::optional<Structure> structure = values_in(model, specification_.terms(), telling_);
  if (!structure) throw TooLarge();
  exclude(renamings_.least_form(std::move(*structure)));
}

void Enumeration::exclude(const Structure& structure) {
  Bits differences;
  for (const Renamings::Entry& entry : renamings_.entries()) {
    differences.push_back(-grounder_.values().result_is(values_[entry.symbol], entry.position,
                                                        structure[entry.symbol][entry.position]));
  }
  grounder_.circuit().require_any(differences);
}

// The first entries are at most what the renaming makes of them. An element is compared bit by bit,
// from the greatest that it may be.
void Enumeration::forbid(const Renamings::Improvement& improvement) {
  Circuit& circuit = grounder_.circuit();
  const SymbolicValues& values = grounder_.values();
  Bit is_tied = kOn;
  for (const Renamings::Entry& entry : std::span(renamings_.entries()).first(improvement.length)) {
    Type result = renamings_.result_of(entry);
    const uint64_t former_position = renamings_.former_position(entry, improvement.renaming);
    for (Element element = domains_.size(result) - 1; element > 0; --element) {
      const Element former = result->boolean ? element : improvement.renaming.at(result)[element];
      const Bit own = values.result_is(values_[entry.symbol], entry.position, element);
      const Bit renamed = values.result_is(values_[entry.symbol], former_position, former);
      if (own == renamed) continue;
      const Bit stays_tied = circuit.input();
      circuit.require_any({-is_tied, -own, renamed});
      circuit.require_any({-is_tied, -own, stays_tied});
      circuit.require_any({-is_tied, renamed, stays_tied});
      is_tied = stays_tied;
    }
  }
}

std::optional<Model> Enumeration::next() {
  while (solve_with_refinement(grounder_, nullptr)) {
    Structure structure;
    for (Symbolic value : values_) structure.push_back(grounder_.values().read(value));
    if (const auto improvement = renamings_.improve(structure)) {
      forbid(*improvement);
      continue;
    }
    Model model = specification_.model_of(domains_, grounder_.tables().read());
    exclude(structure);
    return model;
  }
  return std::nullopt;
}

}  // namespace margay::finder
