"""What the scripts of PySCF's side share."""
import time


def warm(work):
    """The best time of several runs, and the last result."""
    times = []
    while len(times) < 2 or (sum(times) < 2 and len(times) < 100):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
        if times[-1] > 10:
            break
    return min(times), result


def report(method, seconds, *figures):
    """Says what was timed, and gives the figures that must agree with ours."""
    print(method, seconds, *figures, sep=";")
