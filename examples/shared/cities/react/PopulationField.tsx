import type { Table } from '@tanstack/react-table'
import { useId, useState, type ReactElement } from 'react'
import type { City } from '../../../server/cities/city'
import { readWholeNumber } from '../../readNumber'
import {
  getPopulationBound,
  POPULATION_BOUNDS,
  setPopulationBound,
  showBound,
} from '../cityControls'
import { DebouncedInput } from './DebouncedInput'

interface PopulationFieldProps {
  table: Table<City>
  /** 0 for the minimum, and 1 for the maximum. */
  index: 0 | 1
}

/** One end of the range. It is a text field, since a number field reads 1.000.000 as 1. */
export function PopulationField({ table, index }: PopulationFieldProps): ReactElement {
  const bound = getPopulationBound(table, index)
  const [text, setText] = useState(showBound(bound))
  const [lastBound, setLastBound] = useState(bound)
  if (bound !== lastBound) {
    setLastBound(bound)
    setText(showBound(bound, text))
  }
  const { problem } = readWholeNumber(text)
  const problemId = useId()

  return (
    <>
      <DebouncedInput
        {...POPULATION_BOUNDS[index]}
        inputMode="numeric"
        aria-invalid={!!problem}
        aria-describedby={problem && problemId}
        value={text}
        onChange={(typed) => {
          setText(typed)
          setPopulationBound(table, index, readWholeNumber(typed).value)
        }}
      />
      {problem && (
        <p id={problemId} role="alert" className="problem">
          {problem}
        </p>
      )}
    </>
  )
}
