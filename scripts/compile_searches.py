"""Compile Numba's searches into its cache, so that the tests' processes need not each do so."""

import tempfile
from pathlib import Path

import gcc_sumo as gcc

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        site = gcc.load_site("town", scale=0.5, duration_s=60)
        gcc.run(site, gcc.GccAdaptive(), Path(folder, "alone"), engine="oracle")
        gcc.run(site, gcc.Webster(), Path(folder, "audited"))
        gcc.run_in_place(
            "arterial", gcc.GccAdaptive(), Path(folder, "in"), junction_ids=["B1"], duration_s=30
        )
        gcc.design_network("arterial", gcc.Gcc(), Path(folder, "pair"), junction_ids=["B1", "C1"])
