// Stands in for the folder that shadcn-svelte's CLI adds to an app, `$lib/components/ui/data-table`.
export { createSvelteTable } from './createSvelteTable.svelte'
export { default as FlexRender } from './FlexRender.svelte'
export { renderSnippet } from './renderSnippet'
