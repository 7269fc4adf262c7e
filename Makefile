PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

SOURCES ?= $(or $(REGLAMENTO_SOURCES),$(abspath $(firstword $(wildcard sources ../shared/sources))))
ifneq ($(SOURCES),)
export REGLAMENTO_SOURCES := $(SOURCES)
endif

.PHONY: site test install lint bench release

site: $(INSTALLED)
	$(BIN)/reglamento site

test: $(INSTALLED)
	$(BIN)/pytest -n auto

install: $(INSTALLED)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

# OpenFisca stays out of the project's own environment. Bytecode is compiled as an install would.
bench: .venv-bench/.installed
	.venv-bench/bin/python -m compileall -q reglamento formulas benchmarks
	.venv-bench/bin/python -m benchmarks

release: $(INSTALLED)
	.ci/release

$(INSTALLED): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@

.venv-bench/.installed: pyproject.toml constraints.txt benchmarks/requirements.txt
	$(PYTHON) -m venv .venv-bench
	.venv-bench/bin/pip install --quiet --constraint constraints.txt \
		--requirement benchmarks/requirements.txt --editable .
	touch $@
