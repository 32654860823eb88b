import ridehail_sumo


def test_a_run_with_no_rider_has_a_report(small, tmp_path, open_report):
    ridehail_sumo.run(
        small, tmp_path, policy="none", engine="oracle", hours=0.01, scale=0.001, picture=False
    )
    assert "Of 0 requests" in open_report(tmp_path).inner_text("#verdict")
