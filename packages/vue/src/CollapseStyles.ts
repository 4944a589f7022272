import { getCollapseCss, getModel } from '@responsive-collapse/core/internal'
import { defineComponent, h } from 'vue'
import { useIsServerRendered } from './useIsServerRendered'

/**
 * Makes a server-rendered table's first paint right at any width, by container queries worked out
 * from each column's `responsiveWidth`. Put it in the container, before the table, and set the
 * table option `enableCollapseStyles`. It renders nothing once the width is known.
 */
export const CollapseStyles = /* @__PURE__ */ defineComponent({
  name: 'CollapseStyles',
  props: {
    table: { type: Object, required: true },
    /** The nonce of your Content Security Policy. */
    nonce: String,
  },
  setup(props) {
    const isServerRendered = useIsServerRendered()
    return () => {
      const styles = isServerRendered && getCollapseCss(getModel(props.table))
      if (!styles) return null
      // As text, the server would escape its `>` and `<`, and CSS does not unescape them.
      return h('style', {
        'data-collapse-styles': styles.name,
        nonce: props.nonce,
        innerHTML: styles.css,
      })
    }
  },
})
