const MIN_WIDTH = 280
const PRESETS = { Phone: 375, Tablet: 768, Full: Infinity }

const TEMPLATE = `
  <style>
    :host { display: block }
    [role='group'] { display: flex; align-items: center; gap: 6px; margin-bottom: 12px }
    label { display: flex; flex: 1; min-width: 0; align-items: center; gap: 10px; max-width: 28em; margin-inline-end: 6px }
    input { flex: 1; width: 0; height: 34px; margin: 0; accent-color: var(--accent); cursor: pointer }
    span { min-width: 4.2em; color: var(--text-muted); font-variant-numeric: tabular-nums }
    slot { display: block; max-width: 100% }
    @media print { [role='group'] { display: none } }
  </style>
  <div role="group" aria-label="Container width">
    <label>Width <input type="range" autocomplete="off" min="${MIN_WIDTH}" /><span aria-hidden="true"></span></label>
    ${Object.keys(PRESETS)
      .map((name) => `<button type="button" part="preset">${name}</button>`)
      .join('')}
  </div>
  <slot></slot>`

/**
 * `<width-control start="560">` lets the visitor set the width of its content, which is full without
 * `start`. It only sets a CSS width: the tables inside notice that by themselves.
 */
class WidthControl extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' })
  #observer = new ResizeObserver(() => this.#showWidth())
  #width = Infinity

  constructor() {
    super()
    this.#root.innerHTML = TEMPLATE
    const slider = this.#root.querySelector('input')!
    slider.addEventListener('input', () =>
      this.#setWidth(slider.value === slider.max ? Infinity : slider.valueAsNumber),
    )
    for (const [button, width] of this.#getPresets()) {
      button.addEventListener('click', () => this.#setWidth(width))
    }
  }

  connectedCallback(): void {
    this.#setWidth(Number(this.getAttribute('start') ?? Infinity))
    // Not the host, whose height follows the table's and would report in a loop.
    this.#observer.observe(this.#root.querySelector('[role=group]')!)
  }

  disconnectedCallback(): void {
    this.#observer.disconnect()
  }

  #getPresets(): [HTMLButtonElement, number][] {
    const buttons = this.#root.querySelectorAll('button')
    return Object.values(PRESETS).map((width, index) => [buttons[index]!, width])
  }

  #setWidth(width: number): void {
    this.#width = width
    this.#showWidth()
  }

  #showWidth(): void {
    const room = this.clientWidth
    // A width that takes all the room shows as "Full", so it must grow with the window.
    if (room > 0 && this.#width >= room) this.#width = Infinity
    const shown = Math.min(this.#width, room)
    this.#root.querySelector('slot')!.style.width = shown < room ? `${shown}px` : ''
    const slider = this.#root.querySelector('input')!
    slider.max = String(room)
    slider.valueAsNumber = shown
    slider.ariaValueText = `${shown} pixels`
    this.#root.querySelector('span')!.textContent = `${shown} px`
    for (const [button, width] of this.#getPresets()) {
      button.hidden = Number.isFinite(width) && width >= room
      const isCurrent = !button.hidden && Math.min(width, room) === shown
      button.ariaPressed = String(isCurrent)
      button.part.toggle('current', isCurrent)
    }
  }
}

customElements.define('width-control', WidthControl)
