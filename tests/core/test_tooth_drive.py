"""Tooth loads of a designed drive: its figures, its defaults and its optima."""

from __future__ import annotations

import math

import pytest

import BeltWorkbench as belts
from BeltWorkbench.catalog.records import citation, load
from BeltWorkbench.catalog.sections import TimingSection
from BeltWorkbench.catalog.tooth_springs import Backlash, SpringFigure, backlash_figure, spring_figure
from BeltWorkbench.sizing.tooth_loads import drive_tooth_loads, tooth_loads

SECTIONS = {section.profile: section for section in load("timing_sections", TimingSection)}


@pytest.fixture(scope="module")
def drive():
    return belts.design("T5", power=0.75, speed=1400, teeth=(20, 40), width=25, center_distance=200)


@pytest.fixture(scope="module")
def results(drive):
    return drive_tooth_loads(drive)


def test_each_pulley_gets_its_own_figures(drive, results):
    """EA is 9000 N and c_Z 60 N/mm per mm of width. T5 grooves widen above 20 teeth. The wraps are 171° and 189°."""
    pull = 750 / (20 * 0.005 * 1400 / 60)
    for result, role, teeth, backlash in zip(results, ("driver", "driven"), (9, 21), (0.06, 0.42), strict=True):
        expected = tooth_loads(
            *(drive.pretension - pull / 2, drive.pretension + pull / 2, teeth, 45000, 1500, 0, backlash, 0.6),
            role=role,
            pulley_teeth=drive.pulleys[result.pulley].teeth,
            centrifugal_force=drive.centrifugal_force,
        )
        assert result.share == pytest.approx(expected.share, abs=1e-4)
        assert result.displacement == pytest.approx(expected.displacement, abs=1e-6)
        assert tooth_loads(**result.inputs).flank == result.flank


def test_weak_figures_are_owned_up_to(drive, results):
    weak = {source.subject for source in results[0].sources if source.unconfirmed}
    assert weak == {"Tooth stiffness", "Friction on the lands", "Land stiffness", "Pitch difference"}
    assert "not validated by measurement" in results[0].notes[0]
    given = drive_tooth_loads(drive, 900, 0.2, 300, "0.005 mm")[0]
    assert {source.subject for source in given.sources} == {"Cord stiffness", "Backlash"}
    names = ("tooth_stiffness", "friction", "land_stiffness", "pitch_difference")
    assert [given.inputs[name] for name in names] == pytest.approx([900, 0.2, 300, 0.005])


def test_without_friction_the_pitches_should_match_at_the_mean_tension(drive):
    """The closed form is then symmetric. So with a given pitch difference, that tension is the best pretension."""
    for result in drive_tooth_loads(drive, friction=0, pitch_difference=500 / 45000):
        assert result.best_pitch_difference.value == pytest.approx(drive.pretension / 45000, rel=2e-3)
        assert result.best_pretension.value == pytest.approx(500, rel=2e-3)
        assert not result.best_pitch_difference.at_limit and not result.best_pretension.at_limit


def test_an_optimum_at_the_end_of_the_range_says_so(drive):
    best = drive_tooth_loads(drive, friction=0)[0].best_pretension  # the pitches match at no tension at all
    assert best.at_limit
    assert best.value == pytest.approx(drive.centrifugal_force + 0.55 * drive.effective_pull)


def test_no_scanned_value_beats_the_optima_with_friction(drive, results):
    for result in results:
        inputs = result.inputs

        def shifted(change, inputs=inputs):
            return tooth_loads(**inputs | {"slack": inputs["slack"] + change, "tight": inputs["tight"] + change})

        def pitched(difference, inputs=inputs):
            return tooth_loads(**inputs | {"pitch_difference": difference})

        pitch, pretension = result.best_pitch_difference, result.best_pretension
        assert pitched(pitch.value).peak_over_mean == pytest.approx(pitch.peak_over_mean)
        assert shifted(pretension.value - drive.pretension).peak_over_mean == pytest.approx(pretension.peak_over_mean)
        assert pitch.peak_over_mean <= 1.002 * min(pitched(i * 4e-4).peak_over_mean for i in range(50))
        assert pretension.peak_over_mean <= 1.002 * min(shifted(i * 15).peak_over_mean for i in range(40))


