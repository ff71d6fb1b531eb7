/**
 * XDMF 3 over HDF5, laid out for FEniCSx. Cells, facets and points each get a pair of files: meshio
 * and legacy FEniCS read one grid to a file, and DOLFINx looks for the .h5 of the same name.
 */
import type { Dimension } from "../model";
import { type Dataset, hdf5File } from "./encoding/hdf5";
import { escapeXml, XML_DECLARATION } from "./encoding/xml";
import { type ExportJob, type MeshFormat, type OutputFile, stemOf } from "./format";
import { nameGroups, PRINTABLE } from "./view/names";
import { type TaggedBlock, taggedBlocks } from "./view/partition";
import { countElements, elementCount, ofDimension } from "./view/view";

/** By dimension. The topologies are by order. */
const GRIDS = [
  {
    suffix: "_points",
    name: "point_tags",
    tags: "point_tags",
    topologies: ["Polyvertex", "Polyvertex"],
  },
  { suffix: "_facets", name: "facet_tags", tags: "facet_tags", topologies: ["Polyline", "Edge_3"] },
  { suffix: "", name: "mesh", tags: "cell_tags", topologies: ["Triangle", "Triangle_6"] },
];

export const xdmf: MeshFormat = {
  name: "xdmf",
  label: "XDMF",
  output: "mesh",
  extensions: ["xdmf", "xmf"],
  solvers: ["FEniCSx", "DOLFINx", "ParaView"],
  holds: ["second order"],
  write(job) {
    if (job.fileName.includes(":")) {
      job.note(
        "Readers of XDMF take a colon as the end of a file's name. Choose a name without one.",
      );
    }
    return ([2, 1, 0] as const).flatMap((dimension) => gridFiles(job, dimension));
  },
};

function gridFiles(job: ExportJob, dimension: Dimension): OutputFile[] {
  const { view, fileName } = job;
  const blocks = taggedBlocks(job, dimension);
  if (blocks.length === 0) return [];
  const { suffix, name, tags, topologies } = GRIDS[dimension];
  const stem = stemOf(fileName, xdmf.extensions);
  const heavyName = `${stem}${suffix}.h5`;
  const geometry = { name: "geometry", values: view.coordinates, width: 2 };
  const [topology, values] = cellTables(blocks);
  const document = [
    '<Xdmf Version="3.0">',
    "<Domain>",
    `<Grid Name="${name}" GridType="Uniform">`,
    `<Topology TopologyType="${topologies[view.order - 1]}" NumberOfElements="${values.values.length}" NodesPerElement="${topology.width}">`,
    dataItem(heavyName, topology),
    "</Topology>",
    '<Geometry GeometryType="XY">',
    dataItem(`${stem}.h5`, geometry),
    "</Geometry>",
    `<Attribute Name="${tags}" AttributeType="Scalar" Center="Cell">`,
    dataItem(heavyName, values),
    "</Attribute>",
    names(job, dimension),
    "</Grid>",
    "</Domain>",
    "</Xdmf>\n",
  ];
  const isMain = dimension === 2;
  return [
    {
      name: isMain ? fileName : `${stem}${suffix}.xdmf`,
      parts: [XML_DECLARATION, document.join("\n")],
    },
    { name: heavyName, parts: hdf5File([...(isMain ? [geometry] : []), topology, values]) },
  ];
}

function cellTables(blocks: readonly TaggedBlock[]): [topology: Dataset, tags: Dataset] {
  const width = blocks[0].nodesPerElement;
  const tags = new Uint32Array(countElements(blocks));
  const nodes = new Uint32Array(width * tags.length);
  let cell = 0;
  for (const block of blocks) {
    nodes.set(block.nodes, width * cell);
    tags.fill(block.groupTag, cell, (cell += elementCount(block)));
  }
  return [
    { name: "topology", values: nodes, width },
    { name: "tags", values: tags, width: 1 },
  ];
}

function dataItem(file: string, { name, values, width }: Dataset): string {
  const type = values instanceof Float64Array ? "Float" : "Int";
  const shape = `Dimensions="${values.length / width} ${width}"`;
  const number = `NumberType="${type}" Precision="${values.BYTES_PER_ELEMENT}"`;
  return `<DataItem ${shape} ${number} Format="HDF">${escapeXml(file)}:/${name}</DataItem>`;
}

/** XDMF has no place for the names of tags. This document within a document is meshio's custom. */
function names({ view, note }: ExportJob, dimension: Dimension): string {
  const named = ofDimension(view.groups, dimension).filter(({ name }) => name !== undefined);
  const entries = nameGroups(named, PRINTABLE, note).map(
    ({ name, tag }) => `<map key="${escapeXml(name)}" dim="${dimension}">${tag}</map>\n`,
  );
  return `<Information Name="names" Value="${entries.length}"><![CDATA[<main>\n${entries.join("")}</main>]]></Information>`;
}
