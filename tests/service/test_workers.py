"""The pool, given work that ends as each test needs."""

import asyncio
import multiprocessing
import os
import signal
import time
from functools import partial

import psutil
import pytest

from tests.service.serving import until
from verify.service.pool import Abandoned, WorkerPool
from verify.service.worker import Crashed, TooSlow


@pytest.fixture
def pool():
    pool = WorkerPool(count=1, queue=0, seconds=2, warm_up=os.getpid)
    yield pool
    pool.stop()


def done(pool, work, abandoned=False):
    return asyncio.run(pool.run(work, partial(asyncio.sleep, 0, abandoned)))


@pytest.mark.parametrize(
    ("work", "fault"), [(partial(time.sleep, 60), TooSlow), (partial(os._exit, 1), Crashed)]
)
def test_a_worker_that_overruns_or_dies_is_replaced(pool, work, fault):
    first = done(pool, os.getpid)
    with pytest.raises(fault):
        done(pool, work)
    assert not psutil.pid_exists(first)
    assert done(pool, os.getpid) != first


def test_a_worker_killed_while_idle_costs_no_request(pool):
    first = psutil.Process(done(pool, os.getpid))
    first.kill()
    until(lambda: first.status() == psutil.STATUS_ZOMBIE and first.num_threads() == 1)
    assert done(pool, os.getpid) != first.pid


def test_a_worker_outlives_a_fault_in_its_work_but_not_its_working_life(pool, monkeypatch):
    first = done(pool, os.getpid)
    with pytest.raises(Crashed, match="ZeroDivisionError"):
        done(pool, partial(divmod, 1, 0))
    assert done(pool, os.getpid) == first
    monkeypatch.setattr("verify.service.pool.WORKING_LIFE", 1e-9)
    assert done(pool, os.getpid) != first


def test_work_that_nobody_waits_for_is_not_done(pool, tmp_path):
    with pytest.raises(Abandoned):
        done(pool, (tmp_path / "done").touch, abandoned=True)
    assert not (tmp_path / "done").exists()


def test_a_worker_that_is_still_starting_outlives_a_signal_to_stop(pool):
    [starting] = multiprocessing.active_children()
    os.kill(starting.pid, signal.SIGTERM)
    assert done(pool, os.getpid) == starting.pid
