"""The gcc-sumo command line."""

from gcc_sumo.cli import comparing, files, running, studying
from sumo_kit.cli import doctor
from sumo_kit.terminal import new_app, run_app

app = new_app("Graph Coloring Control of a junction in SUMO, compared with signals.")
for command in (running.demo, running.design, running.run):
    app.command()(command)
for study in (studying.footprint, studying.calibrate, studying.validate):
    app.command()(study)
for other in (*comparing.COMMANDS, *files.COMMANDS, *doctor.COMMANDS):
    app.command()(other)


def main() -> None:
    """Run the command line."""
    run_app(app)
