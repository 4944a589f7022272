// Each input has one owner, which alone sets it. No part reads another's: what several need is on `Layout`.
import type { CellIds, Home, Measurement } from './layout'

/** Those of the loop and its fit, which any part may read. */
export interface FitInputs {
  width?: number
  measurement?: Measurement
  /** See `FitSpace` for these two. */
  minWidths?: ReadonlyMap<string, number>
  pushedOutIds?: readonly string[]
  /** A column that must stay, because the user has dragged its edge. */
  draggedId?: string
  /** Collapsed columns that are in the grid for a moment, to be measured. */
  probedIds?: readonly string[]
}

export interface CellsInUseInputs {
  /** The columns that have a cell in use, and where each must stay. */
  holds?: ReadonlyMap<string, Home>
  /** The cells in use in details, which stay mounted while their rows are closed. */
  heldCells?: CellIds
}

export interface ControlsInputs {
  /** Columns that hold only a small control. */
  controlIds?: readonly string[]
}

export interface TitleColumnInputs {
  /** The column whose cells were seen to name the rows. For a moment, also those yet to be seen. */
  titleIds?: readonly string[]
}

export interface ToggleNamesInputs {
  /** By row id: the text of its name's cell, where that is not the column's value. */
  rowNames?: Map<string, string | undefined>
}

export interface LabelsInputs {
  /** The words that headers were seen to render, by column id. */
  labels?: ReadonlyMap<string, string>
  /** Collapsed columns that are in the grid for a moment with empty cells, for their headers' words. */
  unlabelledIds?: readonly string[]
}

export interface FormFieldsInputs {
  isInForm?: boolean
  /** Columns that have been seen to hold form fields. */
  fieldIds?: readonly string[]
  /** Sets of columns whose fields share a name. */
  ties?: readonly (readonly string[])[]
  /** Cells that stay mounted, and that the app's own content for an open row leaves out. */
  leftOut?: CellIds
}

export interface InvalidFieldsInputs {
  /** Columns with a field that the user has been sent to. Details show them, whatever the app says. */
  neededIds?: readonly string[]
}

export interface FallbacksInputs {
  /** Columns have folded, and no cell shows them. */
  isFoldingMissing?: boolean
  /** Rows have details, and none shows a toggle for them. */
  isToggleMissing?: boolean
}

export interface FailSafeInputs {
  /** In place of the fit: the ids of the columns that are absent from markup which ignores the layout. */
  stuck?: readonly string[]
}

export interface PrintInputs {
  isPrinting?: boolean
}

/** What the layout depends on besides the table's options and state. None of it is saved. */
export interface LayoutInputs
  extends
    FitInputs,
    CellsInUseInputs,
    ControlsInputs,
    TitleColumnInputs,
    ToggleNamesInputs,
    LabelsInputs,
    FormFieldsInputs,
    InvalidFieldsInputs,
    FallbacksInputs,
    FailSafeInputs,
    PrintInputs {}
