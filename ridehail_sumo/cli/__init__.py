"""The ridehail-sumo command."""

from ridehail_sumo.cli import files, simulating, studying
from sumo_kit.cli import doctor
from sumo_kit.terminal import new_app, run_app

app = new_app("Price and relocate a ride-hailing fleet, and drive it in SUMO.")
app.command("demo")(simulating.demo_command)
app.command("fit")(files.fit_command)
app.command("solve")(simulating.solve_command)
app.command("run")(simulating.run_command)
app.command("calibrate")(studying.calibrate_command)
app.command("validate")(studying.validate_command)
app.command("size")(studying.size_command)
app.command("export")(files.export_command)
app.command("compare")(studying.compare_command)
for command in doctor.COMMANDS:
    app.command()(command)


def main() -> None:
    """Run the command line."""
    run_app(app)
