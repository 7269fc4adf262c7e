PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

SOURCES ?= $(or $(REGLAMENTO_SOURCES),$(firstword $(wildcard sources ../shared/sources)))
ifneq ($(SOURCES),)
export REGLAMENTO_SOURCES := $(SOURCES)
endif

.PHONY: site test install lint bench

site: $(INSTALLED)
	$(BIN)/reglamento site

test: $(INSTALLED)
	$(BIN)/pytest -n auto

install: $(INSTALLED)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(INSTALLED)
	$(BIN)/python -m benchmarks

$(INSTALLED): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@
