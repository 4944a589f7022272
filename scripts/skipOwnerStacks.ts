/**
 * React's development build makes an `Error` for each element, to say in a warning who created it.
 * In a browser that a test drives, taking those stacks is half of a render. This gives it the same
 * one each time. Its warnings are otherwise unchanged.
 *
 * Runs in the page, so it can use nothing from outside itself.
 */
export function skipOwnerStacks(): void {
  const shared = Error('react-stack-top-frame')
  globalThis.Error = new Proxy(Error, {
    apply: (create, _, args) => (args[0] === shared.message ? shared : create(...args)),
  })
  // These record the same for the browser's developer tools.
  Object.assign(console, { createTask: undefined, timeStamp: undefined })
}
