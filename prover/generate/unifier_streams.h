// Higher-order terms may have endlessly many unifiers, and an inference gets only the first few.
// One that was cut short stays here as a stream, and is taken up again from time to time with wider
// limits. So no unifier is lost for good, and none is paid for before its turn.
//
// In the manner of Vukmirović and others, "Making Higher-Order Superposition Work" (2021). A stream
// here starts again from the top, and the loop drops the conclusions that it has seen.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <span>

#include "calculus/parent.h"
#include "prover/strategy/strategy.h"
#include "prover/technique/technique.h"

namespace margay {

class UnifierStreams final : public GeneratingTechnique {
 public:
  // An inference on these premises, which appends its conclusions.
  using Inference = std::function<void(std::span<const Focus>, ClauseList&)>;

  UnifierStreams(Context& context, const Strategy& strategy)
      : context_(context), streams_per_turn_(strategy.streams) {}

  // Whether the inference that was just made is to go on later. If so, call add().
  bool wants_last() const { return streams_per_turn_ > 0 && context_.unifier.was_cut_short(); }
  // The premises are copied. The stream ends once `given` is out of use.
  void add(const Parent& given, std::span<const Focus> premises, Inference inference);

  void generate(Given& given, ClauseList& out) override;

 private:
  struct Stream {
    const Parent* given;
    std::vector<Parent> parents;
    std::vector<Focus> premises;  // In those.
    Inference inference;
    uint64_t size = 0;
    int resumptions = 0;
  };

  Context& context_;
  int streams_per_turn_;
  // Small premises come first, and each resumption doubles a stream's wait.
  std::multimap<uint64_t, Stream> waiting_;
};

}  // namespace margay
