// The kinds of cell that the twin test builds tables from: how each renders, and how a user works it.
import { createPortal } from 'react-dom'
import { vi } from 'vitest'
import { Teleport, h as vueH } from 'vue'
import { chooseFile, chooseOption, enterText, SIZES, widgetsFor } from './widgets'

export const until = (test) =>
  vi.waitFor(
    () => {
      if (!test()) throw new Error(`Still not so: ${test}`)
    },
    { interval: 2, timeout: 5000 },
  )

const type = (box, n) => {
  const field = [...box.querySelectorAll('input, textarea')].at(n % 2 ? 0 : -1)
  field.focus()
  enterText(field, n % 5 ? `Text ${n}` : '')
}
const click = (box) => box.querySelector('button, input').click()

/** `app.log` notes a handler's call, and `app.save` writes to the table's data. */
export function createKinds(ui, app) {
  const { h } = ui
  const widgets = widgetsFor(ui)
  const local = (initial, render) => ui.stateful({ initial: () => initial, render })
  const nameOf = ({ row, column }) => `${row.original.id}.${column.id}`
  const field = (context, onEdit = () => {}, event = ui.onInput) => ({
    name: nameOf(context),
    [event]: ({ target }) => {
      const value = target.type === 'checkbox' ? target.checked : target.value
      app.log('edit', nameOf(context), value)
      onEdit(value)
    },
    onBlur: () => app.log('blur', nameOf(context)),
  })
  const save =
    ({ row, column }) =>
    (value) =>
      app.save(row.original.id, column.id, value)
  const logging = (context) => (value) => app.log('choose', nameOf(context), value)
  const options = () => SIZES.map((value) => h('option', { key: value }, value))
  const portal = (content) =>
    ui.name === 'React'
      ? createPortal(content, document.body)
      : vueH(Teleport, { to: 'body' }, content)
  const radio = (value) => ({
    cell: (context) =>
      h('input', {
        ...field(context, undefined, 'onChange'),
        type: 'radio',
        name: `${context.row.original.id}.agrees`,
        value,
        defaultChecked: value === 'No',
      }),
    use: click,
  })
  const choose = (box, n) => {
    const select = box.querySelector('select')
    enterText(select, SIZES[n % 3])
  }
  async function openDialog(box, n) {
    click(box)
    await until(() => document.querySelector('[role=dialog] input'))
    enterText(document.querySelector('[role=dialog] input'), `Note ${n}`)
  }

  return {
    text: { cell: ({ getValue }) => `Some words and ${getValue()}`, initial: (n) => n, use() {} },
    uncontrolled: { cell: (context) => h('input', field(context)), use: type },
    required: {
      cell: (context) => h('textarea', { ...field(context), required: true }),
      use: type,
    },
    controlled: {
      cell: (context) =>
        h('input', { ...field(context, save(context)), value: context.getValue() }),
      initial: (n) => `Value ${n}`,
      use: type,
    },
    localText: {
      cell: local('', (value, set, context) => h('input', { ...field(context, set), value })),
      use: type,
    },
    checkbox: {
      cell: (context) => h('input', { ...field(context, undefined, 'onChange'), type: 'checkbox' }),
      use: click,
    },
    savingCheckbox: {
      cell: (context) =>
        h('input', {
          ...field(context, save(context), 'onChange'),
          type: 'checkbox',
          checked: context.getValue(),
        }),
      initial: (n) => n % 2 === 0,
      use: click,
    },
    yes: radio('Yes'),
    no: radio('No'),
    select: {
      cell: (context) => h('select', field(context, undefined, 'onChange'), options()),
      use: choose,
    },
    savingSelect: {
      cell: (context) =>
        h(
          'select',
          { ...field(context, save(context), 'onChange'), value: context.getValue() },
          options(),
        ),
      initial: (n) => SIZES[n % 3],
      use: choose,
    },
    file: {
      cell: (context) => h('input', { ...field(context, undefined, 'onChange'), type: 'file' }),
      use: (box, n) => chooseFile(box.querySelector('input'), `${n}.txt`),
    },
    widgetSelect: {
      cell: (context) => widgets.select(nameOf(context), logging(context)),
      use: (box, n) => chooseOption(box.querySelector('button'), SIZES[n % 3], until),
    },
    widgetCheckbox: {
      cell: (context) => widgets.checkbox(nameOf(context), logging(context)),
      use: click,
    },
    widgetDialog: { cell: (context) => widgets.dialog(nameOf(context)), use: openDialog },
    bareDialog: {
      cell: local(false, (isOpen, setOpen) =>
        h(
          'span',
          null,
          h('button', { type: 'button', onClick: () => setOpen(true) }, 'Open the dialog'),
          isOpen &&
            portal(
              h(
                'div',
                { role: 'dialog' },
                h('input'),
                h('button', { onClick: () => setOpen(false) }, 'Close'),
              ),
            ),
        ),
      ),
      use: openDialog,
    },
    counter: {
      cell: local(0, (count, set) =>
        h('button', { type: 'button', onClick: () => set((count + 1) % 3) }, `Pressed ${count}`),
      ),
      use: click,
    },
    revealing: {
      cell: local(false, (isShown, show, context) =>
        h(
          'span',
          null,
          h('button', { type: 'button', onClick: () => show(!isShown) }, '%'),
          isShown ? h('input', { key: 'extra', name: `${nameOf(context)}.extra` }) : null,
          h('input', { key: 'main', ...field(context) }),
        ),
      ),
      use: (box, n) => (n % 3 ? type(box, n) : click(box)),
    },
  }
}

/** What a cell shows: its text, and what each of its fields holds. */
export const readCell = (box) => [
  box.innerText.replace(/\s+/g, ' ').trim(),
  ...[...box.querySelectorAll(':is(input, select, textarea):not([aria-hidden])')].map((field) =>
    field.matches('[type=checkbox], [type=radio]') ? field.checked : field.value,
  ),
]
