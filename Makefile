# Each target installs what it lacks: QGIS from apt, and the development tools in a venv.
PYTHON ?= /usr/bin/python3
VENV ?= .venv

ENTRIES := __init__.py metadata.txt LICENSE algorithms core potfield_qgis
OLDEST := build/oldest
PLUGIN := build/plugins/potfield
LINKS := $(addprefix $(PLUGIN)/,$(ENTRIES))
IN_PARALLEL := --numprocesses auto --maxprocesses 8 --dist loadfile

export PYTHONPATH := $(CURDIR)/build/plugins
export PYTHONDONTWRITEBYTECODE := 1
export GRID INCLINATION DECLINATION UPWARD DATA CELLS ONLY SIDES

# Tests and generated pages are in English, whatever the machine's language.
test test-seeds test-oldest test-gui test-packages reference snapshot: export LC_ALL := C.UTF-8
test test-gui test-packages reference snapshot: export LANGUAGE := en

.PHONY: demo test test-seeds test-oldest test-packages test-gui reference translations snapshot lint format bench validate zip install qgis clean

demo: qgis $(LINKS)
	@$(PYTHON) tools/demo.py build/demo

# A process for each core. OpenBLAS's own threads would only contend with them.
test: export OPENBLAS_NUM_THREADS := 1
# Compiled once, and not into the checkout.
test: export PYTHONDONTWRITEBYTECODE :=
test: export PYTHONPYCACHEPREFIX := $(CURDIR)/build/bytecode
# Each qgis_process starts a fifth sooner without the providers of servers, which no test uses.
test: export QGIS_PROVIDER_FILE := delimitedtext|spatialite|virtual
test: $(VENV)/ready $(LINKS)
	$(VENV)/bin/python -m pytest $(IN_PARALLEL) -p no:pytest_qgis --doctest-modules $(PLUGIN)/core tests/core
	QT_QPA_PLATFORM=offscreen $(VENV)/bin/python -m pytest $(IN_PARALLEL) tests --ignore tests/core --ignore tests/packages --ignore tests/gui

# The core with other random draws. SEED=number repeats a run.
test-seeds: export OPENBLAS_NUM_THREADS := 1
test-seeds: $(VENV)/ready $(LINKS)
	SEED=$(or $(SEED),$(shell date +%s)) $(VENV)/bin/python -m pytest $(IN_PARALLEL) -p no:pytest_qgis tests/core

# The core on the oldest libraries that a supported QGIS ships: those of its macOS bundle.
test-oldest: export OPENBLAS_NUM_THREADS := 1
test-oldest: $(OLDEST)/ready $(LINKS)
	$(OLDEST)/bin/python -m pytest $(IN_PARALLEL) --doctest-modules $(PLUGIN)/core tests/core

test-packages: $(VENV)/ready $(LINKS)
	@tools/apt-install git
	$(VENV)/bin/python -m pytest -p no:pytest_qgis tests/packages

test-gui: $(VENV)/ready zip
	@tools/apt-install xvfb xauth
	$(VENV)/bin/python -m pytest -p no:pytest_qgis tests/gui

reference: qgis $(LINKS)
	$(PYTHON) tools/reference.py

translations: qgis $(LINKS)
	@tools/apt-install qttools5-dev-tools
	$(PYTHON) tools/translations.py

snapshot: $(VENV)/ready $(LINKS)
	RECORD_INTERFACE=1 QT_QPA_PLATFORM=offscreen $(VENV)/bin/python -m pytest tests/project/test_interface.py

lint: $(VENV)/ready $(VENV)/stubs/numpy $(LINKS)
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/bandit --quiet --recursive $(filter-out metadata.txt LICENSE,$(ENTRIES))
	cd build/plugins && MYPYPATH=$(abspath $(VENV))/stubs $(abspath $(VENV))/bin/mypy \
		--config-file ../../pyproject.toml -p potfield

format: $(VENV)/ready
	$(VENV)/bin/ruff check --fix-only --quiet .
	$(VENV)/bin/ruff format .

# BENCH picks from: everything filters gridding importing sources bouguer startup viewer preview, and
# with DATA=folder: levelling. Only on request: growth readings national
bench: qgis $(LINKS) build/peers/ready
	@tools/apt-install gmt gdal-bin time
	@PYTHONPATH=$(PYTHONPATH):tests:tools $(PYTHON) benchmarks/run.py build/bench $(BENCH)

# PARTS picks from: terrain roots basins tensor cubes depths pole microlevelling merging
# corrections levelling strike, and with DATA=folder: hawaii osborne withheld draped rocks choices gravimeters
validate: qgis $(LINKS) $(if $(filter draped,$(PARTS)),build/peers/ready)
	@$(if $(filter osborne,$(PARTS)),tools/apt-install gmt time)
	@PYTHONPATH=$(PYTHONPATH):tests:tools $(PYTHON) benchmarks/accuracy.py build/validation $(PARTS)

# Harmonica wants a newer numpy than QGIS's, so it has a venv of its own.
build/peers/ready: | qgis
	$(PYTHON) -m venv build/peers
	build/peers/bin/python -m pip install --quiet 'harmonica==0.7.*'
	touch $@

zip: $(LINKS)
	@tools/apt-install python3 python3-markdown
	@$(PYTHON) tools/package.py zip $(PLUGIN) dist

install: qgis $(LINKS)
	@$(PYTHON) tools/package.py install $(PLUGIN) $(if $(PROFILE),"$(PROFILE)")

qgis:
	@tools/apt-install qgis python3-qgis python3-scipy python3-matplotlib python3-markdown python3-venv fonts-dejavu-core

# Only the system's Python has QGIS. Its numpy is pinned, since another would break GDAL's arrays.
$(VENV)/ready: requirements-dev.txt | qgis
	$(PYTHON) -m venv --system-site-packages $(VENV)
	$(PYTHON) -c 'import numpy, scipy; print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' > $(VENV)/constraints.txt
	$(VENV)/bin/python -m pip install --quiet -c $(VENV)/constraints.txt -r requirements-dev.txt
	touch $@

# Debian has no Python this old, and no micromamba to install it with.
$(OLDEST)/ready: requirements-dev.txt
	@command -v micromamba >/dev/null || { echo "Install micromamba, and run this again." >&2; exit 1; }
	rm -rf $(OLDEST)
	micromamba create --yes --quiet --prefix $(abspath $(OLDEST)) --override-channels --channel conda-forge \
		python=3.9 numpy=1.20 scipy=1.5 pip
	$(OLDEST)/bin/python -m pip install --quiet --constraint requirements-dev.txt pytest pytest-xdist hypothesis
	touch $@

# numpy's types differ by release, so mypy reads those of one release on every machine.
$(VENV)/stubs/numpy: | $(VENV)/ready
	$(VENV)/bin/python -m pip install --quiet --target $(@D) --no-compile \
		--python-version 3.11 --only-binary :all: numpy==1.24.4

$(LINKS):
	@mkdir -p $(PLUGIN)
	@ln -sfn ../../../$(@F) $@

clean:
	rm -rf build dist
