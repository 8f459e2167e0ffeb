// Finding one's way in a project by path and by key.

/** The key as the server's mistakes write it: `ground.layers[2].gamma`. @param {Path} path */
export function keyOf(path) {
  const steps = path.map((step) =>
    typeof step === "number" ? `[${step + 1}]` : /^[\w-]+$/.test(step) ? `.${step}` : `."${step}"`,
  );
  return steps.join("").slice(1);
}

/** A name as the reader compares it, whatever its case and width. @param {string} name */
export function plain(name) {
  return /^[a-z\d_.[\]]*$/.test(name)
    ? name
    : name.normalize("NFKC").toLowerCase().replace(/\s/g, "").replaceAll("-", "_");
}

/** Whether `key` is `outer` or lies in it. @param {string | null} key @param {string} outer */
export function isWithin(key, outer) {
  const [inner, prefix] = [plain(key ?? ""), plain(outer)];
  return inner.startsWith(prefix) && /^($|[.[])/.test(inner.slice(prefix.length));
}

/** @param {Json | undefined} value @returns {value is JsonObject} */
export const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {Json | undefined} value @param {Path} path @returns {Json | undefined} */
export function at(value, [step, ...rest]) {
  if (step === undefined) return value ?? undefined;
  if (typeof step === "number") return Array.isArray(value) ? at(value[step], rest) : undefined;
  if (!isTable(value)) return undefined;
  const written = Object.hasOwn(value, step) ? step : Object.keys(value).find((name) => plain(name) === plain(step));
  return written === undefined ? undefined : at(value[written], rest);
}

/** A list as it is, and one value as a list of one. @param {Json | undefined} value @returns {Json[]} */
export const listOf = (value) => (Array.isArray(value) ? value : value === undefined ? [] : [value]);

/** The path from the folder of the file `from` to the file `to`. @param {string} from @param {string} to */
export function relative(from, to) {
  const [folders, steps] = [from.split("/").slice(0, -1), to.split("/")];
  while (folders.length && folders[0] === steps[0]) [folders, steps].forEach((list) => list.shift());
  return [...folders.map(() => ".."), ...steps].join("/");
}
