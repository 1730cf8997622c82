"""A description solved in OpenSeesPy. Nothing here imports femsolver: geometry, axes and splitting are its own."""
