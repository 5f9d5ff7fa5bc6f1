// The heap of a program that searches. heap.cpp replaces operator new, so it is no part of a
// library: each such program lists it as a source.
#pragma once

namespace margay {

// To be called first.
void configure_heap();

}  // namespace margay
