#include "prover/model/sort_inference.h"

#include <utility>

namespace margay::finder {
namespace {

// Subterms are visited as a tree, since each place of a bound variable has its own binder.
constexpr size_t kMostVisits = 1'000'000;

class SortInference {
 public:
  explicit SortInference(Terms& terms) : terms_(terms) {}

  InferredSorts run(const Vocabulary& vocabulary, std::span<const Term> requirements) {
    for (Symbol symbol : vocabulary.required_symbols) add(symbol);
    // Members are compared with each other, and those of all groups are placed side by side.
    for (const std::vector<Symbol>& group : vocabulary.groups) {
      for (Symbol member : group) join(add(member).back(), declared(member->type));
    }
    for (Term formula : requirements) visit(formula);
    for (auto& [symbol, places] : places_) {
      std::vector<Type> types = symbol->type->parameters();
      types.push_back(symbol->type->result);
      for (size_t i = 0; i < places.size(); ++i)
        places[i] = is_first_order_ ? root(places[i]) : types[i]->id;
    }
    return {std::move(places_), is_first_order_};
  }

 private:
  InferredSort new_sort() { return parents_.emplace_back(parents_.size()); }

  InferredSort declared(Type type) {
    if (!declared_.contains(type)) declared_[type] = new_sort();
    return declared_[type];
  }

  const std::vector<InferredSort>& add(Symbol symbol) {
    std::vector<InferredSort>& places = places_[symbol];
    while (places.size() <= symbol->type->arity) places.push_back(new_sort());
    return places;
  }

  InferredSort root(InferredSort sort) {
    while (parents_[sort] != sort) sort = parents_[sort] = parents_[parents_[sort]];
    return sort;
  }

  void join(InferredSort first, InferredSort second) {
    const InferredSort other = root(second);
    parents_[root(first)] = other;
  }

  // Gives the sort of `term`.
  InferredSort visit(Term term) {
    if (term->is_function() || term->logic == Logic::kChoice || ++visits_ > kMostVisits ||
        (term->kind == TermKind::kBound && term->arity > 0))
      is_first_order_ = false;
    if (!is_first_order_) return declared(term->type);
    if (term->kind == TermKind::kBound) return bound_[bound_.size() - 1 - term->index];
    if (term->is(Logic::kForall) || term->is(Logic::kExists)) {
      bound_.push_back(new_sort());
      visit(terms_.body_of(term->argument(0)));
      bound_.pop_back();
      return declared(term->type);
    }
    std::vector<InferredSort> arguments;
    for (Term argument : term->arguments()) arguments.push_back(visit(argument));
    if (term->is(Logic::kEquals)) join(arguments[0], arguments[1]);
    if (!term->has_proper_head()) return declared(term->type);

    const std::vector<InferredSort>& places = places_.at(term->symbol());
    for (size_t i = 0; i < arguments.size(); ++i) join(arguments[i], places[i]);
    if (term->symbol()->declaration->notation == Notation::kConditional) {
      join(places[1], places.back());
      join(places[2], places.back());
    }
    return places.back();
  }

  Terms& terms_;
  absl::flat_hash_map<Symbol, std::vector<InferredSort>> places_;
  std::vector<InferredSort> parents_;
  absl::flat_hash_map<Type, InferredSort> declared_;
  std::vector<InferredSort> bound_;  // The innermost last.
  size_t visits_ = 0;
  bool is_first_order_ = true;
};

}  // namespace

InferredSorts infer_sorts(Terms& terms, const Vocabulary& vocabulary,
                          std::span<const Term> requirements) {
  return SortInference(terms).run(vocabulary, requirements);
}

}  // namespace margay::finder
