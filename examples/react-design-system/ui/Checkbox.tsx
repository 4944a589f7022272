import type { ComponentProps, ReactElement } from 'react'

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'type' | 'ref' | 'className'> {
  indeterminate?: boolean
}

export function Checkbox({ indeterminate = false, ...props }: CheckboxProps): ReactElement {
  return (
    // The label gives a finger more to hit than the box alone.
    <label className="grid size-9 cursor-pointer place-items-center pointer-coarse:size-11">
      <input
        type="checkbox"
        autoComplete="off"
        className="size-4 cursor-pointer accent-primary"
        // HTML has no attribute for this state.
        ref={(input) => {
          if (input) input.indeterminate = indeterminate
        }}
        {...props}
      />
    </label>
  )
}
