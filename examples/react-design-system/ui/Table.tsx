// Plain table primitives. They know nothing of Responsive Collapse, and need no change for it.
import type { ComponentProps, ReactElement } from 'react'
import { twMerge } from 'tailwind-merge'

export function Table({ className, ...props }: ComponentProps<'table'>): ReactElement {
  return (
    <div className="relative overflow-x-auto">
      <table className={twMerge('w-full text-sm', className)} {...props} />
    </div>
  )
}

export function TableHeader({ className, ...props }: ComponentProps<'thead'>): ReactElement {
  return <thead className={twMerge('bg-muted *:border-t-0', className)} {...props} />
}

export function TableBody(props: ComponentProps<'tbody'>): ReactElement {
  return <tbody {...props} />
}

export function TableRow({ className, ...props }: ComponentProps<'tr'>): ReactElement {
  const look = 'border-t border-border hover:bg-muted data-[state=selected]:bg-selected'
  return <tr className={twMerge(look, className)} {...props} />
}

export function TableHead({ className, ...props }: ComponentProps<'th'>): ReactElement {
  const look = 'h-11 px-2 text-start font-medium whitespace-nowrap'
  return <th scope="col" className={twMerge(look, className)} {...props} />
}

export function TableCell({ className, ...props }: ComponentProps<'td'>): ReactElement {
  return <td className={twMerge('px-2 py-1.5', className)} {...props} />
}
