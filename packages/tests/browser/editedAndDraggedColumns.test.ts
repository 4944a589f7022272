import { createPortal } from 'react-dom'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { Teleport, h as vueH } from 'vue'
import { adapters } from '../harness/defineTable'
import { mouse } from '../harness/mouse'
import { leaveSpare, mountPeople, PEOPLE, peopleColumns } from '../harness/people'

const focused = () => document.activeElement

describe.each(adapters)('$name: the column in use', (ui) => {
  const { h } = ui

  test('stays while an editor opens in it, and the others return after', async () => {
    const cell = ui.stateful({
      render: (isEditing, setEditing, { getValue }) =>
        isEditing
          ? h('input', {
              style: { width: '200px' },
              onBlur: () => setEditing(false),
              ref: (input) => void queueMicrotask(() => input?.focus()),
            })
          : h('span', { onClick: () => setEditing(true) }, getValue()),
    })
    const view = await mountPeople(ui, { columns: { city: { cell } } })
    await leaveSpare(view, 40)
    await mouse.click(view.one('td[data-id=city] span'))
    await view.paint()
    const editor = view.one('td[data-id=city] input')
    expect([view.shown(), focused()]).toEqual([['name', 'status', 'city'], editor])

    await mouse.leave()
    await commands.press('a')
    await view.paint()
    expect(focused()).toBe(editor)
    await view.step(() => editor.blur())
    expect(view.shown()).toEqual(PEOPLE)
  })

  test.each(['onChange', 'onEnd'])(
    'stays while it is dragged past the room, in mode %s',
    async (columnResizeMode) => {
      const header = ({ header }) =>
        h(
          'div',
          {
            id: `grip-${header.id}`,
            style: { width: '10px' },
            [ui.name === 'Vue' ? 'onMousedown' : 'onMouseDown']: header.getResizeHandler(),
          },
          '|',
        )
      const parts = {
        tableProps: (table) => ({
          style: { tableLayout: 'fixed', width: `${table.getTotalSize()}px` },
        }),
        headerProps: (each) => ({
          style: { width: `${each.getSize()}px`, boxSizing: 'border-box' },
        }),
      }
      const view = await mountPeople(ui, {
        width: 640,
        parts,
        columnResizeMode,
        css: 'main { user-select: none; -webkit-user-select: none } td { overflow: hidden }',
        columns: { city: { header } },
      })
      const dragBy = async (distance) => {
        const grip = view.one('#grip-city')
        const { x, y } = grip.getBoundingClientRect()
        await mouse.hover(grip)
        await mouse.down()
        for (const part of [0.5, 1]) {
          await mouse.moveTo(x + 5 + distance * part, y + 5)
          await view.paint()
        }
        await mouse.up()
        await view.paint()
      }
      await dragBy(120)
      expect(view.shown()).toEqual(['name', 'status', 'city'])
      await dragBy(-120)
      expect(view.shown()).toEqual(PEOPLE)
    },
  )

  test('keeps focus on a header that stays and is mounted anew', async () => {
    const eachRender = () => ({
      columns: [
        ui.detailsToggleColumn(),
        ...peopleColumns({ status: { header: () => h('button', { name: 'sort' }, 'Status') } }),
      ],
    })
    const view = await mountPeople(ui, { setup: { eachRender } })
    view.one('[name=sort]').focus()
    await view.resize(300)
    expect([view.shown().length, focused().name]).toEqual([2, 'sort'])
  })

  test("keeps focus on a header whose row is mounted anew as its neighbours' group goes", async () => {
    const [name, status, ...rest] = peopleColumns({
      status: { header: () => h('button', { name: 'sort' }, 'Status') },
    })
    const view = await mountPeople(ui, {
      columns: [name, status, { id: 'contact', header: 'Contact', columns: rest }],
    })
    view.one('[name=sort]').focus()
    await view.resize(300)
    expect([view.all('thead tr').length, focused().name]).toEqual([1, 'sort'])
  })

  test('stays, with focus in its menu, while that is open', async () => {
    const item = () =>
      h(
        'button',
        { id: 'item', ref: (button) => void queueMicrotask(() => button?.focus()) },
        'Copy',
      )
    const menu = () =>
      ui.name === 'React'
        ? createPortal(item(), document.body)
        : vueH(Teleport, { to: 'body' }, item())
    const cell = ui.stateful({
      render: (isOpen, setOpen, { row }) =>
        h(
          'span',
          null,
          h('button', { name: `menu${row.index}`, onClick: () => setOpen(true) }, 'Row actions'),
          isOpen && menu(),
        ),
    })
    const view = await mountPeople(ui, { columns: { city: { cell } } })
    await mouse.click(view.one('[name=menu2]'))
    await view.paint()
    expect(focused().id).toBe('item')
    await view.resize(360)
    expect([focused().id, view.shown()]).toEqual(['item', ['name', 'status', 'city']])
  })
})
