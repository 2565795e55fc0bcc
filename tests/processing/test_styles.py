import itertools
import re

import numpy as np
import openpyxl
import pandas as pd
import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from running import Log, read, run, saved
from towns import estate, house, layer, road

from menteki.library.job import all_jobs
from menteki.processing.styling.kinds import style_layer
from menteki.reports.elements import legends

pytestmark = pytest.mark.usefixtures("qgis")
RESULT_COLOURS = legends.colours("result")


@pytest.fixture
def town(tmp_path):
    roads = layer(road([(-150, 0), (150, 0)], light_d=2000.0))
    return saved(tmp_path, ROADS=roads, BUILDINGS=layer(*estate(length=60)))


def loaded(algorithm, outputs, **parameters):
    """The layers as the dialog would load them: by output, after their post-processors."""
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"menteki:{algorithm}")
    context, project = QgsProcessingContext(), QgsProject.instance()
    context.setProject(project)
    wanted = {n: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for n in outputs}
    log, given = Log(), {name: str(value) for name, value in parameters.items()}
    results, ok = algorithm.run({**given, **wanted}, context, log)
    assert ok, log.lines
    layers = []
    for name in outputs:
        found = QgsProcessingUtils.mapLayerFromString(results[name], context)
        details = context.layerToLoadOnCompletionDetails(results[name])
        details.postProcessor().postProcessLayer(found, context, log)
        layers.append(context.takeResultLayer(found.id()))
    return layers


