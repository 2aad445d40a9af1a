"""The benchmarks: each `bench_*.py` has a `run()` that reports its figures."""
