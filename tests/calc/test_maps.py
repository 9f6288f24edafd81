"""The map readers against GDAL, PROJ and SciPy's Delaunay triangles."""

import os
import re
import shutil
import sqlite3
import struct
import zipfile
from pathlib import Path

import numpy
import pytest
from osgeo import gdal, ogr, osr
from scipy.interpolate import LinearNDInterpolator

from map_files import (EAST, NORTH, NORTH_FIELD, POND, SOUTH_FIELD, UTM, WELL, Refused, grid, hills,
                       imported, listed, moved, placed, places, polygon, rings, same_ring, system,
                       write_farm, write_grid, write_layer)
from office import ROOT

FOOT = 0.3048
SHP = "ESRI Shapefile"


@pytest.fixture(scope="module")
def farm(tmp_path_factory):
    return write_farm(tmp_path_factory.mktemp("maps") / "farm.kml", "KML")


def worst_miss(table, ground=hills):
    """Over both fields, between the grid's points too."""
    x, y = numpy.meshgrid(numpy.arange(0.3, 200, 1.7), numpy.arange(-149.6, 200, 1.9))
    heights = LinearNDInterpolator(places(table), [row[2] for row in table[1:]])(x, y)
    return numpy.abs(heights - ground(x, y)).max()


@pytest.mark.parametrize("name, driver, code, options", [
    ("farm.kml", "KML", 4326, []), ("farm.kml", "LIBKML", 4326, []),
    ("farm.kmz", "LIBKML", 4326, []), ("farm.geojson", "GeoJSON", 4326, []),
    ("farm.geojson", "GeoJSON", UTM, []), ("farm.geojson", "GeoJSON", 3857, []),
    ("farm.json", "GeoJSONSeq", 4326, ["COORDINATE_PRECISION=9", "RS=YES"]),
    ("farm.shp", SHP, 4326, []), ("farm.shp", SHP, UTM, []), ("farm.shp", SHP, 3857, []),
    ("farm.shp.zip", SHP, UTM, []), ("farm.csv", "CSV", 4326, ["GEOMETRY=AS_WKT"]),
    ("farm.csv", "CSV", UTM, ["GEOMETRY=AS_WKT", "SEPARATOR=SEMICOLON"]),
])
def test_outlines(tmp_path, name, driver, code, options):
    names = ("Viña & <Olivos>", "=A1 खेत")
    options = options + ["ENCODING=UTF-8"] * (driver == SHP)
    result = imported(write_farm(tmp_path / name, driver, code, names, options))
    found = rings(result["outline"])
    assert result["outline"][0][2] == ("x (m)" if code == UTM else "latitude")
    assert list(found) == [(names[0], ""), (names[0], "Hole 1"), (names[1], "")]
    assert all(map(same_ring, found.values(), (NORTH_FIELD, POND, SOUTH_FIELD)))
    assert result["ground"] == [] and "DRIP_FARM" not in result["notes"]
    assert driver == SHP or same_ring(places(result["source"]), [WELL])


@pytest.mark.parametrize("name, driver", [("a.kml", "KML"), ("a.json", "GeoJSON"), ("a.shp", SHP)])
def test_parts_keep_their_own_holes_and_an_island_is_a_field(tmp_path, name, driver):
    island = [(110, 90), (130, 90), (130, 110), (110, 110)]
    parts = ",".join([polygon(SOUTH_FIELD), polygon(NORTH_FIELD, POND), polygon(island)])
    found = rings(imported(write_layer(tmp_path / name, driver,
                                       [(f"MULTIPOLYGON({parts})", {"Name": "A"})]))["outline"])
    assert list(found) == [("A", ""), ("A 2", ""), ("A 2", "Hole 1"), ("A 3", "")]
    assert all(map(same_ring, found.values(), (SOUTH_FIELD, NORTH_FIELD, POND, island)))


@pytest.mark.parametrize("page, name", [("CP1251", "Поле"), ("ISO-8859-2", "Łąka"),
                                        ("LDID/87", "Viña"), ("CP936", "果园")])
def test_code_pages_of_a_shapefile(tmp_path, page, name):
    path = write_farm(tmp_path / "a.shp", SHP, names=(name, "b"), options=[f"ENCODING={page}"])
    assert imported(path)["outline"][1][0] == name