def drawn(layer):
    """Each feature with the colours that it is drawn in."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    pairs = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbols = renderer.originalSymbolsForFeature(feature, context)
        pairs.append((feature, [symbol.color().name() for symbol in symbols]))
    renderer.stopRender(context)
    assert pairs
    return pairs


def colour_of(scale, value):
    return next(step.colour for step in legends.steps(scale) if value <= step.high)


def without_alias(layer):
    return {name for name, alias in layer.attributeAliases().items() if not alias}


def test_every_output_of_an_assessment_loads_styled(town):
    outputs = ("RECEIVERS", "ASSESSED", "BLOCKS", "SUMMARY")
    receivers, assessed, blocks, summary = loaded("assess", outputs, **town, METHOD=3, PEAKS=True)
    for feature, colours in drawn(receivers) + drawn(assessed):
        assert colours == [RESULT_COLOURS[feature["result"]]]
    for feature, colours in drawn(blocks):
        assert colours == [colour_of("density", feature["density"])]
    for styled in (receivers, assessed, blocks, summary):
        assert without_alias(styled) <= {"fid"}


def test_a_noise_map_has_fixed_steps_and_a_night_style(town):
    raster, contours = loaded("noisemap", ("OUTPUT", "CONTOURS"), **town, CELL_SIZE=5)
    for band, (period, style) in enumerate(
        (("day", "Day (06–22 h)"), ("night", "Night (22–06 h)")), 1
    ):
        assert raster.styleManager().setCurrentStyle(style)
        assert contours.styleManager().setCurrentStyle(style)
        assert raster.renderer().usesBands() == [band]
        for level in (20, 62, 65, 95):
            _, *rgb, _ = raster.renderer().shader().shade(level)
            assert "#{:02x}{:02x}{:02x}".format(*rgb) == colour_of("level", level)
        for feature, colours in drawn(contours):
            own = [colour_of("level", feature["level_to"])]
            assert colours == (own if feature["period"] == period else [])


def test_levels_are_drawn_in_steps_and_a_point_without_one_is_not_hidden(town, tmp_path):
    points = layer(*({"geometry": shapely.Point(0, -y)} for y in (6, 30, 900)))
    (levels,) = loaded("levels", ["OUTPUT"], **town, **saved(tmp_path, POINTS=points))
    *heard, (_, unheard) = drawn(levels)
    assert [colours for _, colours in heard] == [
        [colour_of("level", f["laeq_d"])] for f, _ in heard
    ]
    assert unheard == ["#ffffff"]
    assert without_alias(levels) <= {"fid"}


def test_a_comparison_runs_and_loads_styled(town, tmp_path):
    before, after = tmp_path / "before.gpkg", tmp_path / "after.shp"
    run("assess", **town, RECEIVERS=before)
    quiet = read(town["ROADS"]).assign(light_d=1000.0, heavy_d=50.0)
    run("assess", **{**town, **saved(tmp_path, ROADS=quiet)}, RECEIVERS=after)
    output, summary = loaded("compare", ("OUTPUT", "SUMMARY"), BEFORE=before, AFTER=after)
    for feature, colours in drawn(output):
        assert feature["change_d"] == pytest.approx(-3.01, abs=0.002)
        assert colours == [colour_of("change", -3.01)]
    assert without_alias(output) == without_alias(summary) == set()


def test_problems_are_drawn_by_severity(town, tmp_path):
    town.update(saved(tmp_path, BUILDINGS=layer(house(0, 20, floors=-3))))
    (problems,) = loaded("check", ["OUTPUT"], **town)
    assert drawn(problems)[0][1] == [legends.colours("severity")["error"]]
    assert without_alias(problems) == set()


def test_a_models_output_is_styled_too():
    model, child = (
        QgsProcessingModelAlgorithm("m"),
        QgsProcessingModelChildAlgorithm("menteki:sample"),
    )
    child.setChildId("town")
    output = QgsProcessingModelOutput("zones", "zones")
    output.setChildId("town")
    output.setChildOutputName("ZONES")
    child.setModelOutputs({"zones": output})
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (zones,) = loaded(model, [model.destinationParameterDefinitions()[0].name()])
    for feature, colours in drawn(zones):
        assert colours == [legends.colours("area_type")[feature["area_type"]]]


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_file_opened_later_comes_up_styled(town, tmp_path, ending):
    run("assess", **town, RECEIVERS=(path := tmp_path / f"結果.{ending}"))
    opened = QgsVectorLayer(str(path))
    assert all(colours == [RESULT_COLOURS[f["result"]]] for f, colours in drawn(opened))
    assert opened.attributeAliases()["laeq_d"] == "LAeq, day (dB)"


def test_a_raster_opened_later_comes_up_styled(town, tmp_path):
    run("noisemap", **town, CELL_SIZE=10, OUTPUT=tmp_path / "map.tif")
    assert sorted(path.name for path in tmp_path.glob("map*")) == ["map.qml", "map.tif"]
    assert QgsRasterLayer(str(tmp_path / "map.tif")).renderer().type() == "singlebandpseudocolor"


def test_no_style_is_saved_over_the_users_or_where_it_would_reach_another_layer(town, tmp_path):
    (own := tmp_path / "own.qml").write_text("<qgis/>")
    run("assess", **town, RECEIVERS=tmp_path / "own.gpkg", BLOCKS=tmp_path / "roads.shp")
    run("noisemap", **town, CELL_SIZE=10, OUTPUT=tmp_path / "m.tif", CONTOURS=tmp_path / "m.gpkg")
    run("assess", **town, RECEIVERS=f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"r\" (geom)")
    assert list(tmp_path.glob("*.qml")) == [own]
    assert own.read_text() == "<qgis/>"


def test_an_unknown_layer_is_left_alone():
    other = QgsVectorLayer("Point?field=result:string&field=dist:double", "other", "memory")
    assert not style_layer(other)
    assert without_alias(other) == {"result", "dist"}


def test_the_documents_speak_the_chosen_language_and_name_the_inputs(town, tmp_path):
    report, workbook = tmp_path / "r.html", tmp_path / "w.xlsx"
    outputs = {"RECEIVERS": "memory:", "REPORT": report, "WORKBOOK": workbook}
    checks = tmp_path / "checks.html"
    run("assess", **town, **outputs, CHECKS=checks, LANGUAGE=1, SPEED_N_FIELD="speed_d")
    assert "自動車騒音 面的評価結果報告書" in report.read_text(encoding="utf-8")
    conditions = dict(openpyxl.load_workbook(workbook)["計算条件"].values)
    assert conditions["道路（交通量付き）"] == "roads（地物数 1）"
    assert "speed_d" not in conditions.values()  # the choice of fields is for the operator
    assert re.search(r"\[speed_n\]</t[dh]>\s*<td[^>]*>speed_d<", checks.read_text(encoding="utf-8"))
    run("assess", **town, **outputs)
    assert '<html lang="en">' in report.read_text(encoding="utf-8")


def test_a_document_with_another_ending_is_refused_before_the_work(town, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"Give REPORT a name that ends in \.html"):
        run("assess", **town, RECEIVERS=tmp_path / "r.gpkg", REPORT=tmp_path / "report.pdf")
    assert not (tmp_path / "r.gpkg").exists()


# Dichromats' vision in linear RGB, after Machado, Oliveira and Fernandes (2009).
VISION = {
    "normal": np.eye(3),
    "protan": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deutan": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritan": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}


def cielab(colour, vision):
    rgb = np.frombuffer(bytes.fromhex(colour[1:]), np.uint8) / 255
    linear = np.where(rgb > 0.04045, ((rgb + 0.055) / 1.055) ** 2.4, rgb / 12.92)
    to_xyz = np.array([[0.434, 0.376, 0.190], [0.213, 0.715, 0.072], [0.018, 0.109, 0.873]])
    x, y, z = np.cbrt(to_xyz @ np.clip(VISION[vision] @ linear, 0, 1))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("vision", VISION)
def test_colour_blind_readers_can_tell_the_classes_apart(vision):
    results = [cielab(colour, vision) for colour in RESULT_COLOURS.values()]
    assert min(np.linalg.norm(a - b) for a, b in itertools.combinations(results, 2)) > 30
    for scale in ("level", "density"):
        lightness = [cielab(step.colour, vision)[0] for step in legends.steps(scale)]
        assert np.diff(lightness).max() < -3


@pytest.mark.parametrize("key", [k for k, job in all_jobs().items() if job.group == "calculators"])
def test_every_field_of_a_calculator_has_an_alias(tmp_path, key):
    row = {"volume": 400, "heavy_pct": 20, "speed": 90, "dist": 25, "volume_n": 200, "lae": 80}
    row |= {"heavy_pc_n": 30, "speed_n": 90, "l5": 75, "l50": 65, "l95": 55, "laeq": 70}
    row |= {"peaks": "78 80", "cars": 8, "trains": 99, "site": "a", "to_dist": 50}
    table = pd.DataFrame([{**row, "time": f"2024/4/1 7:{m}0"} for m in (0, 1, 2, 5)])
    table.to_csv(tmp_path / "in.csv", index=False)
    job = all_jobs()[key]
    outputs = [output.name.upper() for output in job.outputs if output.name != "report"]
    for made in loaded(key, outputs, INPUT=tmp_path / "in.csv", TRIALS=2, DURATION=60):
        own = list(table) if job.outputs[0].beside else []
        bare = [field.name() for field in made.fields() if not field.alias()]
        assert [name for name in bare if name not in own and not name.endswith("_in")] == []
