import * as Radix from '@radix-ui/react-dropdown-menu'
import { Check } from 'lucide-react'
import { useRef, useState, type PointerEvent, type ReactElement, type ReactNode } from 'react'

const ITEM =
  'relative cursor-default rounded-sm px-2 py-1.5 outline-hidden select-none data-disabled:opacity-50 data-highlighted:bg-selected'

interface MenuProps {
  /** The button that opens it. */
  trigger: ReactElement
  children: ReactNode
}

export function Menu({ trigger, children }: MenuProps): ReactElement {
  const [isOpen, setIsOpen] = useState(false)
  const onTap = useRef<() => void>(undefined)

  // Radix opens it as a pointer comes down, but a finger may be starting to scroll. Only a tap ends
  // in a click.
  function waitForTap(event: PointerEvent): void {
    const isMouse = event.pointerType === 'mouse'
    onTap.current = isMouse ? undefined : () => setIsOpen(!isOpen)
    if (!isMouse) event.preventDefault()
  }

  return (
    <Radix.Root modal={false} open={isOpen} onOpenChange={setIsOpen}>
      <Radix.Trigger asChild onPointerDown={waitForTap} onClick={() => onTap.current?.()}>
        {trigger}
      </Radix.Trigger>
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
    // The menu stays open, for the next tick.
    <Radix.CheckboxItem className={ITEM} onSelect={(event) => event.preventDefault()} {...props}>
      <Ticked>{children}</Ticked>
    </Radix.CheckboxItem>
  )
}
