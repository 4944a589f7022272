import type { Snippet } from 'svelte'

export class SnippetCall {
  readonly snippet: Snippet<[object]>
  readonly argument: object

  constructor(snippet: Snippet<[object]>, argument: object) {
    this.snippet = snippet
    this.argument = argument
  }
}

export const renderSnippet = <T extends object>(snippet: Snippet<[T]>, argument: T): SnippetCall =>
  new SnippetCall(snippet as Snippet<[object]>, argument)
