"""Usage: load.py READER PATH... Prints a JSON list of what a Python reader finds in each file."""

import contextlib
import json
import sys

DIMENSIONS = {"vertex": 0, "line": 1, "line3": 1, "triangle": 2, "triangle6": 2}
TAG_ARRAYS = ["gmsh:physical", "group", "cell_tags", "facet_tags", "point_tags", "medit:ref", "su2:tag"]


def cell(dimension, nodes, tag):
    return {"dimension": dimension, "nodes": [int(node) for node in nodes], "tag": int(tag)}


def with_meshio(path):
    import meshio
    import numpy

    mesh = meshio.read(path, "gmsh" if path.endswith(".msh") else None)
    untagged = [numpy.zeros(len(block)) for block in mesh.cells]
    tags = next((mesh.cell_data[name] for name in TAG_ARRAYS if name in mesh.cell_data), untagged)
    return {
        "points": mesh.points.tolist(),
        "cells": [
            cell(DIMENSIONS[block.type], nodes, tag)
            for block, block_tags in zip(mesh.cells, tags)
            for nodes, tag in zip(block.data, block_tags.ravel())
        ],
        "names": {name: int(value[0]) for name, value in mesh.field_data.items()},
        "nodeSets": {name: nodes.tolist() for name, nodes in mesh.point_sets.items()},
        "cellSets": {name: len(blocks[0]) for name, blocks in mesh.cell_sets.items() if path.endswith(".inp")},
        "periodic": [
            {"dimension": int(dimension), "matrix": matrix.tolist(), "pairs": pairs.tolist()}
            for dimension, _, matrix, pairs in mesh.gmsh_periodic or []
        ],
    }


def with_vtk(path):
    from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

    reader = vtkXMLUnstructuredGridReader() if path.endswith(".vtu") else vtkUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    tags, fields = grid.GetCellData().GetArray("group"), grid.GetFieldData()
    cells = []
    for index in range(grid.GetNumberOfCells()):
        each = grid.GetCell(index)
        nodes = [each.GetPointId(at) for at in range(each.GetNumberOfPoints())]
        cells.append(cell(each.GetCellDimension(), nodes, tags.GetValue(index)))
    arrays = [fields.GetArray(at) for at in range(fields.GetNumberOfArrays())]
    return {
        "points": [grid.GetPoint(node) for node in range(grid.GetNumberOfPoints())],
        "cells": cells,
        "names": {array.GetName(): array.GetValue(0) for array in arrays},
    }


def with_dolfinx(path):
    """Integrates over each tag, which DOLFINx can do only if it has matched the tagged entities."""
    import ufl
    from dolfinx import fem
    from dolfinx.io import XDMFFile
    from mpi4py import MPI

    with XDMFFile(MPI.COMM_WORLD, path, "r") as file:
        mesh = file.read_mesh()
        cell_tags = file.read_meshtags(mesh, "mesh")
    mesh.topology.create_connectivity(1, 2)
    with XDMFFile(MPI.COMM_WORLD, path.replace(".xdmf", "_facets.xdmf"), "r") as file:
        facet_tags = file.read_meshtags(mesh, "facet_tags")
    dx = ufl.Measure("dx", mesh, subdomain_data=cell_tags)
    ds, dS = (ufl.Measure(kind, mesh, subdomain_data=facet_tags) for kind in ["ds", "dS"])
    forms = {int(tag): 1 * dx(int(tag)) for tag in set(cell_tags.values)}
    forms |= {int(tag): 1 * ds(int(tag)) + 1 * dS(int(tag)) for tag in set(facet_tags.values)}
    return {
        "nodes": len(mesh.geometry.x),
        "triangles": mesh.topology.index_map(2).size_global,
        "measures": {tag: fem.assemble_scalar(fem.form(form)) for tag, form in forms.items()},
    }


READERS = {"meshio": with_meshio, "vtk": with_vtk, "dolfinx": with_dolfinx}

with contextlib.redirect_stdout(sys.stderr):
    results = [READERS[sys.argv[1]](path) for path in sys.argv[2:]]
print(json.dumps(results))
