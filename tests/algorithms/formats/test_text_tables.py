import numpy as np
import pytest
from wavelet_sources.algorithms.formats.tables.files import open_table
from wavelet_sources.algorithms.formats.tables.numbers import numeric_columns
from wavelet_sources.algorithms.messages import InputError
from wavelet_sources.algorithms.progress import Progress

CLEAN = "km,nT\n0.5,-1200.25\n1.125,3\n"
EXPECTED = [[0.5, 1.125], [-1200.25, 3]]


@pytest.fixture
def read(tmp_path):
    def read(text, names=("km", "nT"), encoding="utf-8", warn=print):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        progress = Progress(warn=warn)
        return numeric_columns(open_table(tmp_path / "table.csv", names).cells(names, progress), progress)

    return read


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("\n", "\r"),
        "km;nT\r\n0,5;-1.200,25\r\n1,125;3\r\n",
        'km,nT\n"0,5","−1 200,25"\n"1,125",3\n',
        'km,nT\n0.5,"-1,200.25"\n1.125,+3.0D0\n',
        "km,nT\n0.5,(1200.25)\n1.125,3\n",
        "km;nT\n0,5;1200,25-\n1,125;3\n",
        "km\tnT\n0.5\t-1200.25\n1.125\t3",
        "# km   nT\n  0,5  -1200,25\n1,125 \t 3\n",
        " KM | note | nt \n.5|a, b|-1200.25\n1.125||3",
        "sep=;\nLine 7, in km and nT, 2024\n;;\nkm;nT;\n\n0.5;-1200.25;\n;;\n# drift\n1.125;3;\n\n",
    ],
)
def test_spellings_of_one_table(read, text):
    np.testing.assert_array_equal(read(text), EXPECTED)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1258"])
def test_encodings(read, encoding):
    np.testing.assert_array_equal(read(CLEAN.replace("km", "Đo ư"), ("Đo ư", "nT"), encoding), EXPECTED)


@pytest.mark.parametrize("text", [CLEAN, "0.5 -1200.25\n1.125 3\n", "A title\n0.5,-1200.25\n1.125,3\n"])
def test_columns_by_number(read, text):
    np.testing.assert_array_equal(read(text, ("1", "field_2")), EXPECTED)


def test_missing_values_are_gaps_and_notes_are_named(read):
    warnings = []
    _, values = read("km,nT\n(km),(nT)\n1,*\n2,\n3,NaN\n4,５\nEnd,5\nTotal,5\n", warn=warnings.append)
    np.testing.assert_array_equal(values, [np.nan] * 4 + [5, np.nan])
    assert "Row 8 is a summary" in warnings[0]
    assert "row 2: “(km)”" in warnings[1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x,y\n1,2\n", "no column “km”.*x, y"),
        ("km,nT\n1,2\n2,1O\n", "Row 3: “1O”"),
        ("km;nT\n1;1,250\n2;7\n", "Row 2: “1,250”.*decimals or thousands"),
        ("km,nT\n0,5,1,25\n", "Row 2 has 4 cells"),
        ("km z nT\n1 2 3\n2 4\n", "Row 3 has 2 cells"),
        ("km,nT\n1,2\n" + "2 km,3\n" * 6, "Row 3: “2 km”"),
        ("just words", "no table of numbers"),
    ],
)
def test_what_cannot_be_read_is_named(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)
