// The order form of examples/, with its own components and styles.
import { createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { describe, expect, test } from 'vitest'
import { commands, page } from 'vitest/browser'
import { createApp } from 'vue'
import { OrderForm as ReactOrderForm } from '../../../examples/react-order-form/OrderForm'
import controlsCss from '../../../examples/shared/styles/controls.css?inline'
import pageCss from '../../../examples/shared/styles/page.css?inline'
import tableCss from '../../../examples/shared/styles/table.css?inline'
import tokensCss from '../../../examples/shared/styles/tokens.css?inline'
import VueOrderForm from '../../../examples/vue-order-form/OrderForm.vue'
import stylesCss from '../../core/styles/styles.css?inline'
import { cleanUp, onCleanUp } from '../harness/lifecycle'
import { addStyles } from '../harness/mountInPage'
import { mouse } from '../harness/mouse'
import { nextPaint } from '../harness/nextPaint'

const MOUNTS = {
  react(element) {
    const root = createRoot(element)
    root.render(createElement(StrictMode, null, createElement(ReactOrderForm)))
    return () => root.unmount()
  },
  vue(element) {
    const app = createApp(VueOrderForm)
    app.mount(element)
    return () => app.unmount()
  },
}

const SUBMISSION = Object.entries({
  paper: ['10', '4.50', 'A4 & white'],
  pens: ['12', '1.20', ''],
  lamp: ['2', '24.95', ''],
  chair: ['1', '189.00', ''],
  coffee: ['3', '12.75', '<b>decaf'],
}).flatMap(([sku, [quantity, price, note]]) => [
  `${sku}.quantity=${quantity}`,
  `${sku}.price=${price}`,
  `${sku}.note=${note}`,
  `${sku}.delivery=Standard`,
  `${sku}.address=Head office`,
  `${sku}.quote=`,
])

const one = (selector) => document.querySelector(selector)
const field = (name) => one(`[name="${name}"]`)
const isShown = (element) => element.getClientRects().length > 0
const shownColumns = () => [...document.querySelectorAll('th')].map((th) => th.dataset.columnId)
const readSent = () => one('.order-sent pre')?.textContent.split('\n')
const type = (text) => commands.press(...text)
const expectFocus = (name) => expect.poll(() => document.activeElement.name).toBe(name)

async function resize(width, height) {
  await page.viewport(width, height)
  await expect.poll(() => innerWidth).toBe(width)
  await nextPaint()
  await nextPaint()
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(width)
}

async function click(element) {
  element.scrollIntoView({ block: 'center' })
  await mouse.click(element)
  await nextPaint()
}

async function enter(name) {
  if (!isShown(field(name))) {
    await click(field(name).closest('tr').previousElementSibling.querySelector('button'))
    await Promise.all(document.getAnimations().map(({ finished }) => finished))
  }
  await click(field(name))
  await expectFocus(name)
}

/** Fills in the order as a user would. `turn` is called twice, each time in the middle of a value. */
async function fillIn(turn) {
  await enter('paper.note')
  await type('A4 &')
  await turn(667, 375)
  await type(' white')

  // The filter hides the rows whose required fields are empty, and the form still asks for them.
  if (!isShown(one('thead select'))) await click(one('[data-details-summary]'))
  one('thead select').focus()
  await type('K')
  await expect.poll(() => field('pens.quantity')).toBe(null)
  await enter('coffee.note')
  await type('<b>decaf')
  await commands.press('Enter')
  await expectFocus('pens.quantity')
  await type('12')

  await enter('lamp.price')
  await type('2')
  await turn(320, 667)
  await expectFocus('lamp.price')
  await type('4.95')
  document.activeElement.blur()
  await nextPaint()
  await nextPaint()
  expect(readSent()).toBeUndefined()

  await expect.poll(() => one('tfoot').innerText).toContain('€336.55')
  await click(one('[type=submit]'))
  await expect.poll(readSent).toBeDefined()
  return readSent()
}

describe.each(Object.entries(MOUNTS))('%s: the order form example', (_, mount) => {
  async function open(width, height) {
    // Imported as they are, they would stay in the page for the files that run after this one.
    addStyles([controlsCss, pageCss, tableCss, tokensCss, stylesCss].join('\n'))
    const element = document.body.appendChild(document.createElement('main'))
    element.className = 'page'
    await resize(width, height)
    const unmount = mount(element)
    onCleanUp(async () => {
      unmount()
      element.remove()
      await page.viewport(1400, 700)
    })
    await expect.poll(() => one('[data-collapse]')).not.toBe(null)
    await nextPaint()
  }

  test('sends the same from a phone that is turned twice as from a desktop', async () => {
    await open(1280, 700)
    expect(shownColumns()).toEqual([
      'product',
      'category',
      'quantity',
      'price',
      'note',
      'delivery',
      'address',
      'quote',
      'total',
    ])
    const fromDesktop = await fillIn(async () => {})
    expect(fromDesktop).toEqual(SUBMISSION)
    await cleanUp()

    await open(320, 667)
    const isPriceInGrid = [shownColumns().includes('price')]
    const fromPhone = await fillIn(async (width, height) => {
      await resize(width, height)
      isPriceInGrid.push(shownColumns().includes('price'))
    })
    // At the second turn the price has the caret, and so stays.
    expect(isPriceInGrid).toEqual([false, true, true])
    expect(fromPhone).toEqual(fromDesktop)
  })

  test('opens a closed row to ask for its required field', async () => {
    await open(320, 667)
    await enter('pens.quantity')
    await type('1')
    expect(isShown(field('lamp.price'))).toBe(false)
    await click(one('[type=submit]'))
    await expectFocus('lamp.price')
    expect([isShown(field('lamp.price')), readSent()]).toEqual([true, undefined])
  })
})
