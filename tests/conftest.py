import functools
import shutil
import signal
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def shared_data():
    """Real files by other people, kept beside the project. Tests skip without them."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the shared data folder is absent")
    return folder


@pytest.fixture
def ctrl_c():
    """Heed Ctrl-C even in a background job, which a shell starts with that signal ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.fixture(scope="session")
def local_cluster():
    """Start a Dask cluster of one worker on loopback, with no dashboard."""
    distributed = pytest.importorskip("distributed")
    local = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": "127.0.0.1:0"}
    return functools.partial(
        distributed.LocalCluster, n_workers=1, scheduler_kwargs={"dashboard": False}, **local
    )


@pytest.fixture(scope="module")
def scheduler(local_cluster):
    """The address of a Dask cluster on loopback: one worker with two threads."""
    with local_cluster(threads_per_worker=2, processes=False) as cluster:
        yield cluster.scheduler_address


@pytest.fixture(scope="module")
def open_report():
    """Open a folder's report in headless Chromium. Any script error or request fails the module."""
    playwright = pytest.importorskip("playwright.sync_api")
    if (program := shutil.which("chromium")) is None:
        pytest.skip("chromium is not on the PATH")
    quiet = "gpu quic background-networking component-update sync"
    flags = ["--no-first-run", *(f"--disable-{part}" for part in quiet.split())]
    problems, opened = [], set()
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=program, args=flags)
        page = browser.new_page()
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda request: request.url in opened or problems.append(request.url))

        def visit(folder):
            opened.add(address := (folder / "report.html").resolve().as_uri())
            page.goto(address)
            assert problems == []
            return page

        yield visit
        browser.close()
    assert problems == []
