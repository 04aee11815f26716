"""`python -m webapp` is the `usiann` command."""

from webapp.cli import main

if __name__ == "__main__":
    main()
