// Radix's components for React and Reka's for Vue, as apps use them: uncontrolled, and with a name.
import MuiButton from '@mui/material/Button'
import * as RadixCheckbox from '@radix-ui/react-checkbox'
import * as RadixDialog from '@radix-ui/react-dialog'
import * as RadixRadio from '@radix-ui/react-radio-group'
import * as RadixSelect from '@radix-ui/react-select'
import * as RadixToggle from '@radix-ui/react-toggle-group'
import { createElement as r } from 'react'
import * as Reka from 'reka-ui'
import { h, shallowRef } from 'vue'

export const SIZES = ['Small', 'Medium', 'Large']
const triggerStyle = { width: '150px' }
const dialogStyle = { position: 'fixed', top: '400px', left: '1000px' }

/** MUI is for React only. As its button does, this one adds a box for ripples at the first click. */
const RipplingButton = {
  props: ['text'],
  setup(props) {
    const ripples = shallowRef(undefined)
    function onClick() {
      ripples.value = [h('span', { style: 'position: absolute; inset: 0; background: #0002' })]
      setTimeout(() => (ripples.value = []), 100)
    }
    return () =>
      h('button', { type: 'button', style: 'position: relative', onClick }, [
        props.text,
        ripples.value && h('span', { class: 'ripples' }, ripples.value),
      ])
  },
}
export const RIPPLE = '.MuiTouchRipple-root > *, .ripples > *'

const React = {
  ripplingButton: (text, onClick) => r(MuiButton, { onClick }, text),
  radioGroup: (name, onChange) =>
    r(
      RadixRadio.Root,
      { name, defaultValue: SIZES[0], onValueChange: onChange },
      SIZES.map((value) => r(RadixRadio.Item, { key: value, value }, value)),
    ),
  toggleGroup: (_, onChange) =>
    r(
      RadixToggle.Root,
      { type: 'single', defaultValue: SIZES[0], onValueChange: onChange },
      SIZES.map((value) => r(RadixToggle.Item, { key: value, value }, value)),
    ),
  select: (name, onChange) =>
    r(
      RadixSelect.Root,
      { name, defaultValue: SIZES[0], onValueChange: onChange },
      r(RadixSelect.Trigger, { 'data-widget': name, style: triggerStyle }, r(RadixSelect.Value)),
      r(
        RadixSelect.Portal,
        null,
        r(
          RadixSelect.Content,
          { position: 'popper' },
          SIZES.map((value) =>
            r(RadixSelect.Item, { key: value, value }, r(RadixSelect.ItemText, null, value)),
          ),
        ),
      ),
    ),
  checkbox: (name, onChange) =>
    r(
      RadixCheckbox.Root,
      { name, 'data-widget': name, style: triggerStyle, onCheckedChange: onChange },
      'Gift',
      r(RadixCheckbox.Indicator, null, ' wrapped'),
    ),
  dialog: (name, modal = true) =>
    r(
      RadixDialog.Root,
      { modal },
      r(RadixDialog.Trigger, { 'data-widget': name, style: triggerStyle }, 'Edit'),
      r(
        RadixDialog.Portal,
        null,
        r(
          RadixDialog.Content,
          { 'aria-describedby': undefined, style: dialogStyle },
          r(RadixDialog.Title, null, name),
          r('input'),
          r(RadixDialog.Close, null, 'Close'),
        ),
      ),
    ),
}

const Vue = {
  ripplingButton: (text, onClick) => h(RipplingButton, { text, onClick }),
  radioGroup: (name, onChange) =>
    h(Reka.RadioGroupRoot, { name, defaultValue: SIZES[0], 'onUpdate:modelValue': onChange }, () =>
      SIZES.map((value) => h(Reka.RadioGroupItem, { key: value, value }, () => value)),
    ),
  toggleGroup: (_, onChange) =>
    h(
      Reka.ToggleGroupRoot,
      { type: 'single', defaultValue: SIZES[0], 'onUpdate:modelValue': onChange },
      () => SIZES.map((value) => h(Reka.ToggleGroupItem, { key: value, value }, () => value)),
    ),
  select: (name, onChange) =>
    h(Reka.SelectRoot, { name, defaultValue: SIZES[0], 'onUpdate:modelValue': onChange }, () => [
      h(Reka.SelectTrigger, { 'data-widget': name, style: triggerStyle }, () =>
        h(Reka.SelectValue),
      ),
      h(Reka.SelectPortal, () =>
        h(Reka.SelectContent, { position: 'popper' }, () =>
          SIZES.map((value) =>
            h(Reka.SelectItem, { key: value, value }, () => h(Reka.SelectItemText, () => value)),
          ),
        ),
      ),
    ]),
  checkbox: (name, onChange) =>
    h(
      Reka.CheckboxRoot,
      { name, 'data-widget': name, style: triggerStyle, 'onUpdate:modelValue': onChange },
      () => ['Gift', h(Reka.CheckboxIndicator, () => ' wrapped')],
    ),
  dialog: (name, modal = true) =>
    h(Reka.DialogRoot, { modal }, () => [
      h(Reka.DialogTrigger, { 'data-widget': name, style: triggerStyle }, () => 'Edit'),
      h(Reka.DialogPortal, () =>
        h(Reka.DialogContent, { 'aria-describedby': undefined, style: dialogStyle }, () => [
          h(Reka.DialogTitle, () => name),
          h('input'),
          h(Reka.DialogClose, () => 'Close'),
        ]),
      ),
    ]),
}

export const widgetsFor = (ui) => ({ React, Vue })[ui.name]

/** Enters text as the browser does, for tests that need no real keys. */
export function enterText(field, text) {
  Reflect.set(Object.getPrototypeOf(field), 'value', text, field)
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
}

export function chooseFile(field, name) {
  const transfer = new DataTransfer()
  transfer.items.add(new File([''], name))
  field.files = transfer.files
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
}

const pressEnter = (element) =>
  element.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
  )

/** Opens a select by keyboard and chooses, waiting by `until` for each step. */
export async function chooseOption(trigger, text, until) {
  const findOption = () =>
    [...document.querySelectorAll('[role=option]')].find((it) => it.textContent === text)
  trigger.focus()
  pressEnter(trigger)
  await until(findOption)
  findOption().focus()
  pressEnter(findOption())
  await until(() => !findOption())
}
