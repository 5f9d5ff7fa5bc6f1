// Values for the variables of a clause, and what the model then says of its terms and literals.
#pragma once

#include <cstdint>
#include <vector>

#include "prover/ground/ground_model.h"

namespace margay::instantiation {

using ground::kNoValue;
using ground::Node;
using ground::Value;

// From the worst for an instance to the best.
enum class Truth : uint8_t {
  kTrue,
  kHappensToBeTrue,  // Of numbers with these values, or of terms that are not known to be equal.
  kUnknown,
  kFalse,
};

class Assignment {
 public:
  Assignment(ground::GroundModel& model, Algebra& algebra);

  void reset(uint32_t variable_bound);
  void bind(Term variable, Term value);
  void unbind(Term variable) { terms_[variable->index] = nullptr; }
  // By variable index; null where there is none.
  const TermList& terms() const { return terms_; }
  bool binds_all_of(Term term) const;

  Value value_of(Term term);
  Truth truth_of(const Literal& literal);
  // The terms without a value that were met since the last call.
  int take_new_terms() { return std::exchange(new_terms_, 0); }

 private:
  Value value_of_application(Term term);

  ground::GroundModel& model_;
  Algebra& algebra_;
  TermList terms_;
  std::vector<Value> values_;
  std::vector<Value> ground_values_;  // By the id of the term.
  int new_terms_ = 0;
};

}  // namespace margay::instantiation
