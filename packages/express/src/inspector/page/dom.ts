// Text reaches the page through `append` alone, which never parses it.
export type Child = Node | string | false | undefined;

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** `element('span.badge.info', 'text')` */
export function element(selector: string, ...children: Child[]): HTMLElement {
  const [tag = 'div', ...classes] = selector.split('.');
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

export function withAttributes(node: HTMLElement, attributes: Record<string, string>): HTMLElement {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

/** Nodes with the same key stand for the same thing, in their order. */
const keyOf = (node: Node): string => (node instanceof Element && node.id) || node.nodeName;

/**
 * Makes the children of `parent` look like `wanted`, and touches only what differs. Replacing them would lose the
 * focus, a scroll position, selected text, and a click that has begun.
 */
export function updateChildren(parent: Element, wanted: readonly Node[]): void {
  const unused = new Map<string, ChildNode[]>();
  for (const node of parent.childNodes) unused.set(keyOf(node), [...(unused.get(keyOf(node)) ?? []), node]);
  const nodes = wanted.map((model) => {
    const existing = unused.get(keyOf(model))?.shift();
    if (existing) update(existing, model);
    return existing ?? model;
  });
  for (const node of [...unused.values()].flat()) node.remove();

  const focused = document.activeElement;
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
  }
  // A node that is moved loses the focus.
  if (focused instanceof HTMLElement && focused !== document.activeElement)
    focused.focus({ preventScroll: true });
}

function update(node: Node, model: Node): void {
  if (node.isEqualNode(model)) return;
  if (!(node instanceof HTMLElement && model instanceof HTMLElement)) {
    node.nodeValue = model.nodeValue;
    return;
  }
  for (const name of node.getAttributeNames()) if (!model.hasAttribute(name)) node.removeAttribute(name);
  for (const { name, value } of model.attributes) {
    // The page's policy forbids setting the attribute.
    if (name === 'style') node.style.cssText = value;
    else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  updateChildren(node, [...model.childNodes]);
}
