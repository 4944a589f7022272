import { describe, expect, test, vi } from 'vitest'
import { adapters, defineTable } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { renderTable } from '../harness/markup'
import { dataColumns, groupedColumns } from '../harness/tableF'

describe.each(adapters)('$name: on a server', (ui) => {
  const toHtml = (options) => ui.renderToString(defineTable(ui, options).component)
  const withStyles = (options) =>
    toHtml({
      enableCollapseStyles: true,
      render: (table) =>
        ui.h('div', null, ui.h(ui.CollapseStyles, { table, nonce: '"n"' }), renderTable(ui, table)),
      ...options,
    })
  const headers = (html) => [...html.matchAll(/<th [^>]*data-id="(\w+)"/g)].map(([, id]) => id)

  test('initialContainerWidth decides, and nothing is reported', async () => {
    const onCollapsedColumnsChange = vi.fn()
    const html = await toHtml({ initialContainerWidth: 400, onCollapsedColumnsChange })
    expect(headers(html)).toEqual(['detailsToggle', 'name', 'status'])
    expect(onCollapsedColumnsChange).not.toHaveBeenCalled()
  })

  test("CollapseStyles carries the nonce, and none of the user's text", async () => {
    const id = '</style><script>x{}'
    const html = await withStyles({
      columns: [...dataColumns(), { id, accessorKey: 'id', header: id, responsiveWidth: 50 }],
    })
    const [, attributes, css] = html.match(/<style([^>]*)>(.*?)<\/style>/)
    expect(attributes).toContain('nonce="&quot;n&quot;"')
    expect(css).toContain('(620px<=width<840px)')
    expect(css).not.toMatch(/script>|x\{\}/)
  })

  test.each([
    [{ enableCollapseStyles: false }, 'needs the table option enableCollapseStyles'],
    [
      { columns: dataColumns({ city: { responsiveWidth: undefined } }) },
      'responsiveWidth on column "city"',
    ],
    [{ columns: groupedColumns() }, 'span of group "contact"'],
  ])('CollapseStyles explains its limits (%#)', async (options, warning) => {
    await withStyles(options)
    expect(problems.splice(0)).toEqual([expect.stringContaining(warning)])
  })
})
