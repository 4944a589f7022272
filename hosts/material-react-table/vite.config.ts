import { hostConfig } from '../shared/hostConfig.ts'

// 'use client' means nothing in a bundle for the browser alone.
export default hostConfig({
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
})
