"""Building a home's index in a process of its own.

A build takes several times the memory that serving does, which a server would never get back. The
process also outlives a worker that is killed for being slow to start, so its work is not lost.
"""

import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from lexicon.dictionary import layers
from lexicon.dictionary.progress import Progress
from lexicon.dictionary.sources.registry import installed_sources
from lexicon.errors import InputError

_CHILD = "import sys; from lexicon.dictionary.rebuild import main; main(sys.argv[1])"


class BuildError(OSError):
    """The index could not be built. The message says why, and what to do."""


def rebuild(home: Path, progress: Progress | None = None) -> None:
    """Build whatever the sources installed in the home need, and wait until it is done."""
    failure = "the process that was building it was stopped"
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _CHILD, str(home)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, _import_path()))},
    ) as child:
        assert child.stdout is not None
        for line in child.stdout:
            message = json.loads(line)
            if isinstance(message, str):
                failure = message
            elif progress:
                progress(*message)
    if child.returncode:
        raise BuildError(
            f"The dictionary's index could not be built in {home}: {failure}. Check that the "
            "folder can be written and has 500 MB free, or set USIANN_HOME to another."
        )


def _import_path() -> list[str]:
    """The child must run this very copy of the package, which may not be an installed one."""
    return [str(Path(__file__).parents[2]), os.environ.get("PYTHONPATH", "")]


def main(home_name: str) -> None:
    home = Path(home_name)
    try:
        with layers.locked(home):
            sources = layers.with_built_in(installed_sources(home))
            layers.build_missing(home, sources, lambda *report: _tell_parent(report))
            layers.remove_unused(home, sources)
    except (OSError, InputError) as error:
        _tell_parent(str(error).rstrip("."))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(1)


def _tell_parent(message: object) -> None:
    with suppress(OSError):  # the parent may be gone
        os.write(sys.stdout.fileno(), json.dumps(message).encode() + b"\n")
