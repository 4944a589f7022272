import { createElement } from 'react'
import { FormProvider, useForm, useFormContext } from 'react-hook-form'
import { ErrorMessage, Field, Form } from 'vee-validate'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { h } from 'vue'
import { defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, addStyles, BASE_CSS } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { PEOPLE_CSS, peopleColumns } from '../harness/people'
import { react } from '../harness/react'
import { makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

const CITIES = ['Oslo', 'Lima', '', 'Rome', '', 'Bern']
const defineWith = (ui, cell) =>
  defineTable(ui, { data: makeData(6), columns: peopleColumns({ city: { cell } }) }).component

const hookForm = (shouldUnregister) => (onValid) => {
  const Table = defineWith(react, function City({ row }) {
    const { register } = useFormContext()
    return createElement('input', register(`cities.${row.index}`, { required: true }))
  })
  return function Page() {
    const form = useForm({ defaultValues: { cities: CITIES }, shouldUnregister })
    const onSubmit = form.handleSubmit((values) => onValid(values))
    return createElement(
      FormProvider,
      form,
      createElement('form', { onSubmit }, createElement(Table)),
    )
  }
}

function veeForm(onValid) {
  const required = (value) => !!value || 'Required'
  const Table = defineWith(vue, ({ row }) => {
    const name = `cities[${row.index}]`
    return h('div', [h(Field, { name, rules: required }), h(ErrorMessage, { name })])
  })
  const props = { initialValues: { cities: [...CITIES] }, onSubmit: (values) => onValid(values) }
  return { render: () => h(Form, props, () => h(Table)) }
}

describe.each([
  ['react-hook-form', react, hookForm(false)],
  ['react-hook-form with shouldUnregister', react, hookForm(true)],
  ['vee-validate', vue, veeForm],
])('%s', (_, ui, createPage) => {
  test.each([1200, 380])(
    'validates and submits the same from %i px, through two turns',
    async (width) => {
      addStyles(BASE_CSS + PEOPLE_CSS)
      const { stage, host } = addStage(width)
      const onValid = vi.fn()
      onCleanUp(ui.mount(createPage(onValid), host))
      const view = inspect(host)
      const resize = async (next) => {
        stage.style.width = `${next}px`
        await nextPaint()
        await nextPaint()
      }
      await resize(width)

      for (const [index, text] of [
        [2, 'Baku'],
        [4, 'Riga'],
      ]) {
        const field = () => view.all('input')[index]
        view.one('form').requestSubmit()
        await vi.waitFor(() => expect(field().closest('[hidden]')).toBe(null))
        // Of the two libraries, only react-hook-form moves focus.
        if (ui === react) await vi.waitFor(() => expect(document.activeElement).toBe(field()))
        else field().focus()
        await nextPaint()
        expect([field().checkVisibility(), onValid.mock.calls]).toEqual([true, []])
        await commands.press(...text)
        await resize(800)
        await resize(width)
      }
      view.one('form').requestSubmit()
      await vi.waitFor(() =>
        expect(onValid.mock.calls).toEqual([[{ cities: CITIES.with(2, 'Baku').with(4, 'Riga') }]]),
      )
    },
  )
})
