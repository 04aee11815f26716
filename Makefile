PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint browser benchmarks

# Options for the server go in ARGS: make run ARGS="--port 9000"
run: .venv/.installed
	@$(BIN)/usiann data offer
	$(BIN)/usiann serve $(ARGS)

test: lint browser
	$(BIN)/pytest $(ARGS)

lint: .venv/.test-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Chromium: the one on PATH, else Debian's when root, else Playwright's own.
browser: .venv/.test-installed
	@if command -v chromium >/dev/null || command -v chromium-browser >/dev/null; then :; \
	elif [ "$$(id -u)" = 0 ] && [ -f /etc/debian_version ]; then \
		apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium; \
	else $(BIN)/playwright install chromium; fi

benchmarks: .venv/.installed
	$(BIN)/pip install --quiet --editable '.[benchmarks]'
	$(BIN)/python -m benchmarks $(ARGS)

.venv/.installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.test-installed: .venv/.installed
	$(BIN)/pip install --quiet --editable '.[test]'
	@touch $@
