PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
PYTEST := $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist worksteal
CSS_FORMAT := $(BIN)/css-beautify --indent-size 2 --space-around-combinator --end-with-newline

.PHONY: run test test-sweeps test-browser lint format

run: $(VENV)/.run
	$(BIN)/pivot-tutor serve $(ARGS)

test: $(VENV)/.test
	$(PYTEST) --ignore tests/browser -m 'not sweep' $(ARGS)

test-sweeps: $(VENV)/.test
	$(PYTEST) --ignore tests/browser -m sweep $(ARGS)

test-browser: $(VENV)/.test
	$(PYTEST) tests/browser $(ARGS)

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djangofmt --check templates
	for sheet in static/css/*.css static/css/*/*.css; do $(CSS_FORMAT) $$sheet | diff -u $$sheet - || exit 1; done
	$(BIN)/mypy
	$(BIN)/lint-imports

format: $(VENV)/.lint
	$(BIN)/ruff format .
	$(BIN)/djangofmt templates
	$(CSS_FORMAT) --replace static/css/*.css static/css/*/*.css

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

$(VENV)/.test $(VENV)/.lint: $(VENV)/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[$*]'
	touch $@
