import { html, raw } from 'hono/html'

interface CodeOptions {
  /** A language's name or its files' extension. One that Shiki does not know stays plain. */
  language: string
  /** Shown beside the copy button. */
  caption?: string
  /** The lines to mark as added. */
  marked?: RegExp
}

const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-default' }

/** The HTML of a coloured block of code. shared/copyButtons.ts makes its button work. */
export async function renderCode(
  code: string,
  { language, caption, marked }: CodeOptions,
): Promise<string> {
  // Loaded on first use, so that the server starts without it.
  const { bundledLanguages, codeToHtml } = await import('shiki')
  const text = code.trimEnd()
  const lines = text.split('\n')
  const pre = await codeToHtml(text, {
    lang: Object.hasOwn(bundledLanguages, language) ? language : 'text',
    themes: THEMES,
    defaultColor: false,
    transformers: [
      {
        line(element, number) {
          if (marked?.test(lines[number - 1]!)) element.tagName = 'ins'
        },
      },
    ],
  })
  return String(
    await html`<figure class="card code" data-language="${language}">
      <figcaption>
        <span>${caption ?? language}</span>
        <button type="button" class="button" aria-live="polite" data-copy>Copy</button>
      </figcaption>
      ${raw(pre)}
    </figure>`,
  )
}
