export interface Way {
  title: string
  text: string
  /** The width that its demo starts at, if not the usual one. */
  start?: number
}

/** Narrow enough that every demo has collapsed columns. */
export const START_WIDTH = 520

/** The gallery's demos, by the name of their file in `ways/`. */
export const ways = {
  ToggleFirst: {
    title: 'Toggle in the first column',
    text: 'Any number of rows can be open. Widen the table: the toggles go when every column fits.',
  },
  ToggleLast: {
    title: 'Toggle in the last column',
    text: 'The toggle column goes wherever you put it, and takes an icon of your own.',
  },
  ToggleInCell: {
    title: 'Toggle inside a cell',
    text: 'No column of its own: the button sits in any cell that stays.',
  },
  RowClick: {
    title: 'Click on the row',
    text: 'The whole row is a target, except for its controls. The button stays for keyboards.',
  },
  OneAtATime: {
    title: 'One at a time',
    text: 'An accordion: opening a row closes the one before.',
  },
  AlwaysOpen: {
    title: 'Always open',
    text: 'Whatever does not fit shows under its row, with no toggle.',
  },
  AllAtOnce: { title: 'All at once', text: 'A toggle in the header opens or closes every row.' },
  PhoneCards: {
    title: 'Cards on a phone',
    text: 'Below 480 px each row is a card. To a screen reader it is still a table.',
    start: 375,
  },
  PhoneList: {
    title: 'A table and a phone list',
    text: 'One set of columns: a table while all of them fit, and else a list with a subtitle and an action.',
    start: 375,
  },
  DetailsDialog: {
    title: 'In a dialog',
    text: 'A native dialog in place of the details row. Escape closes it, and focus returns to the toggle.',
  },
  CustomContent: {
    title: 'Custom content',
    text: 'Your own markup around the collapsed cells, with anything else from the record.',
  },
  OwnCells: {
    title: 'Your own cells',
    text: 'If your markup draws the values, and not your columns, hand it to the details too: renderCell in React, the cell slot in Vue.',
  },
  EditableCells: {
    title: 'Editable cells',
    text: 'Write a note, then widen the table. The note is in the data, so the field moves into the grid with its text, once the caret has left it.',
  },
  OwnState: {
    title: 'A cell with state of its own',
    text: 'Add a night, then change the width. Only the cell knows its count, and a cell that moves starts afresh, so this column stays where it is. Go back to 0, and it moves again.',
  },
  SortCollapsed: {
    title: 'Sort by a collapsed column',
    text: 'These rows are sorted by area, which has no room here. The line under the headers says so, and opens to change it.',
    start: 375,
  },
  CssGrid: {
    title: 'Divs and CSS grid',
    text: 'With table roles, and a column id on each header cell, no table element is needed.',
  },
} satisfies Record<string, Way>

export type WayName = keyof typeof ways

export const listWays = (): [WayName, Way][] => Object.entries(ways) as [WayName, Way][]
