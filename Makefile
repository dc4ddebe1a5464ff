PYTHON ?= python3
BIN := .venv/bin
PACKAGES := models dialogue blog_export hardware device

.PHONY: setup demo run test lint types lock

setup: .venv/installed  ## Build .venv/ and fetch the models
	$(BIN)/tsuyaku models fetch

demo: setup  ## Play a synthesised desk conversation through the real loop
	$(BIN)/tsuyaku demo --out demo-output

run: setup  ## Start the live device
	$(BIN)/tsuyaku run

test: setup
	$(BIN)/pytest

lint: types
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	PYTHONPATH=.venv/typing $(BIN)/lint-imports

# mypy cannot follow the mapping from folders to tsuyaku.*, so it is shown links in that shape.
types: .venv/installed
	@mkdir -p .venv/typing/tsuyaku
	@$(foreach package,$(PACKAGES),ln -sfn ../../../$(package) .venv/typing/tsuyaku/$(package);)
	MYPYPATH=.venv/typing $(BIN)/mypy -p tsuyaku

lock:  ## Pin the development environment anew
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip compile --quiet --python-platform linux --python-version 3.11 --no-header --no-annotate \
		--extra dev pyproject.toml -o requirements.lock

.venv/installed: requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit("tsuyaku needs Python 3.11 or newer" if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.lock
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@
