<script lang="ts" generics="TContext">
  import { SnippetCall } from './renderSnippet'

  interface Props {
    content?: string | ((context: TContext) => unknown)
    context: TContext
  }

  const { content, context }: Props = $props()
  const output = $derived(typeof content === 'function' ? content(context) : content)
</script>

{#if output instanceof SnippetCall}
  <!-- shadcn-svelte gives a snippet a copy of its argument, so a string or a row would not survive. -->
  {@render output.snippet({ ...output.argument })}
{:else}
  {output}
{/if}
