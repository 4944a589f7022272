/** The boxes in a table whose `style` a script has changed since they were mounted, as a chart's is. */
export const restyled = /* @__PURE__ */ new WeakSet<Node>()
