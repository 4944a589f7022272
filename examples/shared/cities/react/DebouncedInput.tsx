import { useEffect, useEffectEvent, useRef, type ComponentProps, type ReactElement } from 'react'
import { debounceInput, type DebouncedField } from '../debounceInput'

interface DebouncedInputProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string
  onChange: (value: string) => void
}

export function DebouncedInput({ value, onChange, ...rest }: DebouncedInputProps): ReactElement {
  const input = useRef<HTMLInputElement>(null)
  const field = useRef<DebouncedField>(null)
  const report = useEffectEvent(onChange)
  useEffect(() => {
    field.current = debounceInput(input.current!, (text) => report(text))
    return field.current.stop
  }, [])
  useEffect(() => field.current?.show(value), [value])
  return <input ref={input} className="input" autoComplete="off" {...rest} />
}
