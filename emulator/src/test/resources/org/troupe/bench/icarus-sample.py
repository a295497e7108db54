"""27 experiments with the settings of Icarus's examples, but a twentieth of their requests."""
from icarus.util import Tree

LOG_LEVEL = "ERROR"
RESULTS_FORMAT = "PICKLE"
PARALLEL_EXECUTION = False
N_REPLICATIONS = 1
DATA_COLLECTORS = ["CACHE_HIT_RATIO", "LATENCY"]
EXPERIMENT_QUEUE = []

MAPS = ["GEANT", "WIDE", "GARR", "TISCALI"]
STRATEGIES = """LCE NO_CACHE HR_SYMM HR_ASYMM HR_MULTICAST HR_HYBRID_AM HR_HYBRID_SM CL4M PROB_CACHE LCD
    RAND_CHOICE RAND_BERNOULLI""".split()


def add(topology, strategy, contents, alpha, share, rate, warmup, measured):
    workload = dict(n_contents=contents, alpha=alpha, rate=rate, n_warmup=warmup, n_measured=measured)
    EXPERIMENT_QUEUE.append(
        Tree(
            dict(
                topology=topology,
                strategy=dict(name=strategy),
                workload=dict(workload, name="STATIONARY"),
                cache_placement=dict(name="UNIFORM", network_cache=share),
                content_placement=dict(name="UNIFORM"),
                cache_policy=dict(name="LRU"),
            )
        )
    )


for place, name in enumerate(STRATEGIES):
    # As in the off-path example, and then as in the configuration at Icarus's root.
    alpha, share = [0.6, 0.8, 1.0, 1.2][place // 3], [0.002, 0.004, 0.01, 0.05][place % 4]
    add(dict(name=MAPS[place % 4]), name, 300000, alpha, share, 12.0, 15000, 30000)
    alpha, share = [1.0, 0.8, 0.6][place % 3], [0.004, 0.002][place % 2]
    add(dict(name=MAPS[(place + 1 + place // 4) % 4]), name, 300000, alpha, share, 1.0, 15000, 30000)
for name in ["LCE", "PROB_CACHE"]:
    add(dict(name="ROCKET_FUEL", asn=1221), name, 100000, 0.8, 0.01, 1.0, 5000, 20000)
add(dict(name="PATH", n=10, delay=10), "LCE", 100000, 1.0, 0.01, 1, 100, 400)
