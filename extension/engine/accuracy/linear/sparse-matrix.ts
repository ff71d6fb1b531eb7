/** A square matrix: its diagonal, and the rest in compressed rows. */
export class SparseMatrix {
  constructor(
    readonly diagonal: Float64Array,
    readonly starts: Uint32Array,
    readonly columns: Uint32Array,
    readonly values: Float64Array,
  ) {}

  get size(): number {
    return this.diagonal.length;
  }

  apply(vector: Float64Array, result: Float64Array): void {
    for (let row = 0; row < this.size; row++) result[row] = this.rowTimes(row, vector);
  }

  rowTimes(row: number, vector: Float64Array): number {
    const { starts, columns, values } = this;
    let sum = this.diagonal[row] * vector[row];
    for (let at = starts[row]; at < starts[row + 1]; at++) sum += values[at] * vector[columns[at]];
    return sum;
  }
}

/** Builds a matrix row by row. Values added to the same place are summed. */
export class MatrixBuilder {
  private readonly matrix: SparseMatrix;
  /** Where each column was last written. */
  private readonly places: Int32Array;
  private row = 0;
  private length = 0;

  constructor(size: number, mostEntries: number) {
    const [columns, values] = [new Uint32Array(mostEntries), new Float64Array(mostEntries)];
    this.matrix = new SparseMatrix(
      new Float64Array(size),
      new Uint32Array(size + 1),
      columns,
      values,
    );
    this.places = new Int32Array(size).fill(-1);
  }

  add(column: number, value: number): void {
    const { matrix, places, row } = this;
    if (column === row) {
      matrix.diagonal[row] += value;
      return;
    }
    if (places[column] < matrix.starts[row]) {
      places[column] = this.length;
      matrix.columns[this.length++] = column;
    }
    matrix.values[places[column]] += value;
  }

  endRow(): void {
    this.matrix.starts[++this.row] = this.length;
  }

  finish(): SparseMatrix {
    const { diagonal, starts, columns, values } = this.matrix;
    return new SparseMatrix(
      diagonal,
      starts,
      columns.slice(0, this.length),
      values.slice(0, this.length),
    );
  }
}
