"""Meshing the floor slabs of one level in plan: a structured grid, with triangulation where the grid does not fit."""

from femsolver.mesh.plan.data import PlanError, PlanMesh, Region
from femsolver.mesh.plan.mesher import mesh_plan

__all__ = ["PlanError", "PlanMesh", "Region", "mesh_plan"]
