"""Run every benchmark, or those named, and exit 1 if a target is missed."""

import os
import platform
import sys
from importlib import import_module

BENCHMARKS = ("tables", "calls", "forms", "reader", "consolidation", "site")

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
held = []
for name in sys.argv[1:] or BENCHMARKS:
    print(f"\n## {name}\n", flush=True)
    held.append(import_module(f"benchmarks.{name}").main())
raise SystemExit(0 if all(held) else 1)
