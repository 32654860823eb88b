import pytest

from ridehail_sumo import fit, load_market


@pytest.fixture
def fitted(tmp_path):
    """Fit a file, or a text saved as one. Give the market and the summary."""

    def make(source, **options):
        if isinstance(source, str):
            (tmp_path / "given.csv").write_text(source, encoding="utf-8")
            source = tmp_path / "given.csv"
        summary = fit(source, tmp_path / "fit", **options)
        return load_market(tmp_path / "fit" / "market.toml"), summary

    return make
