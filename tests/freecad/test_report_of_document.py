"""The report of a drive in a document."""

import pytest

import BeltWorkbench as belts
from support.shafts import drive_a


def test_the_report_has_the_documents_labels_and_bores(doc, tmp_path):
    drive = drive_a(doc)
    drive.Label, drive.Pulleys[0].Label = "Fan <b>", "Motor & pulley"
    drive.Pulleys[0].Fastening = "keyway"
    doc.recompute()
    page = belts.write_report(drive, tmp_path / "drive.html").read_text(encoding="utf-8")
    for expected in ("<h1>Fan &lt;b&gt;</h1>", "Motor &amp; pulley", "bore 20\u00a0mm, keyway", "162.7°", "1561.05"):
        assert expected in page
    assert belts.write_report(drive.Belt, tmp_path / "belt.html").read_text(encoding="utf-8") == page


def test_a_report_is_of_the_current_drive_or_is_not_written(doc, tmp_path):
    drive, path = drive_a(doc), tmp_path / "drive.html"
    with pytest.raises(belts.BeltError, match="needs a Drive"):
        belts.write_report(doc.Shaft, path)
    drive.Power = "4 kW"
    assert "<dd>4\u00a0kW</dd>" in belts.write_report(drive, tmp_path / "new.html").read_text(encoding="utf-8")
    doc.removeObject("Shaft")
    doc.recompute()
    with pytest.raises(belts.BeltError, match="no result"):
        belts.write_report(drive, path)
    assert not path.exists()
