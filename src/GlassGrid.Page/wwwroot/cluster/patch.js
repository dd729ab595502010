/** Makes an element's children like the wanted ones, and leaves alone what is the same, so that focus and selection last. */
export function patch(parent, wanted) {
  wanted.forEach((node, i) => {
    const present = parent.childNodes[i];
    if (!present) {
      parent.append(node);
    } else if (node instanceof Element && present.cloneNode().isEqualNode(node.cloneNode())) {
      patch(present, [...node.childNodes]);
    } else if (!present.isEqualNode(node)) {
      present.replaceWith(node);
    }
  });
  while (parent.childNodes.length > wanted.length) {
    parent.lastChild.remove();
  }
}
