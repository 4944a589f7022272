import * as Radix from '@radix-ui/react-dropdown-menu'
import { Check } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'

const ITEM =
  'relative cursor-default rounded-sm px-2 py-1.5 outline-hidden select-none data-disabled:opacity-50 data-highlighted:bg-selected'

interface MenuProps {
  /** The button that opens it. */
  trigger: ReactElement
  children: ReactNode
}

export function Menu({ trigger, children }: MenuProps): ReactElement {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      {/* Out of the table, which would clip it, but still in a landmark. */}
      <Radix.Portal container={document.querySelector('main')}>
        <Radix.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className="z-10 max-h-(--radix-dropdown-menu-content-available-height) min-w-44 overflow-y-auto rounded-lg border border-border bg-background p-1 text-sm shadow-lg"
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}

export function MenuItem(props: Radix.DropdownMenuItemProps): ReactElement {
  return <Radix.Item className={ITEM} {...props} />
}

function Ticked({ children }: { children: ReactNode }): ReactElement {
  return (
    <span className="block ps-6">
      <Radix.ItemIndicator className="absolute start-2 top-2">
        <Check className="size-4" />
      </Radix.ItemIndicator>
      {children}
    </span>
  )
}

export function MenuCheckboxItem({
  children,
  ...props
}: Radix.DropdownMenuCheckboxItemProps): ReactElement {
  return (
    <Radix.CheckboxItem className={ITEM} {...props}>
      <Ticked>{children}</Ticked>
    </Radix.CheckboxItem>
  )
}
