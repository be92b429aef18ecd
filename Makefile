# Each target first installs the Debian packages that it needs, if they are missing.
CMAKE_FLAGS ?=
PREFIX ?= /usr/local
PYTHON ?= python3
# Debian's Python packages, such as NetworkX, are for this one only.
DEBIAN_PYTHON := /usr/bin/python3
INSTALL := scripts/install-packages

.PHONY: build run test test-sanitized fuzz test-package test-browser lint-cpp lint-js lint-python
.PHONY: install deb bench proof test-proof wheel test-python clean

build:
	@$(INSTALL) build
	cmake --preset release --log-level=WARNING $(CMAKE_FLAGS)
	cmake --build --preset release --target pebblewalk_program

run: build
	build/pebblewalk run examples/warehouse.map

test:
	@$(INSTALL) build test
	cmake --preset check --log-level=WARNING $(CMAKE_FLAGS)
	cmake --build --preset check
	ctest --preset check --parallel $$(nproc) $(CTEST_FLAGS)

test-sanitized:
	@$(INSTALL) build test clang
	cmake --preset sanitize --log-level=WARNING
	cmake --build --preset sanitize
	ctest --preset sanitize --parallel $$(nproc)

test-package: deb
	@$(INSTALL) clang
	python3 -B -m unittest discover --verbose --start-directory tests/package

lint-cpp:
	@$(INSTALL) build test clang lint wheel
	cmake --preset check --log-level=WARNING $(CMAKE_FLAGS) -DPEBBLEWALK_PYTHON_HEADERS="$$( \
	  $(DEBIAN_PYTHON) -c 'import sysconfig; print(sysconfig.get_path("include"))')"
	python3 scripts/lint_cpp.py $(LINT_ONLY)

install: build
	cmake --build --preset release --target installable
	cmake --install build --prefix "$(PREFIX)"

deb: build
	@$(INSTALL) package
	cmake --build --preset release --target installable
	cpack --config build/CPackConfig.cmake -B build

wheel:
	@$(INSTALL) build wheel
	rm -f build/pebblewalk-*.whl
	CMAKE_FLAGS='$(CMAKE_FLAGS)' $(PYTHON) -B python/backend.py build

# The tests and the benchmark use the package as it is installed.
.PHONY: build/venv
build/venv: PYTHON = $(DEBIAN_PYTHON)
build/venv: build wheel
	$(PYTHON) -m venv --clear --system-site-packages $@
	$@/bin/pip install --quiet --no-index build/pebblewalk-*.whl

test-python: build/venv
	@$(INSTALL) test-python
	build/venv/bin/python -B -X dev -m pytest -p no:cacheprovider $(PYTEST_FLAGS)

bench: build/venv
	@$(INSTALL) build test bench
	cmake --preset release --log-level=WARNING -DPEBBLEWALK_TESTS=ON $(CMAKE_FLAGS)
	cmake --build --preset release --target pebblewalk_program benchmarks
	python3 -B bench/ratios.py

FUZZ_SECONDS ?= 120
fuzz:
	@$(INSTALL) build clang
	cmake --preset sanitize -B build/fuzz --log-level=WARNING \
	  -DPEBBLEWALK_FUZZ=ON -DPEBBLEWALK_TESTS=OFF -DPEBBLEWALK_WERROR=OFF
	cmake --build build/fuzz --target pebblewalk_fuzz
	fuzz/run $(FUZZ_SECONDS) $(FUZZ_TARGETS)

test-browser: build viewer/node_modules
	@$(INSTALL) browser
	npm --prefix viewer test

lint-js: viewer/node_modules
	npm --prefix viewer run lint

lint-python:
	@$(INSTALL) lint-python
	scripts/lint-python

# Node from elsewhere brings its own npm, which conflicts with Debian's.
viewer/node_modules: viewer/package-lock.json
	@command -v npm >/dev/null || $(INSTALL) node
	npm --prefix viewer ci --ignore-scripts
	@touch $@

clean:
	rm -rf build

proof:
	@$(INSTALL) proof
	$(MAKE) --no-print-directory --jobs=$$(nproc) -C proof check

test-proof: build proof
	cmake --build --preset release --target proof_play
	$(MAKE) --no-print-directory -C proof test
