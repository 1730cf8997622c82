"""Element matrices, loads and force recovery: numba kernels over arrays of all elements.

A kernel calls only kernels of its own file, because numba's cache does not notice a change in another.
"""
