"""The benchmark runner. docs/benchmarks.md is its manual."""