def test_shapefile_with_a_deleted_shape_and_without_its_index(tmp_path):
    path = write_farm(tmp_path / "a.shp", SHP)
    source = gdal.OpenEx(str(path), gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO"])
    source.GetLayer().DeleteFeature(0)
    del source
    assert list(rings(imported(path)["outline"])) == [("South", "")]
    path.with_suffix(".shx").unlink()
    assert list(rings(imported(path)["outline"])) == [("South", "")]


def test_walked_track_is_closed(tmp_path):
    walk = NORTH_FIELD + [(0, 6)]
    result = imported(write_layer(tmp_path / "a.gpx", "GPX",
                                  [(f"MULTILINESTRING({listed(walk[:3])},{listed(walk[3:])})",
                                    {"name": "Walk"})]))
    assert same_ring(rings(result["outline"])["Walk", ""], walk) and "gap of 6 m" in result["notes"]


@pytest.mark.parametrize("name, driver, code, options", [
    ("a.kml", "KML", 4326, []), ("a.json", "GeoJSON", UTM, []), ("a.shp", SHP, 32629, []),
    ("a.csv", "CSV", 4326, ["GEOMETRY=AS_XYZ"]), ("a.csv", "CSV", UTM, ["GEOMETRY=AS_XYZ"]),
])
def test_spot_heights(tmp_path, farm, name, driver, code, options):
    spots = [(x, y, round(hills(x, y), 3))
             for x in range(-20, 330, 70) for y in range(-160, 270, 70)]
    ground = imported(farm, write_layer(tmp_path / name, driver,
                                        [("POINT" + listed([spot], code), {"Name": "p"})
                                         for spot in spots], code, options))["ground"]
    assert numpy.abs(places(ground) - numpy.array(spots)[:, :2]).max() < 0.01
    assert [row[2] for row in ground[1:]] == [spot[2] for spot in spots]


@pytest.mark.parametrize("name, driver, in_z", [
    ("a.shp", SHP, False), ("a.shp", SHP, True), ("a.json", "GeoJSON", False),
    ("a.kml", "KML", False), ("a.kmz", "LIBKML", False), ("a.kml", "KML", True)])
def test_contours_are_ground_even_where_they_close(tmp_path, farm, name, driver, in_z):
    lines = gdal.GetDriverByName("Memory").Create("", 0, 0, 0, gdal.GDT_Unknown)
    layer = lines.CreateLayer("lines", system(UTM),
                              ogr.wkbLineString25D if in_z else ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("ID" if in_z else "ELEV", ogr.OFTReal))
    raster = grid()
    gdal.ContourGenerate(raster.GetRasterBand(1), 0.25, 0, [], 0, 0, layer, -1, -1 if in_z else 0)
    gdal.VectorTranslate(str(tmp_path / name), lines, format=driver)
    result = imported(farm, tmp_path / name)
    assert result["outline"] == [] and worst_miss(result["ground"]) < 0.25
    spots = numpy.column_stack([places(result["ground"]), [r[2] for r in result["ground"][1:]]])
    assert numpy.abs(hills(spots[:, 0], spots[:, 1]) - spots[:, 2]).max() < 0.01


@pytest.mark.parametrize("name, how, options", [
    ("a.tif", {}, []), ("a.asc", {}, []), ("a.asc", {"code": 4326, "cell": 4e-5}, []),
    ("a.tif", {"code": 4326, "cell": 4e-5}, ["COMPRESS=LZW", "BLOCKYSIZE=1000"]),
    ("a.tif", {"code": 32631}, ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES", "BLOCKXSIZE=32",
                                "BLOCKYSIZE=48"]),
    ("a.tif", {"code": 3857, "kind": gdal.GDT_Float64}, ["ENDIANNESS=BIG", "BIGTIFF=YES"]),
    ("a.tif", {"turn": 0.1}, ["COMPRESS=PACKBITS"]),
    ("a.tif", {}, ["PROFILE=BASELINE", "TFW=YES"]),
])
def test_grids_are_cut_and_thinned(tmp_path, farm, name, how, options):
    result = imported(farm, write_grid(tmp_path / name, grid(**how), *options))
    ground = result["ground"]
    assert ground[0] == ["latitude", "longitude", "elevation (m)"]
    assert "coarse" not in result["notes"]
    assert worst_miss(ground) < 0.04 and len(ground) < 1500
    at = places(ground)
    assert numpy.abs(hills(*at.T) - [row[2] for row in ground[1:]]).max() < 0.001
    assert (at.min(axis=0) > (-45, -165)).all() and (at.max(axis=0) < (315, 255)).all()


