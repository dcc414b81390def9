/** Builds elements. Text goes in as text nodes, so no name can become markup. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {string} label what it does, for those who cannot see it
 * @param {() => void} onclick
 */
export function button(text, label, onclick) {
  const made = element("button", { type: "button", title: label, onclick }, text);
  made.setAttribute("aria-label", label);
  return made;
}

/**
 * A drop-down list with no entries yet.
 * @param {string} id
 * @param {(value: string) => void} onpick
 */
export function list(id, onpick) {
  const select = document.createElement("select");
  select.id = id;
  select.onchange = () => onpick(select.value);
  return select;
}

/**
 * A list whose values are the positions of its entries.
 * @param {string} id
 * @param {{label: string, kind?: string}[]} entries grouped by their kind
 * @param {(index: number) => void} onpick
 */
export function picker(id, entries, onpick) {
  const select = list(id, (value) => onpick(Number(value)));
  /** @type {HTMLElement} */
  let group = select;
  entries.forEach(({ label, kind }, index) => {
    if (kind && kind !== entries[index - 1]?.kind) {
      group = select.appendChild(element("optgroup", { label: kind }));
    }
    group.append(new Option(label, String(index)));
  });
  return select;
}

/** @param {string} name of a colour in the style sheet, which follows dark mode */
export function themed(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
