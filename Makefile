.PHONY: setup setup-test demo test test-ltr lint bench validation docs zip clean

setup:
	@tools/setup

setup-test:
	@tools/setup test

demo: setup
	@tools/env python tools/demo.py build/demo

test: setup-test
	tools/env pytest tests -n 2

test-ltr:
	tools/ltr make test

bench: setup-test
	tools/env python tools/bench.py

validation: setup
	tools/env python tools/validate.py

docs: setup
	tools/env python tools/reference_tables.py

lint: setup-test
	tools/env ruff check .
	tools/env ruff format --check .
	tools/env bash -c 'cd "$$QGIS_CUSTOM_CONFIG_PATH/profiles/default/python/plugins" && \
		PYTHONPATH= mypy --config-file "$(CURDIR)/pyproject.toml" --cache-dir "$(CURDIR)/.mypy_cache" menteki'

zip:
	@python3 tools/build_zip.py dist

clean:
	rm -rf build dist
