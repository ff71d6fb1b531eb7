/** Small dense least-squares problems, by Gram–Schmidt QR. One object serves many in turn. */
export class LeastSquares {
  /** Column by column: the matrix, and after `factor` its Q. */
  private readonly columns: Float64Array;
  private readonly upper: Float64Array;
  private readonly coefficients: Float64Array;
  private rowCount = 0;

  constructor(
    private readonly mostRows: number,
    private readonly width: number,
  ) {
    this.columns = new Float64Array(mostRows * width);
    this.upper = new Float64Array(width * width);
    this.coefficients = new Float64Array(width);
  }

  set(row: number, column: number, value: number): void {
    this.columns[column * this.mostRows + row] = value;
  }

  /** Gives the sine of the least angle between a column and those before it: 0 if it is singular. */
  factor(rowCount: number): number {
    const { upper, width } = this;
    this.rowCount = rowCount;
    upper.fill(0);
    let leastSine = 1;
    for (let column = 0; column < width; column++) {
      const lengthBefore = Math.sqrt(this.dot(column, column));
      // A second pass restores the orthogonality that rounding takes from the first.
      for (let pass = 0; pass < 2; pass++) {
        for (let earlier = 0; earlier < column; earlier++) {
          const overlap = this.dot(earlier, column);
          upper[earlier * width + column] += overlap;
          this.combine(column, 1, earlier, -overlap);
        }
      }
      const length = Math.sqrt(this.dot(column, column));
      if (!(length > 0)) return 0;
      upper[column * width + column] = length;
      this.combine(column, 1 / length, column, 0);
      leastSine = Math.min(leastSine, length / lengthBefore);
    }
    return leastSine;
  }

  /** The weights w for which w · b is functional · x, where x is the solution for any right side b. */
  weigh(functional: Float64Array, weights: Float64Array): void {
    const { columns, upper, coefficients, width, mostRows, rowCount } = this;
    weights.fill(0, 0, rowCount);
    for (let column = 0; column < width; column++) {
      let rest = functional[column];
      for (let earlier = 0; earlier < column; earlier++) {
        rest -= upper[earlier * width + column] * coefficients[earlier];
      }
      const coefficient = (coefficients[column] = rest / upper[column * width + column]);
      for (let row = 0; row < rowCount; row++) {
        weights[row] += coefficient * columns[column * mostRows + row];
      }
    }
  }

  private dot(first: number, second: number): number {
    const { columns, mostRows, rowCount } = this;
    let sum = 0;
    for (let row = 0; row < rowCount; row++) {
      sum += columns[first * mostRows + row] * columns[second * mostRows + row];
    }
    return sum;
  }

  private combine(target: number, keep: number, other: number, take: number): void {
    const { columns, mostRows, rowCount } = this;
    for (let row = 0; row < rowCount; row++) {
      const at = target * mostRows + row;
      columns[at] = keep * columns[at] + take * columns[other * mostRows + row];
    }
  }
}