def test_thinning_holds_at_a_terrace_whichever_diagonals_are_drawn(tmp_path, farm):
    def terraces(x, y):
        return 100 + 0.8 * numpy.floor((x + y) / 60) + 0.4 * (numpy.abs(x - 102) < 5)
    ground = imported(farm, write_grid(tmp_path / "a.tif", grid(ground=terraces)))["ground"]
    x, y = numpy.meshgrid(numpy.arange(2, 200, 4), numpy.arange(-146, 200, 4))
    for shear in (-1e-5, 1e-5):
        at = places(ground) @ [[1, shear], [shear, 1]]
        heights = LinearNDInterpolator(at, [row[2] for row in ground[1:]])
        assert numpy.abs(heights(x + shear * y, y + shear * x) - terraces(x, y)).max() < 0.031


def test_grid_of_points_in_scaled_integers_and_feet(tmp_path, farm):
    raster = grid(kind=gdal.GDT_Int16, ground=lambda x, y: (hills(x, y) / FOOT - 800) / 0.01)
    raster.SetMetadataItem("AREA_OR_POINT", "Point")
    band = raster.GetRasterBand(1)
    band.SetScale(0.01), band.SetOffset(800), band.SetUnitType("ft")
    assert worst_miss(imported(farm, write_grid(tmp_path / "a.tif", raster))["ground"]) < 0.04


def test_heights_scaled_by_the_tie_point(tmp_path, farm):
    """With a system of heights, GDAL keeps the scale in GeoTIFF's own tags."""
    raster = grid(kind=gdal.GDT_Int16, ground=lambda x, y: (hills(x, y) - 240) / 0.002)
    raster.SetSpatialRef(system(f"{UTM}+3855"))
    raster.GetRasterBand(1).SetScale(0.002), raster.GetRasterBand(1).SetOffset(240)
    assert worst_miss(imported(farm, write_grid(tmp_path / "a.tif", raster))["ground"]) < 0.04


@pytest.mark.parametrize("name, value, declared", [
    ("a.tif", -99, True), ("a.asc", 255.5, True), ("a.tif", float("nan"), True),
    ("a.tif", -3.4028234663852886e38, True), ("a.asc", -9999, False), ("a.tif", 0, False),
    ("mask.tif", 200, False)])
def test_no_data_is_no_height(tmp_path, farm, name, value, declared):
    raster = grid(ground=lambda x, y: numpy.where((x > 220) & (abs(y - 50) < 50), value,
                                                  hills(x, y)))
    band = raster.GetRasterBand(1)
    if declared:
        band.SetNoDataValue(value)
    if name == "mask.tif":
        raster.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(255 * (band.ReadAsArray() != value))
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
    result = imported(farm, write_grid(tmp_path / name, raster))
    heights = [row[2] for row in result["ground"][1:]]
    assert numpy.abs(hills(*places(result["ground"]).T) - heights).max() < 0.001
    # 80 by 100 m, of 66,000 and 26,000 m2.
    assert 7.5 < float(re.search(r"no data for about ([\d.]+)%", result["notes"])[1]) < 10


def test_satellite_grid_is_called_coarse(tmp_path, farm):
    path = write_grid(tmp_path / "a.tif", grid(4326, 1 / 3600, kind=gdal.GDT_Int16))
    assert "too coarse for emitters that do not compensate: its cells are 31 m wide and its " \
           "heights are whole metres" in imported(farm, path)["notes"]


def test_degrees_stay_degrees_beside_fields_in_utm(tmp_path):
    fields = write_farm(tmp_path / "a.shp", SHP, UTM)
    result = imported(fields, write_grid(tmp_path / "a.tif", grid(4326, 4e-5)))
    assert result["ground"][0][0] == "latitude" and worst_miss(result["ground"]) < 0.04
    assert "DRIP_FARM" not in result["notes"]


