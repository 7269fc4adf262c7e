"""Share losses among lines in plain NumPy, with no checks."""

import numpy as np
from numpy.typing import NDArray


def allocate(
    interval: NDArray[np.int64], metered: NDArray[np.float64], total: NDArray[np.float64]
) -> NDArray[np.float64]:
    return metered * total / np.bincount(interval, weights=metered)[interval]
