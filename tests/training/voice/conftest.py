from importlib.util import find_spec

# Training the voice is an optional extra.
if not all(map(find_spec, ("torch", "pyworld", "scipy", "transformers"))):
    collect_ignore_glob = ["test_*.py"]
