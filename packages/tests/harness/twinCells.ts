// The kinds of cell that the twin test builds tables from: how each renders, and how a user works it.
import { vi } from 'vitest'
import { commands } from 'vitest/browser'
import { cellTools } from './cellTools'
import { chooseFile, chooseOption, enterText, SIZES, widgetsFor } from './widgets'

export const until = (test) =>
  vi.waitFor(
    () => {
      if (!test()) throw new Error(`Still not so: ${test}`)
    },
    { interval: 2, timeout: 5000 },
  )

const type = (box, n, user) => {
  const field = [...box.querySelectorAll('input, textarea')].at(n % 2 ? 0 : -1)
  if (n % 4 === 3) return user.type(field, 'a', `${n}`)
  field.focus()
  enterText(field, n % 5 ? `Text ${n}` : '')
}
const click = (box, _, user) => user.press(box.querySelector('a, button, input'))
const pressNth = (box, n, user) => user.press(box.querySelectorAll('button')[n % 3])

/**
 * `app.log` notes a handler's call, `app.save` writes to the table's data, `app.soon` runs a
 * function at the end of this step, and `app.later` at the end of the next. A kind that `settles` keeps nothing
 * once it is left and closed. One that `waitsUnseen` shows no sign of the request that a press has sent.
 * One that `needsStableRenderer` is broken by inline `columns` without the feature too, as a field is that
 * loses focus at each key.
 */
