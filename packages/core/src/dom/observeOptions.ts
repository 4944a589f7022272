export interface ObserveContainerOptions {
  /**
   * Runs `change`, and returns or resolves once the DOM shows the table's new state. It must not
   * wait for a frame. By default, the DOM is expected to be current one microtask later.
   */
  flush?: (change: () => void) => unknown
}

/** Starts to watch a table's container, and returns a function that stops. */
export type Observe = (
  table: object,
  container: HTMLElement,
  options?: ObserveContainerOptions,
) => () => void
