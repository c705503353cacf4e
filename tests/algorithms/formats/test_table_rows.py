"""Surveys as they are delivered, read into numbers, labels and positions."""

import gzip
import lzma

import numpy as np
import pytest
from wavelet_sources.algorithms.formats.tables.files import open_table
from wavelet_sources.algorithms.formats.tables.names import usual_column
from wavelet_sources.algorithms.formats.tables.rows import Placing, read_rows
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Progress

X, Y = 500_000.5 + 25 * np.arange(40), 1_200_000.25 + 200 * (np.arange(40) // 20)
TMI, LINE = np.round(80 * np.sin(np.arange(40) / 5), 2), 10 + 10 * (np.arange(40) // 20)
ROWS = list(zip(LINE, X, Y, TMI))


def lines(form, rows=ROWS):
    return "".join(form.format(*row) + "\n" for row in rows)


CSV = "line,x,y,tmi\n" + lines("{},{},{},{}")


@pytest.fixture
def read(tmp_path):
    def read(content, name="t.csv", labels=("line",), **placing):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        read.said = []
        progress = Progress(warn=read.said.append)
        return read_rows(open_table(tmp_path / name), ["tmi"], labels, Placing(**placing), progress)

    return read


def check(rows, missing=()):
    good = np.isfinite(rows.numbers[0] + rows.points[:, 0])
    kept = np.setdiff1d(np.arange(40), missing)
    np.testing.assert_array_equal(np.c_[rows.points, rows.numbers[0]][good], np.c_[X, Y, TMI][kept])
    assert list(rows.labels[0][good]) == [str(line) for line in LINE[kept]]


@pytest.mark.parametrize(
    "content",
    [
        CSV,
        gzip.compress(CSV.encode()),
        lzma.compress(CSV.encode()),
        "sep=;\nSurvey 12 of 2024;;;\n" + CSV.replace(",", ";").replace(".", ","),
        "A title,,,\n" + CSV.replace("tmi\n", "tmi\nno.,m,m,nT\n"),
        "line,note,x,y,tmi\n" + lines('{}.0,"two\nlines, 5"" pipe",{},{},{}'),
        "line,note,x,y,tmi\n" + lines('{},5" pipe,{},{},{}'),
        "line,x,y,tmi\n" + lines("{},{},{},{}", ROWS[:20]) + "line,x,y,tmi\n" + lines("{},{},{},{}", ROWS[20:]),
        "/ XYZ EXPORT [01/02/2024]\n/   X   Y   TMI\n/==== ==== ====\n//Flight 1\nLine 10\n"
        + lines(" {1} {2} {3}", ROWS[:20])
        + "//Date 2024/01/02\nLine  20\n"
        + lines(" {1} {2} {3}", ROWS[20:]),
    ],
    ids=range(9),
)
def test_one_survey_however_saved(read, content):
    check(read(content))


def test_tie_lines_keep_apart_from_lines_of_their_number(read):
    rows = read("/ X Y TMI\nLine 1\n0 0 1.5\n5 0 *\nTie 1\n0 5 2.5\n", "t.xyz")
    assert list(rows.labels[0]) == ["1", "1", "Tie 1"]
    np.testing.assert_array_equal(rows.numbers[0], [1.5, np.nan, 2.5])


@pytest.mark.parametrize("form", ["DATA{:4}{:8.1f}{:10.2f} 1 2{:7.2f}", "{}\t{}\t{}\t1\t2\t{}"])
@pytest.mark.parametrize("chosen", ["s.dat", "s.dfn"])
def test_aseg_gdf2(read, tmp_path, form, chosen):
    files = {
        "s.dfn": "DEFN ST=RECD,RT=COMM;RT:A4;COMMENTS:A76\nDEFN 1 ST=RECD,RT=DATA;RT:A4;LINE:I4;EAST:F8.1:UNIT=m\n"
        "DEFN 2 ST=RECD,RT=;NORTH:f10.2\nDEFN 3 ST=RECD,RT=;EM:2I2\nDEFN 4 ST=RECD,RT=;TMI:F7.2:NULL=-55.55,UNIT=nT\n"
        "DEFN 5 ST=RECD,RT=;END DEFN",
        "s.dat": "COMM 1 2 3 4 5\n" + lines(form, [(*ROWS[0][:3], -55.55), *ROWS[1:]]) + "20\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    check(read(files[chosen], chosen), [0])
    assert "Row 42" in read.said[0]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("10,500125.5,1200000.25,-9999.99", "-9999.99 in 1 rows"),
        ("10,500125.5,1200000.25,-9999.990234375", "in 1 rows"),
        ("10,-1e32,1200000.25,3", "“x” is -1e+32"),
        ("10,500125.5,1200000.25,1O", "row 7: “1O”"),
        ("10,500125,5,1200000,25,3", "Row 7 has 6 cells"),
        ("#DIV/0!,500125.5,1200000.25,#REF!", "row 7: “#REF!”"),
        ("10,0,0,3", "far from all others, or impossible: 1 (7)"),
        ("10,50012.55,1200000.25,3", "far from all others"),
    ],
)
def test_a_bad_row_is_named_and_skipped(read, row, said):
    text = CSV.splitlines()
    check(read("\n".join([*text[:6], row, *text[7:]])), [5])
    assert said in " ".join(read.said)


def test_readings_that_pass_through_a_dummy_are_kept(read):
    rows = read("x,y,tmi\n" + lines("{},0,{}", zip(X, np.arange(-1019, -979))), labels=())
    assert np.isfinite(rows.numbers[0]).all()


@pytest.mark.parametrize(
    ("header", "x", "y", "degrees"),
    [
        ("x,y", 24 + np.arange(40) / 1e4, 56.86, True),
        ("x,y", 104.12345 + np.arange(40) / 7, 10.54321, True),
        ("Long,Lat", np.arange(40.0), 5, True),
        ("x,y", np.arange(40) / 4, 5, False),
        ("x,y", 100 + np.arange(40.0), 50, False),
    ],
)
def test_degrees_are_told_from_a_local_grid(read, header, x, y, degrees):
    assert read(f"{header},tmi\n" + lines(f"{{}},{y},{{}}", zip(x, TMI)), labels=()).degrees == degrees


def test_longitudes_run_on_across_180_and_impossible_ones_drop_out(read):
    lon = 179.99 + np.arange(40) / 1000
    rows = read("lat,lon,tmi\n95,179,1\n0,0,1\n" + lines("-17,{},{}", zip((lon + 180) % 360 - 180, TMI)), labels=())
    assert np.isnan(rows.points[:2]).all()
    np.testing.assert_allclose(np.diff(rows.points[2:, 0]), 1e-3)


def test_a_table_without_positions_lists_its_columns(read):
    with pytest.raises(InputError, match="It has: a, tmi"):
        read("a,tmi\n1,2\n", required=True)


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("Fid Line E_Nad83 N_Nad83 Alt Height DEM Base_Mag Mag_Raw TMI RMF", "E_Nad83 N_Nad83 Line Alt RMF"),
        ("FLIGHT LINE EAST_MGA NORTH_MGA MAGCOMP MAG_LEV RAD_ALT GPS_HT", "EAST_MGA NORTH_MGA LINE GPS_HT MAG_LEV"),
        ("Tuyến X Y ground_elev_m sensor_elev_m Dị_thường", "X Y Tuyến sensor_elev_m Dị_thường"),
    ],
)
def test_usual_names(header, expected):
    assert [usual_column(header.split(), role) for role in ("x", "y", "line", "height", "value")] == expected.split()
