import type { ComponentProps, ReactElement } from 'react'
import { twMerge } from 'tailwind-merge'

const BASE =
  'inline-flex cursor-pointer items-center justify-center gap-1.5 rounded-md align-middle text-sm font-medium whitespace-nowrap hover:bg-border/60 aria-disabled:pointer-events-none aria-disabled:opacity-50 *:[svg]:size-4'

const VARIANTS = {
  outline: 'h-9 border border-border px-3',
  ghost: 'h-8 px-2',
  icon: 'size-8',
}

interface ButtonProps extends ComponentProps<'button'> {
  variant?: keyof typeof VARIANTS
}

export function Button({ variant = 'outline', className, ...props }: ButtonProps): ReactElement {
  return <button type="button" className={twMerge(BASE, VARIANTS[variant], className)} {...props} />
}
