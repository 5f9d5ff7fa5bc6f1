#include "kernel/arena.h"

#include <algorithm>

namespace margay {
namespace {

constexpr size_t kSmallestBlock = size_t{32} << 10;
constexpr size_t kLargestBlock = size_t{4} << 20;
// A larger request would pass over too many gaps, which are then lost until the next collection.
constexpr size_t kLargestInGap = 1024;

}  // namespace

void Arena::move_on(size_t at_least) {
  std::span<std::byte> space;
  while (space.size() < at_least && !gaps_.empty() &&
         at_least <= std::max(kLargestInGap, gaps_.back().size())) {
    space = gaps_.back();
    gaps_.pop_back();
    handed_out_ += space.size();
  }
  if (space.size() < at_least) {
    const size_t bytes = std::max(at_least, std::clamp(reserved_, kSmallestBlock, kLargestBlock));
    owned_.emplace_back(::operator new(bytes));
    space = blocks_.emplace_back(static_cast<std::byte*>(owned_.back().get()), bytes);
    reserved_ += bytes;
    handed_out_ += bytes;
  }
  next_ = space.data();
  left_ = space.size();
}

void Arena::freeze() {
  blocks_.clear();
  gaps_.clear();
  left_ = handed_out_ = 0;
}

void Arena::keep_only(std::vector<Extent> live) {
  std::ranges::sort(live, {}, &Extent::data);
  gaps_.clear();
  left_ = handed_out_ = 0;
  for (const std::span<std::byte> block : blocks_) {
    size_t settled = 0;
    auto extent = std::ranges::lower_bound(live, block.data(), {}, &Extent::data);
    for (; extent != live.end() && std::less()(extent->data(), block.data() + block.size());
         ++extent) {
      const auto start = static_cast<size_t>(extent->data() - block.data());
      if (start < settled) continue;  // Listed twice.
      if (start > settled) gaps_.push_back(block.subspan(settled, start - settled));
      settled = start + aligned(extent->size());
      handed_out_ += settled - start;
    }
    if (settled < block.size()) gaps_.push_back(block.subspan(settled));
  }
#ifndef NDEBUG
  // So that whoever has kept a pointer into a gap fails at once.
  for (const std::span<std::byte> gap : gaps_) std::ranges::fill(gap, std::byte{0xDD});
#endif
}

}  // namespace margay
