import type { Diagnostic, QuickFix } from "../diagnostic";
import { FIELDS } from "../language";
import type { FieldDefinition } from "../model";
import { reportOn } from "./report/wording";
import type { Survey } from "./survey/survey";

const OPTIONS_BY_TYPE = new Map(FIELDS.map(({ name, options }) => [name, options]));
/** The options by which the types that are not honoured read other fields. */
const READS_A_FIELD = /Field/;

/**
 * Only the last field of a chain is reported, since to use it is to use the rest. A type that is
 * not honoured may serve in other ways, and has its own warning if it does.
 */
export function checkUnusedFields(survey: Survey): Diagnostic[] {
  const { fields, backgroundField } = survey.model;
  const read = new Set([...fields.values()].flatMap(inputsOf));
  const unused = [...fields.values()].filter(
    (field) => field !== backgroundField && !read.has(field.tag) && OPTIONS_BY_TYPE.get(field.type),
  );
  return unused.map((field) => {
    const remedy = backgroundField
      ? `Combine it with the background field, ${backgroundField.tag}, in a Min field`
      : `Add 'Background Field = ${field.tag};'`;
    const message = `Field ${field.tag} is never used, so it has no effect on the mesh. ${remedy}, or remove it.`;
    const fixes = !backgroundField && unused.length === 1 ? makeBackground(field, survey) : [];
    return reportOn(field, "unused-field", message, { fixes });
  });
}

function inputsOf({ type, options }: FieldDefinition): number[] {
  const facts = OPTIONS_BY_TYPE.get(type);
  return [...options].flatMap(([name, { value }]) => {
    if (typeof value === "string") {
      return Array.from(value.matchAll(/\bF(\d+)\b/g), ([, tag]) => Number(tag));
    }
    const isInput = facts ? facts.get(name)?.refersTo === "Field" : READS_A_FIELD.test(name);
    return isInput ? [value].flat().map(Math.trunc) : [];
  });
}

/** A plain distance is zero on its curves, so it is no size. */
function makeBackground(field: FieldDefinition, { script }: Survey): QuickFix[] {
  const name = script.nameOf("Field", field);
  if (!name || field.type === "Distance") return [];
  const edits = script.append(`Background Field = ${name};`);
  return edits.length > 0 ? [{ title: `Make field ${name} the background field`, edits }] : [];
}
