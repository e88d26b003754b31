PYTHON ?= python3

.PHONY: help test lint regenerate coverage bench peers fuzz

help: ## List the tasks
	@awk -F':.*## ' '/^[a-z-]+:.*## /{printf "%-12s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

test: ## Run the tests
	$(PYTHON) -m pytest -n auto

lint: ## Run ruff, mypy and import-linter
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	$(PYTHON) -c "from importlinter.cli import lint_imports_command as run; run()"

regenerate: ## Compile schema/. DOCBOOK=dir imports first, EDITION=2026d downloads first, STRICT=1 for CI
	$(PYTHON) -m iodc_codegen.regenerate $(if $(DOCBOOK),--docbook "$(DOCBOOK)") $(if $(EDITION),--edition "$(EDITION)") $(if $(STRICT),--strict) $(if $(CHECK),--check) $(if $(ALL),--all)

coverage: ## Count the conditions: how they were read, and how far data can decide them
	$(PYTHON) -m iodc_codegen.coverage

bench: ## Time iodc beside its peers (needs the `peers` extra and ../shared)
	$(PYTHON) -m benchmarks.speed

peers: ## Compare findings with the peers' on the corpus (needs the same)
	$(PYTHON) -m benchmarks.compare

fuzz: ## Feed the readers and parsers mutated input. COUNT=100000, SEED=1
	$(PYTHON) -m benchmarks.fuzz --count $(or $(COUNT),100000) --seed $(or $(SEED),1)
