// The look that both adapters' components have with no stylesheet. Inline styles outrank every
// stylesheet, so whatever a theme may want to change goes through a custom property.

/** Bundlers keep an unused `{ ...base }`, since a getter could run. A call marked pure they can drop. */
const extend = <A extends object, B extends object>(base: A, more: B): Omit<A, keyof B> & B => ({
  ...base,
  ...more,
})

/** The sign is a character, since an icon's boxes would be laid out for every row on every resize. */
export const toggleStyle = {
  // 24 px is the smallest target that WCAG 2.2 allows.
  width: 'var(--rc-toggle-size,24px)',
  height: 'var(--rc-toggle-size,24px)',
  padding: 0,
  border: 0,
  borderRadius: 'var(--rc-radius,6px)',
  background: 'var(--rc-toggle-background,#8882)',
  color: 'var(--rc-accent,var(--rc-row-color,inherit))',
  font: 'inherit',
  // With zoomed text, the sign would be wider than the button, and its line taller.
  fontSize: 'min(var(--rc-row-font-size,1em),var(--rc-toggle-size,24px))',
  lineHeight: 'min(1lh,var(--rc-toggle-size,24px))',
  cursor: 'pointer',
  // Keeps the sign out of copied text. Safari needs the prefix.
  userSelect: 'none',
  WebkitUserSelect: 'none',
  // It takes the height of one line of text, so that rows do not grow for it.
  marginBlock: 'min(0px,(1lh - var(--rc-toggle-size,24px))/2)',
  verticalAlign: 'top',
} as const

/** For the toggle column. In a cell with `text-overflow`, an inline button could get an ellipsis. */
export const loneToggleStyle = /* @__PURE__ */ extend(toggleStyle, { display: 'block' } as const)

export const getToggleGlyph = (isOpen: boolean): string => (isOpen ? '−' : '+')

/** Text for screen readers only. It is not `position: absolute`, which would escape a scrolling container and widen the page. */
export const hiddenLabelStyle = {
  display: 'block',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  opacity: 0,
  userSelect: 'none',
  WebkitUserSelect: 'none',
} as const

/** The same for a `dt`. It takes a line of no height, so that its value starts at the edge. */
export const hiddenEntryLabelStyle = /* @__PURE__ */ extend(hiddenLabelStyle, {
  margin: '0 0 -1px',
  width: '100%',
} as const)

/**
 * Containment stops long details from widening the columns. It also makes the panel's own width 0,
 * so in a flex parent it needs `width: 100%`.
 */
export const panelStyle = {
  contain: 'inline-size',
  width: '100%',
  overflowX: 'var(--rc-panel-overflow,visible)' as 'visible',
  whiteSpace: 'normal',
  overflowWrap: 'break-word',
  textAlign: 'start',
} as const

export const listStyle = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit,minmax(min(100%,var(--rc-entry-width,20em)),1fr))',
  gap: 'var(--rc-gap,.5em 2em)',
  margin: '4px 0',
} as const

/** A value that is too long to stand beside its label takes the line below it. */
export const entryStyle = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'baseline',
  alignContent: 'start',
  gap: '.25em 1em',
  minWidth: 0,
} as const

/** For an entry with no label in sight. */
export const wideEntryStyle = /* @__PURE__ */ extend(entryStyle, {
  gridColumn: '1/-1',
  gap: 0,
} as const)

/** A label or value never shrinks below its longest word, unless that is wider than the entry. */
export const labelStyle = {
  flex: '0 1 var(--rc-label-width,min(35%,10em))',
  maxWidth: '100%',
  fontWeight: 'var(--rc-label-weight,600)',
} as const

export const valueStyle = { flex: 'auto', maxWidth: '100%', margin: 0 } as const

/** What keeps folded cells from widening their column. */
export const foldedBoxStyle = /* @__PURE__ */ extend(panelStyle, {
  overflowX: 'visible',
  textAlign: 'inherit',
} as const)

export const foldedStyle = /* @__PURE__ */ extend(foldedBoxStyle, {
  margin: 0,
  color: 'var(--rc-folded-color,color-mix(in srgb,currentColor 75%,transparent))',
  fontSize: 'var(--rc-folded-size,.9em)',
  fontWeight: 400,
} as const)

export const foldedEntryStyle = /* @__PURE__ */ extend(entryStyle, { gap: '0 .4em' } as const)

/** A table's own CSS may give its rows a `display`, which would outrank the `hidden` attribute. */
export const hiddenStyle = { display: 'none' } as const

/** The button that opens the details header row. It reaches into the cell's padding, for a finger. */
export const summaryStyle = {
  display: 'flex',
  alignItems: 'center',
  gap: '.5em',
  width: '100%',
  minHeight: '32px',
  marginBlock: '-4px',
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  letterSpacing: 'inherit',
  textTransform: 'inherit',
  textAlign: 'start',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
} as const

/** Closed, the row takes one line however much it has to tell. */
export const closedSummaryStyle = {
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
} as const

/** With `CollapseStyles`: the height that a server keeps for the details header row, and that it then has. */
export const headerRowStyle = { height: '40px' } as const

/** The chevron in that button. It is unlike a row's toggle, so that the row is not taken for data. */
export const getChevronStyle = (isOpen: boolean): object => ({
  flex: 'none',
  padding: '.2em',
  margin: isOpen ? '.25em .2em 0' : '0 .2em .25em',
  border: 'solid',
  borderWidth: '0 1.5px 1.5px 0',
  rotate: isOpen ? '225deg' : '45deg',
})

export const headerListStyle = {
  display: 'flex',
  flexWrap: 'wrap',
  gap: '.5em .75em',
  marginBlock: '.75em .25em',
} as const

export const headerEntryStyle = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '.25em .5em',
  maxWidth: '100%',
} as const

export const headerButtonStyle = {
  border: 0,
  borderRadius: 'var(--rc-radius,6px)',
  background: 'var(--rc-toggle-background,#8882)',
  color: 'inherit',
  font: 'inherit',
  cursor: 'pointer',
  minHeight: '32px',
  padding: '.25em .75em',
} as const

export const sortGlyphStyle = { marginInlineStart: '.4em' } as const

/** For a details row made of `div`s, in a grid or a flex row. */
export const spanStyle = { gridColumn: '1/-1', flex: 1 } as const
