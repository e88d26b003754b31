# Tasks run in your environment if it has this checkout with its `dev` extra, and else in .venv,
# which is made on first use. PYTHON=... names another.
HAS_CHECKOUT = import iodc_codegen as c, xdist; assert c.__file__.startswith("$(CURDIR)/codegen")
ifndef PYTHON
PYTHON := $(shell python3 -c '$(HAS_CHECKOUT)' 2>/dev/null && echo python3 || echo .venv/bin/python)
endif
ENVIRONMENT = $(if $(filter .venv/bin/python,$(PYTHON)),.venv/installed)
# Run apart, or one worker is dealt both of its halves.
LONGEST = tests/proof/test_pairs.py

.PHONY: help test proof lint regenerate coverage bench growth peers reports pairs examples fixes fuzz

help: ## List the tasks
	@awk -F':.*## ' '/^[a-z-]+:.*## /{printf "%-12s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

test: $(ENVIRONMENT) ## Run the tests
	$(PYTHON) -m pytest -n auto -m "not long"

proof: $(ENVIRONMENT) ## Run the long tests: those over every IOD, condition and rule
	$(PYTHON) -m pytest -n auto -m long --ignore $(LONGEST)
	$(PYTHON) -m pytest -n auto -m long -raP $(LONGEST)

lint: $(ENVIRONMENT) ## Run ruff, mypy and import-linter
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	for system in win32 darwin; do $(PYTHON) -m mypy --platform $$system --cache-dir .mypy_cache/$$system iodc || exit; done
	$(PYTHON) -c "from importlinter.cli import lint_imports_command as run; run()"

regenerate: $(ENVIRONMENT) ## Compile schema/. DOCBOOK=dir imports first, EDITION=2026d downloads first, STRICT=1 for CI
	$(PYTHON) -m iodc_codegen.regenerate $(if $(DOCBOOK),--docbook "$(DOCBOOK)") $(if $(EDITION),--edition "$(EDITION)") $(if $(FORMER),--former "$(FORMER)") $(if $(REPORT),--report "$(REPORT)") $(if $(STRICT),--strict) $(if $(CHECK),--check) $(if $(ALL),--all)

coverage: $(ENVIRONMENT) ## Count the conditions and the ledger: what is read, decidable, checked and open
	$(PYTHON) -m iodc_codegen.coverage

bench: $(ENVIRONMENT:installed=peers) ## Time iodc beside its peers (needs ../shared)
	$(PYTHON) -m benchmarks.speed

growth: $(ENVIRONMENT) ## Measure time and memory at ten times the size. ONLY=ROIs picks a part
	$(PYTHON) -m benchmarks.growth $(if $(ONLY),--only "$(ONLY)")

peers: $(ENVIRONMENT:installed=peers) ## Compare findings with the peers' on real files (needs ../shared)
	$(PYTHON) -m benchmarks.compare

reports: $(ENVIRONMENT:installed=peers) ## Compare SR findings and speed with PixelMed's (needs ../shared and Java)
	$(PYTHON) -m benchmarks.reports

pairs: $(ENVIRONMENT:installed=peers) ## Give dciodvfy a valid and an invalid data set for each condition
	$(PYTHON) -m benchmarks.pairs

examples: $(ENVIRONMENT:installed=peers) ## Give dciodvfy the example of each IOD
	$(PYTHON) -m benchmarks.examples

fixes: $(ENVIRONMENT:installed=peers) ## Hold `iodc fix` to its promises on real files (needs ../shared)
	$(PYTHON) -m benchmarks.fixing

fuzz: $(ENVIRONMENT) ## Feed the readers and parsers mutated input. COUNT=100000, SEED=1
	$(PYTHON) -m benchmarks.fuzz --count $(or $(COUNT),100000) --seed $(or $(SEED),1)

.venv/installed: pyproject.toml
	python3 -m venv .venv
	.venv/bin/python -m pip install --quiet --editable '.[dev]'
	touch $@

.venv/peers: .venv/installed
	.venv/bin/python -m pip install --quiet --editable '.[peers]'
	touch $@
