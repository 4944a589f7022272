import type { ComponentProps, ReactElement } from 'react'
import { twMerge } from 'tailwind-merge'

export function Input({ className, ...props }: ComponentProps<'input'>): ReactElement {
  const look = 'h-9 min-w-0 rounded-md border border-border px-3 placeholder:text-muted-foreground'
  return <input className={twMerge(look, className)} {...props} />
}
