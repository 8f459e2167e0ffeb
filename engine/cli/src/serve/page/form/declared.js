// The inputs that the project's standard or pack declares, as fields like those of the model.

import { call, source } from "../api.js";
import { at, isTable, plain } from "../keys.js";
import { state, update } from "../state.js";

/** The key under which a project, a layer or a support states them. */
export const INPUTS = "inputs";

/** @type {{project: object | null, question: string, inputs: DeclaredInput[]}} */
let known = { project: null, question: "", inputs: [] };

/** Asks again only when the rules may be others, and not at each keystroke. */
function declared() {
  const { project, epoch } = state;
  const named = ["standard", "packs", "include"].map((key) => at(project?.now.stated, [key]));
  const question = JSON.stringify([project?.path, epoch, named]);
  if (project && (project !== known.project || question !== known.question)) {
    const asking = (known = { project, question, inputs: project === known.project ? known.inputs : [] });
    // The check says why the server cannot answer.
    call("inputs", source()).then((inputs) => update(void (asking.inputs = inputs)), Boolean);
  }
  return known.inputs;
}

/** The fields that belong in one table of inputs. @param {Place} inputs @returns {Field[]} */
export function declaredFields({ path }) {
  const per = path.length === 1 ? null : path[0] === "supports" ? "support" : "layer";
  const own = declared().filter((input) => input.per === per);
  return own.map(({ id, title, unit, words }) => ({
    name: id,
    label: title,
    description: title.en,
    unit,
    required: true,
    shape: words.length ? { kind: "choice", words } : { kind: "number" },
  }));
}

/** The ids that the file states there, and the standard does not ask for. @param {Place} inputs */
export function undeclaredIds(inputs) {
  const ids = declaredFields(inputs).map(({ name }) => plain(name));
  return Object.keys(isTable(inputs.merged) ? inputs.merged : {}).filter((id) => !ids.includes(plain(id)));
}
