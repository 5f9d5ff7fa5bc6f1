// Finds the modal formulas again in terms about worlds. ∀v. R w v ⇒ p v is □p in the world w, and a
// term all of whose parts speak of one world can be written without it.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <optional>
#include <string>

#include "kernel/term.h"

namespace margay::explain {

// Of a classical problem it finds nothing.
class ModalView {
 public:
  // ∀x. guard ⇒ body or ∃x. guard ∧ body, where the guard says that a world sees x or that x exists
  // in it. Both terms are within the binder.
  struct Guarded {
    Term world;
    Term body;
    const std::string* modality;  // Null if the guard is existence.
  };

  explicit ModalView(Terms& terms);

  bool is_world(Type type) const { return type == world_; }
  // These three hold only of a symbol with all its arguments, of which the last is a world.
  bool is_flexible(Term term) const;
  bool is_existence(Term term) const;
  const std::string* modality_of(Term accessibility) const;
  // For such a term: what the relation is called.
  const std::string& verb_of(Term accessibility) const;

  std::optional<Guarded> as_guarded(Term term) const;
  // The one world that `term` speaks of. Null if there is none, or if it takes several to say it.
  Term world_of(Term term) { return world_ == nullptr ? nullptr : place_of(term).world; }
  // Whether a world is still to be written once that one is left out.
  bool names_a_world(Term term) { return place_of(term).names_a_world; }

 private:
  struct Place {
    Term world = nullptr;
    bool is_mixed = false;
    bool names_a_world = false;
  };
  static Place join(Place first, Place second);

  Place place_of(Term term);
  Place find_place(Term term);
  Place outside_binder(Place place);

  Terms& terms_;
  Type world_ = nullptr;
  absl::flat_hash_set<const Declaration*> flexible_;
  absl::flat_hash_set<const Declaration*> existences_;
  absl::flat_hash_set<Type> varying_;
  absl::flat_hash_map<const Declaration*, const KripkeVocabulary::Accessibility*> modalities_;
  absl::flat_hash_map<Term, Place> places_;
};

}  // namespace margay::explain
