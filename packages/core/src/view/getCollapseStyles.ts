import { getModel } from '../model/getModel'
import { getCollapseCss } from './getCollapseCss'

/**
 * The CSS that makes a server-rendered table's first paint right at any width. Render it in the
 * container, before the table, as `<style data-collapse-styles="{name}">{css}</style>`, unescaped:
 * none of your text is in it. It needs the table option `enableCollapseStyles` and a
 * `responsiveWidth` on each column, and is `undefined` once the width is known.
 */
export function getCollapseStyles(table: object): { name: string; css: string } | undefined {
  return getCollapseCss(getModel(table))
}