def test_each_loaded_pulley_of_several_carries_its_own_torque():
    pulleys = [
        belts.PulleySpec(0, 0, teeth=24),
        belts.PulleySpec(300, 0, teeth=30, power=0.5),
        belts.PulleySpec(300, 200, teeth=24, power=0.25),
        belts.PulleySpec(0, 200, teeth=20),
    ]
    drive = belts.design("T5", power=0.75, speed=1400, width=25, pulleys=pulleys)
    results = drive_tooth_loads(drive)
    assert [(result.pulley, result.inputs["role"]) for result in results] == [
        (0, "driver"),
        (1, "driven"),
        (2, "driven"),
    ]
    speed = 24 * 0.005 * 1400 / 60
    assert [sum(result.share) for result in results] == pytest.approx([750 / speed, 500 / speed, 250 / speed])


def test_a_missing_stiffness_is_asked_for():
    drive = belts.design("MXL", power=0.01, speed=1000, teeth=(20, 20), width=6.4, center_distance=100)
    with pytest.raises(belts.BeltError, match="no cord_stiffness for MXL"):
        drive_tooth_loads(drive)
    assert drive_tooth_loads(drive, cord_stiffness="8 kN/mm")[0].inputs["cord_stiffness"] == 8000


def test_a_missing_backlash_is_owned_up_to():
    drive = belts.design("GT2", power=0.02, speed=1000, teeth=(20, 20), width=6, center_distance=100)
    loads = drive_tooth_loads(drive)[0]
    assert loads.inputs["backlash"] == 0
    assert "Backlash" in {source.subject for source in loads.sources if source.unconfirmed}
    inputs = drive_tooth_loads(drive, backlash=0.05)[0].inputs
    assert (inputs["teeth"], inputs["cord_stiffness"]) == (10, pytest.approx(2820 * 6 / 2))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"pitch_difference": 1}, "pitch_difference"),
        ({"backlash": 4}, "backlash"),
        ({"friction": math.nan}, "friction"),
        ({"tooth_stiffness": 0}, "tooth_stiffness"),
        ({"tooth_stiffness": 5}, "quarter of the pitch"),
    ],
)
def test_figures_that_do_not_fit_the_belt_are_refused(drive, given, message):
    with pytest.raises(belts.BeltError, match=message):
        drive_tooth_loads(drive, **given)


def test_only_a_timing_drive_has_tooth_loads():
    for other in (None, belts.design("SPA", power=7.5, speed=1450, ratio=2.5, center_distance=600)):
        with pytest.raises(belts.BeltError, match="timing belt drive"):
            drive_tooth_loads(other)


def test_no_profile_borrows_a_figure():
    assert {name for name, section in SECTIONS.items() if not spring_figure(section, "cord_stiffness")} == {
        *("MXL", "XH", "XXH", "HTD3M", "S2M", "S3M")
    }
    own = TimingSection(profile="T5", pitch=5, pitch_offset=0.4, min_teeth=10)
    assert spring_figure(own, "friction") is None
    assert backlash_figure(own, 20) is None


def test_every_row_names_known_profiles_and_sources():
    springs, backlashes = load("tooth_springs", SpringFigure), load("tooth_backlash", Backlash)
    keys = [(row.quantity, profile) for row in springs for profile in row.profiles.split()]
    assert len(keys) == len(set(keys))
    assert {profile for _, profile in keys} | {row.profile for row in backlashes} <= set(SECTIONS)
    for row in (*springs, *backlashes):
        assert row.confidence
        assert all(citation(key) != key for key in row.source.split("; "))
