import {
  entryStyle,
  hiddenLabelStyle,
  hiddenStyle,
  labelStyle,
  listStyle,
  panelStyle,
  toggleStyle,
  valueStyle,
} from './inlineStyles'

/** The text of a `style` attribute for each part of a row's details. */
export interface DetailsStyles {
  /** The button that opens a row. */
  readonly toggle: string
  /** Text for screen readers only, such as the toggle column's header. */
  readonly hiddenLabel: string
  /** The element around the details. It stops them from widening the columns. */
  readonly panel: string
  /** The `dl`. */
  readonly list: string
  /** The `div` around a label and its value. */
  readonly entry: string
  /** The `dt`. */
  readonly label: string
  /** The `dd`. */
  readonly value: string
  /** For an element that is `hidden`, where another style would give it a `display`. */
  readonly hidden: string
}

const toCssText = (style: Record<string, string | number>): string =>
  Object.entries(style)
    .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`)
    .join(';')

/** The default look. As text, since frameworks disagree on how a style object spells its keys. */
export const detailsStyles: DetailsStyles = {
  toggle: /* @__PURE__ */ toCssText(toggleStyle),
  hiddenLabel: /* @__PURE__ */ toCssText(hiddenLabelStyle),
  panel: /* @__PURE__ */ toCssText(panelStyle),
  list: /* @__PURE__ */ toCssText(listStyle),
  entry: /* @__PURE__ */ toCssText(entryStyle),
  label: /* @__PURE__ */ toCssText(labelStyle),
  value: /* @__PURE__ */ toCssText(valueStyle),
  hidden: /* @__PURE__ */ toCssText(hiddenStyle),
}
