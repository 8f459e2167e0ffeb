// Views are plain data. `patch` changes only what differs, so focus, scrolling and input methods are left alone.

/**
 * An element. `on…` props are listeners, `key` tells siblings apart, and `html` is markup that the server has escaped.
 * @param {string} name a tag, with any classes after dots
 * @param {Props} [props]
 * @param {Child[]} children
 * @returns {View}
 */
export function h(name, props = {}, ...children) {
  const dot = name.indexOf(".");
  if (dot < 0) return { tag: name, props, children: flatten(children) };
  const classes = name.slice(dot + 1).replaceAll(".", " ") + (props.class ? ` ${props.class}` : "");
  return { tag: name.slice(0, dot), props: { ...props, class: classes }, children: flatten(children) };
}

/** @param {Child} child @param {(View | string)[]} [flat] */
function flatten(child, flat = []) {
  if (Array.isArray(child)) for (const inner of child) flatten(inner, flat);
  else if (child) flat.push(child);
  return flat;
}

/** @type {WeakMap<Node, {key: string, props: Props}>} */
const drawn = new WeakMap();

/** @param {Element} parent @param {Child} content */
export function patch(parent, content) {
  /** @type {Record<string, number>} */
  const counts = {};
  /** @type {Map<string, View | string>} */
  const wanted = new Map();
  for (const view of flatten(content)) {
    const name = typeof view === "string" ? "" : `${view.tag} ${view.props.key ?? ""}`;
    wanted.set(`${name} ${(counts[name] = (counts[name] ?? 0) + 1)}`, view);
  }
  const kept = new Map();
  for (let node = parent.firstChild, after; node; node = after) {
    after = node.nextSibling;
    const key = drawn.get(node)?.key ?? "";
    if (wanted.has(key)) kept.set(key, node);
    else node.remove();
  }
  let next = parent.firstChild;
  for (const [key, view] of wanted) {
    const node = kept.get(key) ?? (typeof view === "string" ? new Text() : document.createElement(view.tag));
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
    const old = drawn.get(node)?.props ?? {};
    drawn.set(node, { key, props: typeof view === "string" ? {} : view.props });
    if (typeof view !== "string") update(node, old, view);
    else if (node.data !== view) node.data = view;
  }
}

/** @param {HTMLElement} element @param {Props} old @param {View} view */
function update(element, old, { props, children }) {
  for (const name in old) if (!(name in props)) element.removeAttribute(name);
  for (const name in props) {
    const value = props[name];
    if (value === old[name] || ["key", "value", "checked"].includes(name)) continue;
    if (name.startsWith("on")) old[name] || element.addEventListener(name.slice(2), dispatch);
    else if (name === "html") element.innerHTML = String(value ?? "");
    else if (value == null || (value === false && !name.startsWith("aria-"))) element.removeAttribute(name);
    else element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : String(value));
  }
  if (!("html" in props)) patch(element, children);
  // These are compared with the element, since the user changes them too. A select needs its options first.
  for (const name of ["value", "checked"]) {
    if (!(name in props)) continue;
    const isUnset = element instanceof HTMLOptionElement && !element.hasAttribute(name);
    if (isUnset || Reflect.get(element, name) !== props[name]) Reflect.set(element, name, props[name]);
  }
}

/** @this {HTMLElement} @param {Event} event */
function dispatch(event) {
  const listener = drawn.get(this)?.props[`on${event.type}`];
  if (typeof listener === "function") listener(event);
}

/** The control that an event came from. @param {Event} event */
export const control = (event) => /** @type {HTMLInputElement} */ (event.target);

/** Focuses an element once the changes under way are drawn. @param {string} selector */
export function focusSoon(selector) {
  requestAnimationFrame(() => {
    const element = document.querySelector(selector);
    if (!(element instanceof HTMLElement)) return;
    element.focus();
    if (element instanceof HTMLInputElement) element.select();
  });
}
