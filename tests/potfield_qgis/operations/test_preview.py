"""A preview is what the algorithms write, and does no work twice."""

import os
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer, QgsRectangle

from helpers.fields import Dipoles, sample
from helpers.host import read
from potfield.algorithms.filter_chain import FILTERS, chain_model
from potfield.core import Cancelled, PotfieldError
from potfield.potfield_qgis.common import SilentLog
from potfield.potfield_qgis.desktop.filter_preview.runs import as_runs
from potfield.potfield_qgis.operations.edges import AngleUnit, Towards
from potfield.potfield_qgis.operations.filters import StrikeAction
from potfield.potfield_qgis.operations.grids import GridInput
from potfield.potfield_qgis.operations.preview import chain, held
from potfield.potfield_qgis.operations.preview.chain import Preview, Trial
from potfield.potfield_qgis.rasters.source import RasterSource

pytestmark = pytest.mark.usefixtures("rough_results", "one_thread")

FIELD = Dipoles(((0, 0, 500, 1e9), (900, -600, 350, 2e8)), (60, 10))
LOG = SilentLog()


def step(name, **options):
    (found,) = (one for one in FILTERS if one.algorithm == f"potfield:{name}")
    return found.changed(**options)


UP, LOW = step("continuation", height=100), step("bandpass", min_wavelength=600)
POLE = step("reducetopole", inclination=60, declination=10)
EDGES = "horizontalgradient", "analyticsignal", "tilt", "theta", "tiltgradient", "tdx", "tahg"
CHAINS = {
    "fitted pole": [step("reducetopole", date="1995-06-30"), UP],
    "down": [POLE, step("continuation", height=-50), step("derivative", order=0.5)],
    "strike": [
        step("bandpass", min_wavelength=None, strike=30, strike_action=StrikeAction.REJECT),
        step("derivative", direction=Towards.AZIMUTH, azimuth=40),
        step("gaincontrol", window=None),
    ],
    "degrees": [step("tilt", angle_unit=AngleUnit.DEGREES, upward=70), LOW],
    **{name: [step(name)] for name in EDGES},
}


@pytest.fixture
def values():
    values = sample(FIELD, (64, 60)).values + np.random.default_rng(0).normal(0, 0.5, (64, 60))
    values[:9, :12] = np.nan
    return values


@pytest.fixture
def grid(host, values):
    return GridInput(RasterSource(host.write(sample(FIELD, (64, 60)).with_values(values))))


@pytest.fixture
def drafts(monkeypatch):
    for module in (chain, held):
        monkeypatch.setattr(module, "DRAFT_CELLS", 1000)


def shown(preview, *trial, **named):
    seen = preview.show(Trial(*trial, **named), LOG)
    return read(seen.picture.path), seen


def applied(host, grid, steps):
    path = grid.source.uri
    for algorithm, settings in as_runs(grid, steps):
        path = host.run(algorithm.split(":")[1], INPUT=path, OUTPUT=host.path(), **settings)[
            "OUTPUT"
        ]
    return path


def colours(layer):
    return [(label, colour.name()) for label, colour in layer.renderer().legendSymbologyItems()]


def test_the_chains_hold_every_filter():
    used = {one.algorithm for steps in CHAINS.values() for one in steps}
    assert used == {one.algorithm for one in FILTERS}


@pytest.mark.parametrize("name", CHAINS)
def test_the_preview_is_what_the_algorithms_and_the_model_write(host, grid, name, drafts):
    import processing

    steps, preview = CHAINS[name], Preview()
    shown(preview, grid, [steps[0], step("bandpass", min_wavelength=900)])
    shown(preview, grid, steps, is_moving=True)
    values, seen = shown(preview, grid, steps)
    path = applied(host, grid, steps)
    np.testing.assert_array_equal(values, read(path))
    layer = QgsRasterLayer(seen.picture.path)
    seen.picture.style(layer)
    assert colours(layer) == colours(QgsRasterLayer(path))

    model, file, result = QgsProcessingModelAlgorithm(), host.path(".model3"), host.path()
    assert chain_model(name, as_runs(grid, steps)).toFile(file) and model.fromFile(file)
    (output,) = model.destinationParameterDefinitions()
    processing.run(model, {"INPUT": grid.source.uri, output.name(): result})
    np.testing.assert_array_equal(values, read(result))


def test_a_wide_grid_is_projected_for_each_step_as_the_algorithms_do(host, values):
    grid = GridInput(RasterSource(host.write(values, (10, 0.3, 0, 60, 0, -0.3), "EPSG:4326")))
    steps = [step("continuation", height=30_000), step("derivative", direction=Towards.EAST)]
    made, _ = shown(Preview(), grid, steps)
    np.testing.assert_array_equal(made, read(applied(host, grid, steps)))


def test_a_step_is_refused_as_its_algorithm_refuses_it(grid):
    steps = [step("gaincontrol", window=1000), UP]
    with pytest.raises(PotfieldError, match="TRUST_INPUT"):
        shown(Preview(), grid, steps)
    _, seen = shown(Preview(), GridInput(grid.source, trust_input=True), steps)
    assert any("expects" in note for note in seen.notes)


