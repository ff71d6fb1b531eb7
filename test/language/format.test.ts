import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyse, formattingEdits, meshModel, SourceFile, tokenize } from "../../extension/engine";
import { createFileReader } from "../../extension/node/file-reader";

function format(text, indent = "  ") {
  return formattingEdits(new SourceFile("a.geo", text), indent).reduceRight(
    (result, edit) => result.slice(0, edit.range.start) + edit.text + result.slice(edit.range.end),
    text,
  );
}

const lines = (...all) => `${all.join("\n")}\n`;

test.each([
  ["Point (1)={ 0,-1 ,0,h/2 } ;", "Point(1) = {0, -1, 0, h / 2};"],
  ["a=- -b- -2 ^ - c;a ++;", "a = - -b - -2^-c; a++;"],
  ["Curve  Loop(1)={1 : 4,- 5,c+1:c+4};", "Curve Loop(1) = {1:4, -5, c + 1 : c + 4};"],
  ["a=b>0?-1:(c?1:2);", "a = b > 0 ? -1 : (c ? 1 : 2);"],
  ["a ~ {i} [ ]+={# b [ ],! c};", "a~{i}[] += {#b[], !c};"],
  ['Field [1] . F="x  +y";', 'Field[1].F = "x  +y";'],
  [
    "Translate{1,0,0}{Duplicata{Surface {1};}}",
    "Translate {1, 0, 0} { Duplicata { Surface{1}; } }",
  ],
  ['DefineConstant[a={1,Min -1,Name "a"}];', 'DefineConstant[a = {1, Min -1, Name "a"}];'],
  ["a[]=Curve { : };", "a[] = Curve{:};"],
  ["If(a)b=1;/*c*/EndIf//d  ", "If (a) b = 1; /*c*/ EndIf //d"],
])("spaces %s", (written, formatted) => {
  expect(format(written)).toBe(lines(formatted));
});

test("indents blocks, brackets, continued lines and their comments", () => {
  const formatted = lines(
    "Macro Row",
    "\tFor i In {1:3}",
    "\t\tIf (i == 1)",
    "\t\t\ta = 1 +",
    "\t\t\t\t2;",
    "\t\t\t// The last of this branch.",
    "\t\tElse",
    "\t\t\tExtrude {0, 1, 0} {",
    "\t\t\t\tCurve{1,",
    "\t\t\t\t\t2};",
    "\t\t\t}",
    "\t\tEndIf",
    "\tEndFor",
    "Return",
  );
  expect(format(formatted.replaceAll("\t", ""), "\t")).toBe(formatted);
});

test("keeps line endings, one blank line, and the column of comments", () => {
  expect(format("\r\na=1;      // x\r\n\r\n\r\nbb = 2;   // y\r\n\r\n")).toBe(
    "a = 1;    // x\r\n\r\nbb = 2;   // y\r\n",
  );
});

test("leaves a broken statement as it is, and formats the rest", () => {
  expect(format(lines("a=0,5;", "b=1;", "Line(1)={1,", "Point(1)={0,0,0};"))).toBe(
    lines("a=0,5;", "b = 1;", "Line(1)={1,", "Point(1) = {0, 0, 0};"),
  );
  expect(format(lines("a=1;", "For i In {1:2}", "b=1;"))).toBe(
    lines("a = 1;", "For i In {1:2}", "b=1;"),
  );
});

describe("with white space and comments strewn over the cases", () => {
  const paths = ["test/cases", "test/cases/hard", "test/cases/faulty"].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".geo"))
      .map((name) => `${folder}/${name}`),
  );
  const padding = fc.constantFrom(
    "",
    "",
    "",
    " ",
    "   ",
    "\t",
    "\n",
    "\r\n\n ",
    "/* c */",
    " //c \n",
  );

  /** The file's tokens with more between them, and perhaps some tokens lost. */
  function strewn(path, lost = fc.constant([])) {
    const text = readFileSync(path, "utf8");
    return fc.tuple(fc.infiniteStream(padding), lost).map(([pads, indices]) => {
      let end = 0;
      return Array.from(tokenize(text), (token, index) => {
        const gap = text.slice(end, token.start);
        end = token.end;
        const pad = pads.next().value.replace(/^\//, " /");
        return indices.includes(index) ? gap : gap + pad + token.text;
      }).join("");
    });
  }

  /** The tokens, with a mark for each place where a line ends. */
  function wording(text) {
    let end = 0;
    return Array.from(tokenize(text), (token, index) => {
      const startsLine = index > 0 && /[\r\n]/.test(text.slice(end, token.start));
      end = token.end;
      return (startsLine ? "\n" : "") + token.text.trimEnd();
    });
  }

  test("formatting is idempotent and keeps every token and line, in broken files too", () => {
    const lost = fc.array(fc.nat(150), { maxLength: 3 });
    const texts = fc.constantFrom(...paths).chain((path) => strewn(path, lost));
    const property = fc.property(texts, (text) => {
      const formatted = format(text);
      expect(wording(formatted)).toEqual(wording(text));
      expect(format(formatted)).toBe(formatted);
    });
    fc.assert(property, { seed: 7, numRuns: 200, endOnFailure: true });
  });

  test.each(["channel", "naca0012"])("the mesh of %s stays the same", (name) => {
    const path = `test/cases/${name}.geo`;
    const meshOf = (text) => {
      const reader = createFileReader({
        overlay: (wanted) => (wanted === path ? text : undefined),
      });
      return meshModel(analyse(path, reader, { overrides: { sizeFactor: 8 } }).model).mesh;
    };
    const expected = meshOf(undefined);
    expect(expected.triangles.length).toBeGreaterThan(0);
    for (const text of fc.sample(strewn(path), { seed: 7, numRuns: 3 })) {
      expect(meshOf(format(text))).toEqual(expected);
    }
  });
});
