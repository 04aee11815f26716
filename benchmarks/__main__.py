"""Run every benchmark, or those named: `python -m benchmarks [NAME ...]`."""

import subprocess
import sys
from pathlib import Path


def names() -> list[str]:
    paths = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [path.stem for path in paths if "\ndef main(" in path.read_text(encoding="utf-8")]


if __name__ == "__main__":
    failed = []
    for name in sys.argv[1:] or names():
        print(f"\n== {name}", flush=True)
        # A process each, so that none inherits another's memory or warm caches.
        if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=False).returncode:
            failed.append(name)
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)