export function createKinds(ui, app) {
  const { h } = ui
  const widgets = widgetsFor(ui)
  const { local: stateful, portal } = cellTools(ui)
  function local(initial, render) {
    const renderer = stateful(initial, render)
    // Vue gives a function one props object for life, which as a prop would never look new.
    return ui.name === 'Vue' ? (context) => renderer({ ...context }) : renderer
  }
  const on = (type) => `on${ui.name === 'React' ? type : type[0] + type.slice(1).toLowerCase()}`
  const button = (props, text) => h('button', { type: 'button', ...props }, text)
  const nameOf = ({ row, column }) => `${row.original.id}.${column.id}`
  const field = (context, onEdit = () => {}, event = ui.onInput) => ({
    name: nameOf(context),
    [event]: ({ target }) => {
      const value = target.type === 'checkbox' ? target.checked : target.value
      app.log('edit', nameOf(context), value)
      onEdit(value)
    },
    // A checkbox moves with focus, as a button does, and the browser then blurs it.
    onBlur: ({ target }) => !/checkbox|radio/.test(target.type) && app.log('blur', nameOf(context)),
  })
  const save =
    ({ row, column }) =>
    (value) =>
      app.save(row.original.id, column.id, value)
  const logging = (context) => (value) => app.log('choose', nameOf(context), value)
  const options = () => SIZES.map((value) => h('option', { key: value }, value))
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
  async function openDialog(box, n, user) {
    await click(box, n, user)
    await until(() => document.querySelector('[role=dialog] input'))
    enterText(document.querySelector('[role=dialog] input'), `Note ${n}`)
  }

  return {
    text: {
      cell: ({ getValue }) => `Some words and ${getValue()}`,
      initial: (n) => n,
      use() {},
      settles: true,
    },
    uncontrolled: { cell: (context) => h('input', field(context)), use: type },
    required: {
      cell: (context) => h('textarea', { ...field(context), required: true }),
      use: type,
    },
    controlled: {
      cell: (context) =>
        h('input', { ...field(context, save(context)), value: context.getValue() }),
      initial: (n) => `Value ${n}`,
      needsStableRenderer: true,
      settles: true,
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
      settles: true,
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
      settles: true,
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
    widgetDialog: {
      cell: (context) => widgets.dialog(nameOf(context)),
      use: openDialog,
      settles: true,
    },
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
      settles: true,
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
      use: (box, n, user) => (n % 3 ? type : click)(box, n, user),
    },
    pay: {
      cell: local(false, (disabled, set, context) =>
        button(
          { disabled, onClick: () => (app.log('pay', nameOf(context)), set(true)) },
          'Pay now',
        ),
      ),
      // A disabled button takes no focus, so the key would go to another.
      use: (box, n, user) => !box.querySelector(':disabled') && click(box, n, user),
    },
    radioGroup: {
      cell: (context) => widgets.radioGroup(nameOf(context), logging(context)),
      use: pressNth,
    },
    toggleGroup: {
      cell: (context) => widgets.toggleGroup(nameOf(context), logging(context)),
      use: pressNth,
    },
    upload: {
      cell: local(0, (percent, set, { row }) =>
        button(
          { onClick: () => (set(percent + 10), app.save(row.original.id, 'status', percent)) },
          `${percent}% sent`,
        ),
      ),
      use: click,
    },
    lateCode: {
      cell: local('', (code, set) =>
        button({ onClick: () => app.soon(() => set(`${code}7`)) }, `Code ${code}`),
      ),
      use: click,
      waitsUnseen: true,
    },
    number: {
      cell: (context) =>
        h('input', {
          ...field(context, (text) => save(context)(Number(text))),
          type: 'number',
          step: 'any',
          value: context.getValue(),
        }),
      initial: (n) => n,
      needsStableRenderer: true,
      // With no 0 at the end, which a number that is mounted anew would not show.
      use: (box, n, user) => user.type(box.querySelector('input'), '12.', `${n}5`),
      settles: true,
    },
    cents: {
      cell: local(undefined, (draft, set, context) =>
        h('input', {
          ...field(context, set),
          value: draft ?? (context.getValue() / 100).toFixed(2),
          onBlur: () => draft && (save(context)(Math.round(draft * 100)), set(undefined)),
        }),
      ),
      initial: (n) => n * 10,
      use: (box, n, user) => user.type(box.querySelector('input'), `${n}.`, '5'),
      settles: true,
    },
    editor: {
      cell: local(false, (isEditing, setEditing, context) => {
        const onKeyDown = (event) => {
          if (event.key !== 'Enter') return
          event.preventDefault()
          save(context)(event.target.value)
          setEditing(false)
        }
        return isEditing
          ? h('input', { [on('KeyDown')]: onKeyDown })
          : button({ onClick: () => setEditing(true) }, context.getValue())
      }),
      initial: (n) => `Edit ${n}`,
      async use(box, n, user) {
        await click(box, n, user)
        await until(() =>
          document.querySelector(`[data-id=editor] input, [data-details-cell=editor] input`),
        )
        await user.type(
          document.querySelector(`[data-id=editor] input, [data-details-cell=editor] input`),
          'e',
          `${n}`,
        )
        await commands.press('Enter')
      },
      settles: true,
    },
    eagerSwitch: {
      cell: local(undefined, (ahead, set, context) => {
        const isOn = ahead ?? context.getValue()
        const onClick = () => (set(!isOn), app.later(() => (save(context)(!isOn), set(undefined))))
        return button(
          { role: 'switch', 'aria-checked': isOn, onClick },
          isOn ? 'Switched on' : 'Switched off',
        )
      }),
      initial: (n) => n % 2 === 0,
      needsStableRenderer: true,
      use: click,
      settles: true,
    },
    copy: {
      cell: local(false, (isCopied, set) =>
        button(
          { onClick: () => (set(true), app.later(() => set(false))) },
          isCopied ? 'Copied' : 'Copy the address',
        ),
      ),
      use: click,
      settles: true,
    },
    link: {
      cell: (context) =>
        h(
          'a',
          {
            href: '#a',
            onClick: (event) => (event.preventDefault(), app.log('follow', nameOf(context))),
          },
          `${context.getValue()} seconds ago`,
        ),
      initial: (n) => n,
      use: click,
      settles: true,
    },
    rippling: {
      cell: (context) =>
        widgets.ripplingButton('Open the order', () => app.log('open', nameOf(context))),
      use: click,
      settles: true,
    },
    hovering: {
      cell: local(false, (isOver, set, context) =>
        button(
          {
            style: { color: isOver ? 'red' : 'blue' },
            [on('MouseEnter')]: () => set(true),
            [on('MouseLeave')]: () => set(false),
            onClick: () => app.log('open', nameOf(context)),
          },
          'Open the record',
        ),
      ),
      use: click,
      settles: true,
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
