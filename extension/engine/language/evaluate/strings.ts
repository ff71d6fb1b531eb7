const CONVERSION = /%(?:%|([-+ 0#]*)(\d{0,3})(?:\.(\d{0,2}))?l?([dieEfFgG]))/g;

/** C's `printf` for numbers. Gives nothing if there are more conversions than numbers. */
export function formatNumbers(format: string, numbers: readonly number[]): string | undefined {
  if (numbers.length === 0) return format;
  let used = 0;
  const text = format.replace(
    CONVERSION,
    (
      _,
      flags: string,
      width: string,
      precision: string | undefined,
      letter: string | undefined,
    ) => {
      if (!letter) return "%";
      const value = numbers[used++] ?? 0;
      const digits = convert(
        Math.abs(value),
        letter.toLowerCase(),
        Math.min(90, Number(precision ?? 6)),
      );
      const sign = value < 0 ? "-" : (/[+ ]/.exec(flags)?.[0] ?? "");
      const body = letter < "a" ? digits.toUpperCase() : digits;
      if (flags.includes("-")) return (sign + body).padEnd(Number(width));
      if (flags.includes("0")) return sign + body.padStart(Number(width) - sign.length, "0");
      return (sign + body).padStart(Number(width));
    },
  );
  if (used > numbers.length) return undefined;
  return used > 0
    ? text
    : text + numbers.map((value, index) => ` [${index}]${convertGeneral(value, 6)}`).join("");
}

function convert(magnitude: number, letter: string, precision: number): string {
  if (!Number.isFinite(magnitude)) return Number.isNaN(magnitude) ? "nan" : "inf";
  if (letter === "f") return magnitude.toFixed(precision);
  if (letter === "e") return twoDigitExponent(magnitude.toExponential(precision));
  return letter === "g" ? convertGeneral(magnitude, precision || 1) : String(Math.trunc(magnitude));
}

function convertGeneral(value: number, precision: number): string {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, power] = value.toExponential(precision - 1).split("e");
  const exponent = Number(power);
  const trim = (digits: string): string =>
    digits.includes(".") ? digits.replace(/\.?0*$/, "") : digits;
  if (exponent < -4 || exponent >= precision) return twoDigitExponent(`${trim(mantissa)}e${power}`);
  return trim(value.toFixed(precision - 1 - exponent));
}

function twoDigitExponent(text: string): string {
  return text.replace(/(e[+-])(\d)$/, "$10$2");
}

export function splitPath(path: string): { folder: string; file: string } {
  const cut = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return { folder: path.slice(0, cut), file: path.slice(cut) };
}
