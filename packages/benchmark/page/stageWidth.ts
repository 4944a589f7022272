/** Some libraries watch the window and not an element, so the stage stands in for both. */
export function setStageWidth(stage: HTMLElement, width: number): void {
  stage.style.width = `${width}px`
  window.dispatchEvent(new Event('resize'))
}

/** Costs no layout, as a media query costs none. */
export const getStageWidth = (stage: HTMLElement): number => parseFloat(stage.style.width)
