import menteki


def test_the_sample_is_clean_and_measured_under_its_calculation():
    town, survey = menteki.sample_town(), menteki.sample_survey()
    assert menteki.check(*town, **survey._asdict()).problems.empty
    points = survey.measurements
    calculated = menteki.levels(town.roads, town.buildings, points[["geometry"]]).tables["output"]
    for name in ("laeq_d", "laeq_n"):
        assert (calculated[name] - points[name]).between(3, 5).all()
    assert set(points["section"]) < set(town.roads["section"])
    homes = menteki.prepare_buildings(town.buildings, households=survey.households).output
    assert homes["people"].sum() == survey.households["JINKO"].sum()


def test_the_second_year_is_clean_and_changes_as_it_says():
    town, survey, later = menteki.sample_town(), menteki.sample_survey(), menteki.second_year()
    layers = {**later._asdict(), "zones": town.zones, "households": survey.households}
    assert menteki.check(**layers).counts["error"] == 0
    first = menteki.assess(*town, "none", measurements=survey.measurements)
    second = menteki.assess(**layers, method="none")
    assert set(second.corrections["status"]) == {"applied"}
    causes = menteki.compare(first.receivers, second.receivers).tables["causes"]
    roads = causes[causes["cause"] == "roads"].set_index("section")
    assert roads.loc["0101", "both_met"] > 0 and roads.loc["0301", "both_met"] == 0
    total = causes[causes["section"].isna()]
    assert total["added"].sum() >= 10 and total["removed"].sum() >= 10