def test_only_the_steps_after_a_change_are_transformed_again(grid, monkeypatch):
    from potfield.core.fourier import spectrum

    preview, fills, extend = Preview(), [], spectrum.extend
    monkeypatch.setattr(spectrum, "_KEPT_CELLS", 0)
    monkeypatch.setattr(spectrum, "extend", lambda *a, **k: fills.append(1) or extend(*a, **k))
    for steps, count in (
        ([UP, LOW], 2),
        ([UP, LOW.changed(order=4)], 2),
        ([UP.changed(height=200), LOW], 3),
    ):
        shown(preview, grid, steps)
        assert len(fills) == count


def test_a_draft_resembles_the_exact_map_on_any_level(host, drafts):
    field = sample(FIELD, (64, 60))
    sloping = field.values - 3000 + 0.1 * field.offsets()[0]
    grid, preview = GridInput(RasterSource(host.write(field.with_values(sloping)))), Preview()
    steps = [UP, step("horizontalgradient")]
    draft, seen = shown(preview, grid, steps, is_moving=True)
    exact, settled = shown(preview, grid, steps)
    means = exact.reshape(32, 2, 30, 2).mean(axis=(1, 3))
    assert draft == pytest.approx(means, abs=0.1 * np.ptp(means))
    corners = [
        gdal.Info(s.picture.path, format="json")["cornerCoordinates"] for s in (seen, settled)
    ]
    assert corners[0] == corners[1]


def test_a_draft_keeps_what_the_exact_run_chose(grid, drafts):
    preview, gain = Preview(), step("gaincontrol", window=None)
    _, exact = shown(preview, grid, [UP, gain])
    _, draft = shown(preview, grid, [UP.changed(height=110), gain], is_moving=True)
    assert draft.picture.stage.given.is_draft
    assert draft.picture.stage.found == exact.picture.stage.found


def test_a_short_wavelength_is_tuned_on_the_true_cells_but_stops_no_other_draft(grid, drafts):
    short = LOW.changed(min_wavelength=2.5 * sample(FIELD, (8, 8)).cell.width)
    assert shown(Preview(), grid, [short, UP], is_moving=True)[0].shape == (64, 60)
    assert shown(Preview(), grid, [UP, short], is_moving=True)[0].shape == (32, 30)


def test_the_curves_are_the_selected_steps_input_and_gain(grid):
    preview = Preview()
    first, second = (shown(preview, grid, [UP, LOW], row)[1].curves for row in (0, 1))
    assert first.gain == pytest.approx(np.exp(-2 * np.pi * 100 / first.wavelength))
    assert second.gain == pytest.approx(1 / (1 + (600 / second.wavelength) ** 8))
    assert second.power[-1] < 0.1 * first.power[-1]
    assert shown(preview, grid, [step("tilt")])[1].curves.gain is None


def test_a_cancelled_trial_spoils_no_later_one(host, grid):
    class Stopping(SilentLog):
        calls = 0

        def progress(self, fraction):
            self.calls += 1
            if self.calls == limit:
                raise Cancelled

    preview, steps, limit, whole = Preview(), [UP, step("tilt")], 0, Stopping()
    Preview().show(Trial(grid, steps), whole)
    for limit in (1, whole.calls // 4, whole.calls // 3):  # noqa: B007
        with pytest.raises(Cancelled):
            preview.show(Trial(grid, steps), Stopping())
    np.testing.assert_array_equal(shown(preview, grid, steps)[0], read(applied(host, grid, steps)))


def test_a_file_that_was_replaced_is_read_again(host, grid, values):
    preview, path = Preview(), Path(grid.source.uri)
    before, _ = shown(preview, grid, [UP])
    host.write(sample(FIELD, (64, 60)).with_values(values + 500), name=path.name)
    os.utime(path, (0, 0))
    assert np.nanmean(shown(preview, grid, [UP])[0] - before) == pytest.approx(500, abs=1)


def test_a_view_is_cut_out_and_averaged_if_it_is_large(grid, monkeypatch):
    preview, cell = Preview(), sample(FIELD, (8, 8)).cell.width
    monkeypatch.setattr(chain, "WHOLE_CELLS", 3000)
    for half, shape in ((12 * cell, (30, 30)), (100 * cell, (32, 30))):
        values, seen = shown(preview, grid, [UP], view=QgsRectangle(-half, -half, half, half))
        assert values.shape == shape
        assert any("averaged" in note for note in seen.notes) == (shape != (30, 30))
    with pytest.raises(PotfieldError, match="outside the view"):
        shown(preview, grid, [UP], view=QgsRectangle(1e5, 1e5, 2e5, 2e5))


def test_a_picture_frees_its_file(grid):
    preview = Preview()
    path = shown(preview, grid, [UP])[1].picture.path
    assert gdal.VSIStatL(path) is not None
    shown(preview, grid, [LOW])
    assert gdal.VSIStatL(path) is None
