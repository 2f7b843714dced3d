"""The time and memory of one `retrofit` command."""

import compileall
import subprocess
import sys
import time

import psutil

from tests.support import ROOT


def measured(arguments, kill_when=None):
    """Seconds, and the peak memory of all its processes together in MB."""
    for package in ("costing", "retrofit", "survey"):  # as pip does, and a clone's first run
        compileall.compile_dir(ROOT / package, quiet=1)
    command = [sys.executable, "-m", "retrofit", *arguments]
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True))))
        except psutil.NoSuchProcess:
            continue
        if kill_when and kill_when():
            workers = process.children(recursive=True)
            process.kill()
            assert not psutil.wait_procs(workers, timeout=30)[1], "a worker outlived the command"
        time.sleep(0.2)
    assert kill_when or process.returncode == 0, command
    return time.perf_counter() - start, peak / 1e6
