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