def local_files(folder, code, vertical=""):
    """A square of 600 units on a plane that rises 1 in 100, at (2000000, 600000)."""
    square = "POLYGON((2000000 600000,2000600 600000,2000600 600600,2000000 600600,2000000 600000))"
    raster = gdal.GetDriverByName("MEM").Create("", 100, 100, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((1999795, 10, 0, 600805, 0, -10))
    raster.SetSpatialRef(system(f"{code}{vertical}"))
    raster.GetRasterBand(1).WriteArray(numpy.tile(500 + 0.1 * numpy.arange(100), (100, 1)))
    return {**{ending: write_layer(folder / f"fields.{ending}", driver, [(square, {})], code)
               for ending, driver in (("shp", SHP), ("json", "GeoJSON"))},
            **{ending: write_grid(folder / f"grid.{ending}", raster) for ending in ("tif", "asc")}}


@pytest.mark.parametrize("code, vertical, unit, height_unit", [
    (2227, "", 1200 / 3937, 1200 / 3937), (2223, "", FOOT, FOOT), (27700, "", 1, 1),
    (2227, "+5703", 1200 / 3937, 1), (26912, "+8228", 1, FOOT)])
def test_another_system_works_throughout(tmp_path, code, vertical, unit, height_unit):
    files = local_files(tmp_path, code, vertical)
    for fields in ("shp", "json"):
        assert imported(files[fields])["outline"][1][2:] == pytest.approx([2e6 * unit, 6e5 * unit],
                                                                          abs=1e-3)
        for heights in ("tif", "asc"):
            for x, _, height in imported(files[fields], files[heights])["ground"][1:]:
                assert abs(height - (502 + (x / unit - 2e6) / 100) * height_unit) < 1e-3


def test_other_systems_are_refused_by_name(tmp_path, farm):
    (tmp_path / "b").mkdir()
    ours, older = local_files(tmp_path, 26912), local_files(tmp_path / "b", 26712)
    for paths, words in [((farm, ours["tif"]), r"NAD83 / UTM zone 12N \(EPSG:26912\).*degrees"),
                         ((farm, ours["asc"]), "NAD_1983_UTM_Zone_12N"),
                         ((ours["shp"], older["tif"]), "NAD27.*NAD_1983"),
                         ((ours["json"], older["tif"]), "EPSG:26712.*EPSG:26912")]:
        with pytest.raises(Refused, match=words):
            imported(*paths)


@pytest.mark.parametrize("code, words", [(3395, "Mercator|3395"), (4267, "1927|NAD27|4267"),
                                         (2314, "Trinidad|2314")])
def test_systems_without_true_metres_are_refused_by_name(tmp_path, code, words):
    for path in local_files(tmp_path, code).values():
        with pytest.raises(Refused, match=f"({words}).*true lengths"):
            imported(path)


@pytest.mark.parametrize("form", ["WKT1", "WKT1_ESRI", "WKT2_2019"])
def test_each_form_of_prj(tmp_path, form):
    for code, words in [(32736, "System: WGS 84 / UTM zone 36S"), (2227, "in US survey feet")]:
        path = local_files(tmp_path, code)["shp"]
        text = system(code).ExportToWkt([f"FORMAT={form}", "MULTILINE=YES"])
        path.with_suffix(".prj").write_text(text)
        assert words in imported(path)["summary"]
        for old in tmp_path.iterdir():
            old.unlink()


def test_table_of_units_agrees_with_proj():
    source = (ROOT / "core/maps/read/crs_epsg.c").read_text()
    database = next(Path(folder) / "proj.db" for folder in osr.GetPROJSearchPaths()
                    if (Path(folder) / "proj.db").exists())
    units = dict(sqlite3.connect(database).execute(
        "select p.code, a.uom_code from projected_crs p join axis a using (coordinate_system_code, "
        "coordinate_system_auth_name) where p.auth_name = 'EPSG' and p.code < 9800"))
    for name, unit in (("in_us_feet", 9003), ("in_feet", 9002)):
        spans = re.findall(r"(\d+)-?(\d*)", re.search(name + r"\[\] =([^;]*);", source)[1])
        codes = {code for first, last in spans
                 for code in range(int(first), int(last or first) + 1)}
        assert codes & set(units) == {code for code in units if units[code] == unit}


def test_utm_agrees_with_proj_to_a_millimetre(tmp_path):
    """A source in UTM, up to a zone away, is turned into the degrees of the fields."""
    random = numpy.random.default_rng(1)
    for _ in range(int(os.environ.get("DRIP_SWEEP", 12))):
        place = numpy.array([random.uniform(-179.9, 179.9), random.uniform(-55, 71)])
        zone = (int(place[0] // 6 + 30) + random.integers(-1, 2)) % 60 + 1
        code = zone + (32600 if place[1] > 0 else 32700)
        (tmp_path / "a.csv").write_text("lon,lat\n" + "".join(
            f"{place[0] + x},{place[1] + y}\n" for x, y in ((0, 0), (0.002, 0), (0, 0.002))))
        [(x, y)] = moved([place], 4326, code)
        (tmp_path / "b.json").write_text(
            f'{{"type":"Point","coordinates":[{x},{y}],'
            f'"crs":{{"properties":{{"name":"EPSG:{code}"}}}}}}')
        source = imported(tmp_path / "a.csv", tmp_path / "b.json")["source"]
        assert numpy.abs(source[1] - place[::-1]).max() * 111320 < 0.001


def test_archive_of_layers_in_several_systems(tmp_path):
    (tmp_path / "in").mkdir()
    write_farm(tmp_path / "in/fields.shp", SHP, UTM)
    write_layer(tmp_path / "in/water.shp", SHP, [("POINT" + listed([WELL]), {"type": "borehole"})])
    write_grid(tmp_path / "in/dem.tif", grid(32629))
    result = imported(shutil.make_archive(str(tmp_path / "all"), "zip", tmp_path, "in"))
    assert len(rings(result["outline"])) == 3 and same_ring(places(result["source"]), [WELL])
    assert result["ground"][0][0] == "x (m)" and worst_miss(result["ground"]) < 0.04


@pytest.mark.parametrize("name, driver", [
    ("a.kml", "KML"), ("a.kmz", "LIBKML"), ("a.json", "GeoJSON"), ("a.shp", SHP), ("a.tif", ""),
    ("a.asc", "")])
def test_cut_off_files_are_refused(tmp_path, farm, name, driver):
    path = write_farm(tmp_path / name, driver) if driver else write_grid(tmp_path / name, grid())
    whole = path.read_bytes()
    for share in (0.1, 0.5, 0.97):
        path.write_bytes(whole[:int(share * len(whole))])
        with pytest.raises(Refused, match="cut off"):
            imported(farm, path)


def test_what_is_no_grid_of_these_fields_is_refused(tmp_path, farm):
    photo = gdal.Translate("", grid(), format="MEM", bandList=[1, 1, 1], outputType=gdal.GDT_Byte)
    away = grid()
    away.SetGeoTransform((EAST + 8300, 4, 0, NORTH, 0, -4))
    for raster, options, words in [
            (photo, [], "a picture"), (grid(), ["COMPRESS=ZSTD"], "ZSTD"), (away, [], "lies 8 km"),
            (grid(ground=lambda x, y: x * numpy.nan), [], "no data over the fields")]:
        with pytest.raises(Refused, match=words):
            imported(farm, write_grid(tmp_path / "a.tif", raster, *options))


def test_a_compression_without_a_name_is_refused_by_its_number(tmp_path, farm):
    path = write_grid(tmp_path / "a.tif", grid(), "ENDIANNESS=LITTLE")
    plain, odd = (struct.pack("<HHIH", 259, 3, 1, scheme) for scheme in (1, 40123))
    path.write_bytes(path.read_bytes().replace(plain, odd, 1))
    with pytest.raises(Refused, match="compression, number 40123, is not read"):
        imported(farm, path)


def test_archive_that_unpacks_too_far_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.kmz", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("doc.kml", b" " * 51_000_000)
    with pytest.raises(Refused, match="too large when unpacked"):
        imported(tmp_path / "a.kmz")


def test_survey_without_a_header_takes_its_order_from_the_fields(tmp_path, farm):
    corners = [(-10, -160), (310, -160), (310, 250), (-10, 250)]
    for code, order in ((4326, 1), (4326, -1), (UTM, 1), (UTM, -1)):
        (tmp_path / "a.txt").write_text("".join(
            f"{n + 1} {' '.join(map(str, place[::order]))} {100 + n} GND\n"
            for n, place in enumerate(placed(corners, code))))
        ground = imported(farm, tmp_path / "a.txt")["ground"]
        assert numpy.abs(places(ground) - corners).max() < 0.01
